using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>What an office says in its own words, in one language.</summary>
/// <param name="WholeCoast">Stands for the area when all of the office's coast is at one level.</param>
/// <param name="Closing">Ends the script of an alert that stands.</param>
/// <param name="Sites">By the site's name, which may be followed by its state.</param>
internal sealed record LocalWords(
    string? WholeCoast,
    string? Closing,
    IReadOnlyDictionary<ZoneId, string> Zones,
    IReadOnlyDictionary<string, string> Sites)
{
    /// <summary>A script has two minutes, and says its area twice.</summary>
    public const int MostCharacters = 250;

    public static LocalWords None { get; } = new(null, null, new Dictionary<ZoneId, string>(), new Dictionary<string, string>());

    /// <summary>The text on one line. Null when it has no word, or is too long to be read.</summary>
    public static string? Fit(string text) =>
        Words.OneLine(text) is { Length: <= MostCharacters } line && line.Any(char.IsLetter) ? line : null;

    public static bool Names(string key, PlaceName site) => PlaceKey.Matches(new PlaceName(key, null), [site.Name], site.Region);

    public string? NameOf(ZoneId zone) => Zones.GetValueOrDefault(zone);

    /// <summary>The longer key wins, since it gives the state too.</summary>
    public string? NameOf(PlaceName site) =>
        Sites.Keys.Where(key => Names(key, site)).MaxBy(key => key.Length) is { } found ? Sites[found] : null;
}
