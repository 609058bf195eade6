namespace TsunamiPolicy.Language.Binding;

internal static class Bound
{
    /// <summary>Binds every item, so that each reports its own error, and gives null if any failed.</summary>
    public static IReadOnlyList<TBound>? Each<TSyntax, TBound>(this IEnumerable<TSyntax> items, Func<TSyntax, TBound?> bind)
        where TBound : class
    {
        var bound = items.Select(bind).ToList();
        return bound.Contains(null) ? null : [.. bound.OfType<TBound>()];
    }
}
