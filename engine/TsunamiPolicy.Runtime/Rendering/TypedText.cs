using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Keeps outside text from becoming part of a product's structure, wherever wrapping may put it.</summary>
internal static class TypedText
{
    /// <summary>One line with no control character, segment end, UGC or VTEC. Null for blank text.</summary>
    public static string? Defuse(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var line = Words.OneLine(TextDecoder.StraightenQuotes(text));
        return line.Length == 0 ? null : string.Join(' ', line.Split(' ').Select(DefuseWord));
    }

    private static string DefuseWord(string word)
    {
        var single = string.Concat(word.Where((mark, at) => mark is not ('$' or '&') || at == 0 || word[at - 1] != mark));
        return single switch
        {
            [>= 'A', >= 'A', 'C' or 'Z' or 'c' or 'z', _, _, _, '-' or '>', ..] when IsZoneNumber(single[3..6]) =>
                string.Join(", ", single.Replace(">", " to ").Split('-', StringSplitOptions.RemoveEmptyEntries)),
            [>= '0' and <= '9', _, _, .., '-'] when single.All(mark => char.IsAsciiDigit(mark) || mark is '-' or '>') =>
                single.TrimEnd('-'),
            ['/', _, '.', ..] or ['/', _, _, _, _, _, '.', ..] => single.Replace('.', ' ').Trim('/'),
            _ when single.StartsWith("ZCZC", StringComparison.OrdinalIgnoreCase)
                || single.StartsWith("NNNN", StringComparison.OrdinalIgnoreCase) =>
                single.Insert(2, " "),
            _ => single,
        };
    }

    private static bool IsZoneNumber(string three) =>
        three.All(char.IsAsciiDigit) || three.Equals("ALL", StringComparison.OrdinalIgnoreCase);
}
