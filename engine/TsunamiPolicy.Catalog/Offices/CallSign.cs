namespace TsunamiPolicy.Catalog.Offices;

/// <summary>A transmitter's call sign, such as KHB49. It is safe in a file name.</summary>
internal sealed record CallSign
{
    private readonly string text;

    private CallSign(string text) => this.text = text;

    public static CallSign? TryParse(string text) =>
        text.Length is >= 4 and <= 8 && char.IsAsciiLetter(text[0]) && text.All(char.IsAsciiLetterOrDigit)
            ? new(text.ToUpperInvariant())
            : null;

    public override string ToString() => text;
}
