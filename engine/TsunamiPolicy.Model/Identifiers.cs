namespace TsunamiPolicy.Model;

/// <summary>A forecast office or center, by its short id.</summary>
internal sealed record OfficeId
{
    private readonly string text;

    private OfficeId(string text) => this.text = text;

    public static OfficeId? TryParse(string text) =>
        text.Length is >= 3 and <= 8 && char.IsAsciiLetter(text[0]) && text.All(char.IsAsciiLetterOrDigit)
            ? new(text.ToUpperInvariant())
            : null;

    public override string ToString() => text;
}

/// <summary>A language of scripts, by its ISO 639 code.</summary>
internal sealed record LanguageCode
{
    private readonly string text;

    private LanguageCode(string text) => this.text = text;

    public static LanguageCode English { get; } = new("en");

    public static LanguageCode? TryParse(string text) =>
        text.Length is 2 or 3 && text.All(char.IsAsciiLetter) ? new(text.ToLowerInvariant()) : null;

    public override string ToString() => text;
}

/// <summary>A kind of text product, such as SPS.</summary>
internal sealed record ProductCode
{
    private readonly string text;

    private ProductCode(string text) => this.text = text;

    public static ProductCode? TryParse(string text) =>
        text.Length == 3 && text.All(char.IsAsciiLetter) ? new(text.ToUpperInvariant()) : null;

    public override string ToString() => text;
}

/// <summary>A product's AWIPS id, such as TSUWCA: its kind, then its audience.</summary>
internal sealed record AwipsId
{
    private readonly string text;

    private AwipsId(string text) => this.text = text;

    public string Kind => text[..3];

    public string Audience => text[3..];

    public static AwipsId? TryParse(string text) =>
        text.Length is >= 5 and <= 6 && text[..3].All(char.IsAsciiLetter) && text.All(char.IsAsciiLetterOrDigit)
            ? new(text.ToUpperInvariant())
            : null;

    public override string ToString() => text;
}
