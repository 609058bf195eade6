using System.Text;

namespace TsunamiPolicy.Catalog.Speech;

/// <summary>Respells a script for a speech program. The result is never shown or stored.</summary>
/// <param name="entries">Of two that fit equally well, the first is used.</param>
internal sealed class Pronouncer(IReadOnlyList<Pronunciation> entries)
{
    public static bool IsInsideWord(string text, int position) =>
        position > 0 && position < text.Length && char.IsLetterOrDigit(text[position - 1]) && char.IsLetterOrDigit(text[position]);

    /// <summary>Each paragraph comes out as one line.</summary>
    public string Respell(string script)
    {
        List<string> paragraphs = [];
        List<string> words = [];
        foreach (var line in script.Split('\n').Append(""))
        {
            var lineWords = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            words.AddRange(lineWords);
            if (lineWords.Length == 0 && words.Count > 0)
            {
                paragraphs.Add(RespellLine(string.Join(' ', words)));
                words.Clear();
            }
        }

        return string.Join("\n\n", paragraphs);
    }

    // A program may spell out a word in capitals. One alone may be initials, but two together are emphasis.
    private static string LowerEmphasis(string line)
    {
        var words = line.Split(' ');
        var inCapitals = Array.ConvertAll(words, word => word.Count(char.IsUpper) > 1 && !word.Any(IsLowerOrDigit));
        for (var index = 0; index < words.Length; index++)
        {
            var hasNeighbour = inCapitals.ElementAtOrDefault(index - 1) || inCapitals.ElementAtOrDefault(index + 1);
            if (inCapitals[index] && hasNeighbour)
            {
                words[index] = words[index].ToLowerInvariant();
            }
        }

        return string.Join(' ', words);
    }

    private static bool IsLowerOrDigit(char character) => char.IsLower(character) || char.IsDigit(character);

    private string RespellLine(string line)
    {
        var lowered = LowerEmphasis(line);
        var spoken = new StringBuilder();
        var position = 0;
        while (position < line.Length)
        {
            if (BestMatchAt(line, position) is not { } match)
            {
                spoken.Append(lowered[position++]);
                continue;
            }

            spoken.Append(match.Entry.Say(slot => RespellLine(match.Values[slot])));
            position = match.End;
        }

        // An abbreviation's last point can also be the one that ends the paragraph.
        if (line.EndsWith('.') && spoken[^1] != '.')
        {
            spoken.Append('.');
        }

        return spoken.ToString();
    }

    private PronunciationMatch? BestMatchAt(string line, int position)
    {
        if (IsInsideWord(line, position) || line[position] == ' ')
        {
            return null;
        }

        PronunciationMatch? best = null;
        foreach (var entry in entries)
        {
            if (entry.MatchAt(line, position) is { } match && (best is null || IsBetter(match, best)))
            {
                best = match;
            }
        }

        return best;
    }

    private static bool IsBetter(PronunciationMatch match, PronunciationMatch other) =>
        match.End > other.End || (match.End == other.End && match.Entry.FixedLength > other.Entry.FixedLength);
}
