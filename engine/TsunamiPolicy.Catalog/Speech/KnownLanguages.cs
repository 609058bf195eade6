using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Speech;

/// <summary>What the shipped languages.txt says of each language: its name for a forecaster, and the radio system's code for it.</summary>
internal static class KnownLanguages
{
    private static readonly Lazy<Dictionary<string, string[]>> Rows = new(Read);

    public static string NameOf(LanguageCode language) => RowOf(language) is [_, var name, ..] ? name : $"language '{language}'";

    /// <summary>Null for a language that the radio system does not speak.</summary>
    public static string? RadioFormatOf(LanguageCode language) => RowOf(language) is [_, _, var format] ? format : null;

    /// <summary>The transmitter list marks a station's language in the name of its site. Null when it marks none.</summary>
    public static LanguageCode? NamedInSite(string site)
    {
        var spoken = Rows.Value.Values.Where(row => row.Length == 3);
        var named = spoken.FirstOrDefault(row => site.Contains(row[1], StringComparison.OrdinalIgnoreCase));
        return named is null ? null : LanguageCode.TryParse(named[0]);
    }

    private static string[]? RowOf(LanguageCode language) => Rows.Value.GetValueOrDefault($"{language}");

    private static Dictionary<string, string[]> Read() => new ShippedTree("policies").Read("languages.txt")!.Text
        .Split('\n')
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Split(", "))
        .Where(row => row.Length > 1)
        .ToDictionary(row => row[0]);
}
