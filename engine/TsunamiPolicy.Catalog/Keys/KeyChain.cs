namespace TsunamiPolicy.Catalog.Keys;

/// <summary>The keys that an office lists, and each key that has taken over from one of them.</summary>
internal sealed class KeyChain
{
    private readonly HashSet<KeyId> keys;
    private readonly List<KeyChange> changes = [];

    /// <param name="known">The oldest first. Only a key's first change counts, so a key that has handed over cannot name another.</param>
    public KeyChain(IEnumerable<KeyId> listed, IEnumerable<KeyChange> known)
    {
        keys = [.. listed];
        foreach (var change in known.Where(change => MaySign(change.From)))
        {
            changes.Add(change);
            keys.Add(change.To);
        }
    }

    /// <summary>Those that count.</summary>
    public IReadOnlyList<KeyChange> Changes => changes;

    public bool Includes(KeyId key) => keys.Contains(key);

    /// <summary>Why nothing new is accepted from the key, in words that follow its id. Null when it is trusted.</summary>
    public string? ObjectionTo(KeyId key)
    {
        if (MaySign(key))
        {
            return null;
        }

        var change = changes.Find(change => change.From == key);
        return change is null ? "which this office does not trust" : $"which the region has replaced with {change.To}";
    }

    private bool MaySign(KeyId key) => keys.Contains(key) && !changes.Exists(change => change.From == key);
}
