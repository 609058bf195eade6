namespace TsunamiPolicy.Same;

/// <summary>The eight characters that name the sending station, such as KMTR/NWS. The default value is eight spaces.</summary>
public readonly record struct Sender
{
    internal const int Length = 8;

    private const string Blank = "        ";

    private readonly string? text;

    private Sender(string text) => this.text = text == Blank ? null : text;

    /// <summary>Takes printable ASCII, apart from the dash and the plus sign that divide a header.</summary>
    public static Sender? TryParse(string text) =>
        text?.Length == Length && text.All(character => IsPrintable(character) && character is not ('-' or '+'))
            ? new Sender(text)
            : null;

    public override string ToString() => text ?? Blank;

    internal static Sender AsHeard(string text) => new(text);

    internal static bool IsPrintable(char character) => character is >= ' ' and <= '~';
}
