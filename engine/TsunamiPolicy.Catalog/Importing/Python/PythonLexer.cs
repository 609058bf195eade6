using System.Globalization;
using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.Python;

/// <summary>Splits Python text into statements of tokens, without its comments.</summary>
internal sealed class PythonLexer(SourceText source)
{
    public const int DeepestNesting = 16;

    private const string Openers = "([{";
    private const string Closers = ")]}";

    private readonly string text = source.Text;
    private readonly List<IReadOnlyList<PythonToken>> statements = [];
    private readonly Stack<int> openBrackets = new();
    private List<PythonToken> statement = [];
    private int position;

    /// <exception cref="InputException">A quote or a bracket is left open, or brackets are nested too deeply.</exception>
    public IReadOnlyList<IReadOnlyList<PythonToken>> Statements()
    {
        while (position < text.Length)
        {
            Step();
        }

        if (openBrackets.TryPeek(out var open))
        {
            throw Refusal(open, $"this '{text[open]}' is never closed");
        }

        EndStatement();
        return statements;
    }

    private static bool IsInWord(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static string Unescape(char character) => character switch
    {
        '\n' => "",
        'n' or 'r' or 't' => " ",
        '\\' or '\'' or '"' => $"{character}",
        _ => $"\\{character}",
    };

    private void Step()
    {
        var character = text[position];
        if (character == '#')
        {
            SkipWhile(next => next != '\n');
        }
        else if (character == '\\')
        {
            position++;
            SkipWhile(char.IsWhiteSpace);
        }
        else if (character == '\n' && openBrackets.Count == 0)
        {
            position++;
            EndStatement();
        }
        else if (char.IsWhiteSpace(character))
        {
            position++;
        }
        else if (character is '"' or '\'')
        {
            ReadText(position, isRaw: false);
        }
        else if (IsInWord(character))
        {
            ReadWord();
        }
        else
        {
            ReadMark(character);
        }
    }

    private void ReadWord()
    {
        var start = position;
        if (char.IsAsciiDigit(text[start]))
        {
            SkipWhile(next => IsInWord(next) || next == '.');
            Add(PythonTokenKind.Number, text[start..position], start);
            return;
        }

        SkipWhile(IsInWord);
        var word = text[start..position];
        var isBeforeQuote = position < text.Length && text[position] is '"' or '\'';
        if (isBeforeQuote && word is "r" or "R" or "u" or "U")
        {
            ReadText(start, isRaw: word is "r" or "R");
            return;
        }

        Add(PythonTokenKind.Name, word, start);
    }

    private void ReadText(int start, bool isRaw)
    {
        var triple = new string(text[position], 3);
        var quote = IsAt(triple) ? triple : triple[..1];
        position += quote.Length;
        var value = new StringBuilder();
        while (!IsAt(quote))
        {
            if (position >= text.Length || (text[position] == '\n' && quote != triple))
            {
                throw Refusal(start, "this quote is never closed");
            }

            if (text[position] == '\\' && position + 1 < text.Length)
            {
                value.Append(isRaw ? ReadRaw(2) : ReadEscape());
                continue;
            }

            value.Append(text[position]);
            position++;
        }

        position += quote.Length;
        Add(PythonTokenKind.Text, value.ToString(), start);
    }

    private string ReadEscape()
    {
        var letter = ReadRaw(2)[1];
        var length = letter switch
        {
            'x' => 2,
            'u' => 4,
            _ => 0,
        };
        var digits = text.AsSpan(position, Math.Min(length, text.Length - position));
        if (!ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var code) || char.IsSurrogate((char)code))
        {
            return Unescape(letter);
        }

        position += digits.Length;
        return $"{(char)code}";
    }

    private string ReadRaw(int length)
    {
        position += length;
        return text[(position - length)..position];
    }

    private void ReadMark(char mark)
    {
        if (Openers.Contains(mark))
        {
            openBrackets.Push(position);
        }

        if (openBrackets.Count > DeepestNesting)
        {
            throw Refusal(position, $"brackets are nested more than {DeepestNesting} deep");
        }

        if (Closers.IndexOf(mark) is >= 0 and var kind && !(openBrackets.TryPop(out var open) && text[open] == Openers[kind]))
        {
            throw Refusal(position, $"this '{mark}' closes no '{Openers[kind]}'");
        }

        position++;
        Add(PythonTokenKind.Mark, $"{mark}", position - 1);
    }

    private bool IsAt(string expected) => text.AsSpan(position).StartsWith(expected, StringComparison.Ordinal);

    private void SkipWhile(Func<char, bool> test)
    {
        while (position < text.Length && test(text[position]))
        {
            position++;
        }
    }

    private void Add(PythonTokenKind kind, string value, int start) =>
        statement.Add(new PythonToken(kind, value, source.At(start, position - start)));

    private void EndStatement()
    {
        if (statement.Count > 0)
        {
            statements.Add(statement);
            statement = [];
        }
    }

    private InputException Refusal(int start, string cause) => new($"{source.At(start, 1)}: {cause}");
}
