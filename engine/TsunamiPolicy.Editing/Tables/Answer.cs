using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>One line that a person typed, and the ways to write it in a policy so that it can mean nothing else.</summary>
internal sealed record Answer(CellField Field, string Text)
{
    public bool IsChanged => Text != Field.Value;

    public bool IsEmpty => Text.Length == 0;

    public bool IsYes => new Name(Text) == Name.Yes;

    public static bool IsName(string word) =>
        TokensOf(word) is [var only] && (only.Type == PolicyLexer.WORD || LineParser.CanBeName(word.ToLowerInvariant()));

    /// <summary>A straight quotation mark would end the text. Curly ones do not, and are read back as straight.</summary>
    public static string Quote(string text)
    {
        char Curl(char letter, int index) => letter switch
        {
            not '"' => letter,
            _ when index == 0 || text[index - 1] is ' ' or '(' => '\u201C',
            _ => '\u201D',
        };

        return $"\"{string.Concat(text.Select(Curl))}\"";
    }

    public string AsText() => Quote(Text);

    /// <exception cref="InputException">It is not one word.</exception>
    public string AsName()
    {
        var word = Text.Replace(' ', '-');
        return IsName(word) ? word : throw Refusal("write one word that starts with a letter, and has only letters, digits and hyphens");
    }

    /// <summary>A number alone is in minutes.</summary>
    /// <exception cref="InputException">It is not a number and a unit.</exception>
    public string AsTime() => TokensOf(Text) switch
    {
        [{ Type: PolicyLexer.NUMBER } number] => $"{number.Text} minutes",
        [{ Type: PolicyLexer.NUMBER } number, { Type: PolicyLexer.WORD } unit] => $"{number.Text} {unit.Text}",
        _ => throw Refusal("write a time such as 30 minutes or 2 hours"),
    };

    /// <exception cref="InputException">It would reach outside one cell of a row.</exception>
    public string AsCell()
    {
        var cell = Text.Replace("\u2265", ">=").Replace("\u2264", "<=");
        var isOneCell = cell.Any(char.IsAsciiLetterOrDigit) && !cell.AsSpan().ContainsAny("|#\"\u201C\u201D");
        return isOneCell ? cell : throw Refusal("write values, a range such as 6.5 to 7.8, a comparison such as >= 7.9, or any");
    }

    public IReadOnlyList<Answer> Split(char separator) =>
    [
        .. Text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(item => this with { Text = item }),
    ];

    public InputException Refusal(string help) => new($"{Field.Label}: {help}.");

    private static IList<IToken> TokensOf(string text) => TokenExtensions.Of(new SourceText("", text));
}
