using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Offices;

internal static class LocalSettingsReader
{
    /// <param name="top">A profile's top mapping.</param>
    public static LocalSettings Read(YamlMapping top)
    {
        Dictionary<LanguageCode, LocalWords> byLanguage = [];
        foreach (var entry in top.Entries(LocalSettings.WordsKey))
        {
            if (entry.Key.Value(LanguageCode.TryParse, "a language code such as en or es") is { } language)
            {
                byLanguage[language] = ReadWords(entry.Value);
            }
        }

        Dictionary<ZoneId, IReadOnlyList<LocationCode>> extraCounties = [];
        foreach (var entry in top.Entries(LocalSettings.ExtraCountiesKey))
        {
            if (entry.Key.Zone() is { } zone)
            {
                extraCounties[zone] = [.. entry.Value.Locations().Select(code => code.WholeCounty).Distinct()];
            }
        }

        var ignored = top.Entries(LocalSettings.IgnoredPointsKey)
            .SelectMany(region => region.Value.Lines().Select(name => new PlaceName(name, Words.OneLine(region.Name))));
        return new LocalSettings(byLanguage, [.. ignored], extraCounties);
    }

    private static LocalWords ReadWords(YamlNode node)
    {
        var fields = node.Mapping("whole-coast", "closing", "zones", "sites");
        Dictionary<ZoneId, string> zones = [];
        foreach (var entry in fields.Entries("zones"))
        {
            if (entry.Key.Zone() is { } zone && ReadText(entry.Value) is { } name)
            {
                zones[zone] = name;
            }
        }

        Dictionary<string, string> sites = [];
        foreach (var entry in fields.Entries("sites"))
        {
            if (ReadText(entry.Value) is { } name)
            {
                sites[Words.OneLine(entry.Name)] = name;
            }
        }

        // The phrase stands inside a sentence, and the closing is one.
        var wholeCoast = ReadText(fields["whole-coast"])?.TrimEnd('.', ',', ' ');
        var closing = ReadText(fields["closing"]);
        if (closing is not null && char.IsLetterOrDigit(closing[^1]))
        {
            closing += ".";
        }

        return new LocalWords(wholeCoast, closing, zones, sites);
    }

    private static string? ReadText(YamlNode? node) =>
        node?.Value(LocalWords.Fit, $"a text with a word in it, of {LocalWords.MostCharacters} characters at most");
}
