namespace TsunamiPolicy.Catalog.Keys;

/// <summary>One key has named the key that takes over from it.</summary>
internal sealed record KeyChange(KeyId From, KeyId To);
