namespace TsunamiPolicy.Same;

/// <summary>The eight characters that name the sending station, such as KMTR/NWS. The default value is eight spaces.</summary>
public readonly record struct Sender
{
    private const string Blank = "        ";

    private readonly string? text;

    private Sender(string text) => this.text = text == Blank ? null : text;

    /// <summary>Takes printable ASCII, apart from the dash and the plus sign that divide a header.</summary>
    public static Sender? TryParse(string text) =>
        text?.Length == Blank.Length && text.All(character => character is >= ' ' and <= '~' and not ('-' or '+'))
            ? new Sender(text)
            : null;

    public override string ToString() => text ?? Blank;
}
