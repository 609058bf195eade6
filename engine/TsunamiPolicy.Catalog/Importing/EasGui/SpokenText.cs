using System.Globalization;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>Turns teletype text, with its capitals and its ellipses, into text that can stand in a sentence.</summary>
internal static class SpokenText
{
    public static string OfName(string written)
    {
        var text = WithCommas(written);
        return IsInCapitals(text) ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(text.ToLowerInvariant()) : text;
    }

    /// <param name="names">Proper names, which get their capitals back.</param>
    public static string OfPhrase(string written, IEnumerable<string> names)
    {
        var text = WithCommas(written);
        if (IsInCapitals(text))
        {
            text = text.ToLowerInvariant();
        }

        return names.Aggregate(text, (phrase, name) => PatternOf(name).Replace(phrase, _ => name));
    }

    public static string OfSentence(string written) => IsInCapitals(written) ? written : Words.Capitalise(WithCommas(written));

    public static bool Mentions(string text, string name) => PatternOf(name).IsMatch(text);

    private static Regex PatternOf(string name) =>
        new($@"\b{Regex.Escape(name)}(?=s?\b)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static bool IsInCapitals(string text) => text.Count(char.IsUpper) > 4 * text.Count(char.IsLower);

    private static string WithCommas(string text) =>
        string.Join(", ", text.Split("...", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
}
