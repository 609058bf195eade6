using System.Text;

namespace TsunamiPolicy.Model.Text;

/// <summary>Small pieces of the wording that messages share.</summary>
internal static class Words
{
    /// <summary>The word that files and JSON use for a value: SeismicInformation is seismic-information.</summary>
    public static string Word(this Enum value) => Separate(value.ToString(), '-');

    public static T? Parse<T>(string word)
        where T : struct, Enum =>
        Array.Find(Enum.GetNames<T>(), name => Separate(name, '-').Equals(word, StringComparison.OrdinalIgnoreCase)) is { } found
            ? Enum.Parse<T>(found)
            : null;

    /// <summary>The word of each value, in order.</summary>
    public static string[] Of<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetNames<T>(), name => Separate(name, '-'));

    public static string Separate(string pascalCase, char separator)
    {
        var word = new StringBuilder();
        foreach (var letter in pascalCase)
        {
            if (char.IsUpper(letter) && word.Length > 0)
            {
                word.Append(separator);
            }

            word.Append(char.ToLowerInvariant(letter));
        }

        return word.ToString();
    }

    /// <summary>Joins as "a, b or c".</summary>
    public static string List<T>(IEnumerable<T> items, string conjunction)
    {
        var words = items.Select(item => $"{item}").ToList();
        return words.Count < 2 ? string.Concat(words) : $"{string.Join(", ", words[..^1])} {conjunction} {words[^1]}";
    }

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>An optional part of a sentence.</summary>
    public static string If(bool isSaid, string words) => isSaid ? words : "";

    /// <summary>The words about a detail, or nothing when there is no such detail.</summary>
    public static string IfGiven(object? detail, string words) => If(detail is not null, words);

    public static string Capitalise(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>One line with single spaces and no control characters.</summary>
    public static string OneLine(string text)
    {
        // Every line of every script comes through here, and nearly all are plain already.
        var hasControl = text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.AsSpan().ContainsAnyInRange('\u007F', '\u009F');
        var spaced = hasControl ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)) : text;
        var hasRun = spaced.Contains("  ", StringComparison.Ordinal);
        return hasRun ? string.Join(' ', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries)) : spaced.Trim(' ');
    }

    /// <summary>Breaks between the pieces, so that no line is wider than it needs to be.</summary>
    public static IEnumerable<string> Wrap(IEnumerable<string> pieces, int width, string separator = " ")
    {
        var line = new StringBuilder();
        foreach (var piece in pieces)
        {
            if (line.Length > 0 && line.Length + separator.Length + piece.Length > width)
            {
                yield return line.ToString();
                line.Clear();
            }

            if (line.Length > 0)
            {
                line.Append(separator);
            }

            line.Append(piece);
        }

        yield return line.ToString();
    }
}
