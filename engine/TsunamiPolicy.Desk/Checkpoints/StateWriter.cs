using System.Runtime.InteropServices;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;

namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>
/// Writes the desk's state field by field, so that nothing which is added to it can be left out. The usual serializers would need
/// every type to be marked, and would lose which objects are one and the same, by which events are told apart.
/// </summary>
internal sealed class StateWriter(BinaryWriter output)
{
    // Far beyond any real state. It turns a cycle into a refusal, where the stack would overflow.
    private const int DeepestNesting = 200;

    private readonly Dictionary<object, int> objects = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, int> texts = [];
    private readonly Dictionary<Type, int> types = [];

    private int NextNumber => objects.Count + texts.Count;

    /// <exception cref="NotSupportedException">The state holds something that is not plain data.</exception>
    public static void Write(DeskState state, BinaryWriter output) => new StateWriter(output).Write(state, depth: 0);

    private void Write(ValueTag tag) => output.Write((byte)tag);

    private void Write(object? value, int depth)
    {
        switch (value)
        {
            case null:
                Write(ValueTag.Null);
                break;
            case string text:
                WriteText(text);
                break;
            case bool isTrue:
                Write(isTrue ? ValueTag.True : ValueTag.False);
                break;
            case IConvertible number when value.GetType().IsPrimitive:
                WriteNumber(number);
                break;
            case ActivePolicy:
                Write(ValueTag.Policy);
                break;
            case Atlas:
                Write(ValueTag.Atlas);
                break;
            case byte[] bytes:
                Write(ValueTag.Bytes);
                output.Write7BitEncodedInt(bytes.Length);
                output.Write(bytes);
                break;
            case not ValueType when objects.TryGetValue(value, out var earlier):
                WriteEarlier(earlier);
                break;
            default:
                WriteParts(value, depth);
                break;
        }
    }

    private void WriteEarlier(int number)
    {
        Write(ValueTag.Earlier);
        output.Write7BitEncodedInt(number);
    }

    private void WriteText(string text)
    {
        if (texts.TryGetValue(text, out var earlier))
        {
            WriteEarlier(earlier);
            return;
        }

        // As it is in memory, since a damaged bulletin can hold what UTF-8 cannot.
        Write(ValueTag.Text);
        output.Write7BitEncodedInt(text.Length);
        output.Write(MemoryMarshal.AsBytes(text.AsSpan()));
        texts.Add(text, NextNumber);
    }

    private void WriteNumber(IConvertible number)
    {
        Write(ValueTag.Number);
        output.Write((byte)number.GetTypeCode());
        output.Write7BitEncodedInt64(number switch
        {
            double or float => BitConverter.DoubleToInt64Bits(number.ToDouble(null)),
            ulong large => unchecked((long)large),
            _ => number.ToInt64(null),
        });
    }

    private void WriteParts(object value, int depth)
    {
        var type = value.GetType();
        if (depth > DeepestNesting)
        {
            throw new NotSupportedException($"{type} is part of a cycle.");
        }

        var parts = Layout.Of(type).Split(value);
        Write(ValueTag.Parts);
        WriteType(type);
        output.Write7BitEncodedInt(parts.Length);
        foreach (var part in parts)
        {
            Write(part, depth + 1);
        }

        if (Layout.HasIdentity(value))
        {
            objects.Add(value, NextNumber);
        }
    }

    private void WriteType(Type type)
    {
        var isNew = types.TryAdd(type, types.Count);
        output.Write7BitEncodedInt(types[type]);
        if (isNew)
        {
            output.Write(type.AssemblyQualifiedName!);
        }
    }
}
