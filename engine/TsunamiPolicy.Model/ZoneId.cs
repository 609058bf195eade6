namespace TsunamiPolicy.Model;

/// <summary>A land or marine forecast zone, such as CAZ006.</summary>
internal sealed record ZoneId : IComparable<ZoneId>
{
    private readonly string text;

    private ZoneId(string text) => this.text = text;

    /// <summary>The state, province or sea: CA in CAZ006.</summary>
    public string State => text[..2];

    public int Number => int.Parse(text.AsSpan(3), provider: null);

    public static ZoneId Parse(string text) => TryParse(text) ?? throw new FormatException($"'{text}' is not a zone such as CAZ006.");

    public static ZoneId? TryParse(string text) =>
        text.Length == 6 && text[..2].All(char.IsAsciiLetter) && text[2] is 'Z' or 'z' && text[3..].All(char.IsAsciiDigit)
            ? new ZoneId(text.ToUpperInvariant())
            : null;

    public int CompareTo(ZoneId? other) => string.CompareOrdinal(text, other?.text);

    public override string ToString() => text;
}
