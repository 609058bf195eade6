using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Text as one line with single spaces, so that wrapping and spacing cannot change what is read.</summary>
internal sealed class NormalisedText
{
    // Where each line after the first begins.
    private readonly List<int> lineStarts;
    private readonly int offset;

    private NormalisedText(string text, string upper, string laidOut, List<int> lineStarts, int offset)
    {
        Text = text;
        Upper = upper;
        LaidOut = laidOut;
        this.lineStarts = lineStarts;
        this.offset = offset;
    }

    public string Text { get; }

    /// <summary>The same positions in capitals without accents. Patterns are matched against this.</summary>
    public string Upper { get; }

    /// <summary>The same positions, with LF where a line ended and a tab where there was a gap between columns.</summary>
    public string LaidOut { get; }

    public int Length => Text.Length;

    public NormalisedText this[Range range] =>
        new(Text[range], Upper[range], LaidOut[range], lineStarts, offset + range.Start.GetOffset(Length));

    public NormalisedText this[Capture capture] => this[capture.Index..(capture.Index + capture.Length)];

    public static NormalisedText From(string source)
    {
        var laidOut = new StringBuilder(source.Length);
        var lineStarts = new List<int>();
        char? gap = null;
        foreach (var character in TextDecoder.StraightenQuotes(source))
        {
            if (character == '\n')
            {
                gap = '\n';
                lineStarts.Add(laidOut.Length);
            }
            else if (char.IsWhiteSpace(character) || char.IsControl(character))
            {
                gap = gap switch
                {
                    '\n' => '\n',
                    null when character == ' ' => ' ',
                    _ => '\t',
                };
            }
            else
            {
                if (gap is { } space && laidOut.Length > 0)
                {
                    laidOut.Append(space);
                }

                gap = null;
                Append(laidOut, character);
            }
        }

        var layout = laidOut.ToString();
        var text = layout.Replace('\n', ' ').Replace('\t', ' ');
        return new(text, Capitals(text), layout, lineStarts, 0);
    }

    public static string Capitals(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToUpperInvariant();
        }

        var letters = text.ToCharArray();
        for (var index = 0; index < letters.Length; index++)
        {
            // Digits of other scripts would match \d and then fail to parse.
            var letter = letters[index];
            letters[index] = letter > 127 && char.IsDigit(letter) ? '?' : char.ToUpperInvariant(Accents.Strip(letter));
        }

        return new(letters);
    }

    public int LineAt(int index)
    {
        var position = offset + Math.Min(index, Length - 1);
        var (low, high) = (0, lineStarts.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (lineStarts[middle] <= position)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low + 1;
    }

    /// <summary>At most so many characters from a position on, which keeps a search from running through a long file.</summary>
    public NormalisedText Window(int start, int length) => this[Math.Min(start, Length)..Math.Min(start + length, Length)];

    public NormalisedText Before(Regex end) => end.Match(Upper) is { Success: true } match ? this[..match.Index] : this;

    public NormalisedText FirstLine() => LaidOut.IndexOf('\n') is >= 0 and var end ? this[..end] : this;

    public NormalisedText Trim(params ReadOnlySpan<char> characters)
    {
        var start = Length - Text.AsSpan().TrimStart(characters).Length;
        return this[start..Math.Max(start, Text.AsSpan().TrimEnd(characters).Length)];
    }

    /// <summary>FNV-1a over all but the spaces. A cryptographic hash would load the system's library at every start.</summary>
    public string Fingerprint()
    {
        var hash = 0xCBF29CE484222325;
        foreach (var character in Upper)
        {
            if (character != ' ')
            {
                hash = (hash ^ character) * 0x100000001B3;
            }
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    // A word processor turns hyphens into dashes and three dots into one character.
    private static void Append(StringBuilder text, char character) => _ = character switch
    {
        '\u2026' => text.Append("..."),
        (>= '\u2010' and <= '\u2015') or '\u2212' => text.Append('-'),
        '\u2022' => text.Append('*'),
        _ => text.Append(character),
    };
}
