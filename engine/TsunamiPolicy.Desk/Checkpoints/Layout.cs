using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.CompilerServices;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>How a value of one type is taken apart into other values, and put together from them again.</summary>
internal sealed record Layout(Func<object, object?[]> Split, Func<object?[], object> Join)
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, Layout> Known = [];

    // Collections are filled again and not copied, since a string's hash code differs from one process to the next.
    private static readonly Dictionary<Type, string> Collections = new()
    {
        [typeof(List<>)] = nameof(OfList),
        [typeof(Queue<>)] = nameof(OfQueue),
        [typeof(HashSet<>)] = nameof(OfSet),
        [typeof(Dictionary<,>)] = nameof(OfDictionary),
        [typeof(ImmutableList<>)] = nameof(OfImmutableList),
        [typeof(ImmutableHashSet<>)] = nameof(OfImmutableSet),
        [typeof(ImmutableDictionary<,>)] = nameof(OfImmutableDictionary),
    };

    /// <exception cref="NotSupportedException">The type is not plain data.</exception>
    public static Layout Of(Type type) => Known.GetOrAdd(type, Choose);

    /// <summary>Whether it can matter that two places hold this very object. It cannot for a collection that is empty for good.</summary>
    public static bool HasIdentity(object value)
    {
        if (value is ICollection { Count: 0 })
        {
            return value is not Array && value.GetType().Namespace != typeof(ImmutableList).Namespace;
        }

        return value is not ValueType;
    }

    private static Layout Choose(Type type)
    {
        if (type == typeof(Name))
        {
            // It keeps its hash code.
            return new Layout(name => [$"{name}"], parts => new Name((string)parts[0]!));
        }

        if (type.IsSZArray)
        {
            return new Layout(ItemsOf, parts => ArrayOf(type, parts));
        }

        if (type.IsGenericType && Collections.TryGetValue(type.GetGenericTypeDefinition(), out var name))
        {
            var method = typeof(Layout).GetMethod(name, BindingFlags.Static | BindingFlags.NonPublic)!;
            return (Layout)method.MakeGenericMethod(type.GenericTypeArguments).Invoke(null, null)!;
        }

        var isOurs = type.Assembly.FullName!.StartsWith(nameof(TsunamiPolicy), StringComparison.Ordinal);
        if (type.IsValueType || (isOurs && !type.IsAssignableTo(typeof(Delegate))))
        {
            return OfFields(type);
        }

        throw new NotSupportedException($"{type} is not plain data.");
    }

    private static Layout OfFields(Type type)
    {
        List<FieldInfo> fields = [];
        for (var owner = type; owner is not null; owner = owner.BaseType)
        {
            fields.AddRange(owner.GetFields(OwnFields).OrderBy(field => field.MetadataToken));
        }

        return new Layout(value => [.. fields.ConvertAll(field => field.GetValue(value))], parts =>
        {
            var value = RuntimeHelpers.GetUninitializedObject(type);
            for (var index = 0; index < fields.Count; index++)
            {
                fields[index].SetValue(value, parts[index]);
            }

            return value;
        });
    }

    private static object?[] ItemsOf(object collection) => [.. ((IEnumerable)collection).Cast<object?>()];

    private static Array ArrayOf(Type type, object?[] items)
    {
        var array = Array.CreateInstanceFromArrayType(type, items.Length);
        Array.Copy(items, array, items.Length);
        return array;
    }

    private static object?[] ItemsOf<T>(object collection, IEqualityComparer<T> comparer) =>
        comparer == EqualityComparer<T>.Default
            ? ItemsOf(collection)
            : throw new NotSupportedException($"{collection.GetType()} has a comparer of its own.");

    private static Layout OfList<T>() => new(ItemsOf, items => items.Cast<T>().ToList());

    private static Layout OfQueue<T>() => new(ItemsOf, items => new Queue<T>(items.Cast<T>()));

    private static Layout OfImmutableList<T>() => new(ItemsOf, items => items.Cast<T>().ToImmutableList());

    private static Layout OfSet<T>() => new(set => ItemsOf(set, ((HashSet<T>)set).Comparer), items => items.Cast<T>().ToHashSet());

    private static Layout OfImmutableSet<T>() =>
        new(set => ItemsOf(set, ((ImmutableHashSet<T>)set).KeyComparer), items => items.Cast<T>().ToImmutableHashSet());

    private static Layout OfDictionary<TKey, TValue>()
        where TKey : notnull => new(
        map => ItemsOf(map, ((Dictionary<TKey, TValue>)map).Comparer),
        pairs => pairs.Cast<KeyValuePair<TKey, TValue>>().ToDictionary());

    private static Layout OfImmutableDictionary<TKey, TValue>()
        where TKey : notnull => new(
        map => ItemsOf(map, ((ImmutableDictionary<TKey, TValue>)map).KeyComparer),
        pairs => pairs.Cast<KeyValuePair<TKey, TValue>>().ToImmutableDictionary());
}
