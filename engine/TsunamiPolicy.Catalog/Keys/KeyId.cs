namespace TsunamiPolicy.Catalog.Keys;

/// <summary>The public name of a signing key, as an office lists it.</summary>
internal sealed record KeyId
{
    private const string Prefix = "key-";
    private const int Digits = 40;

    private readonly string text;

    private KeyId(string text) => this.text = text;

    public static KeyId? TryParse(string text)
    {
        var lower = text.ToLowerInvariant();
        var hasShape = lower.Length == Prefix.Length + Digits && lower.StartsWith(Prefix, StringComparison.Ordinal);
        return hasShape && lower.Skip(Prefix.Length).All(char.IsAsciiHexDigit) ? new KeyId(lower) : null;
    }

    public override string ToString() => text;
}
