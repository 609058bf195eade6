using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>Where an office's scripts and tones depart from the geography.</summary>
/// <param name="IgnoredPoints">Sites that no text names, whether they are the office's or a neighbour's.</param>
/// <param name="ExtraCounties">Toned with the zone, and never named as alerted.</param>
internal sealed record LocalSettings(
    IReadOnlyDictionary<LanguageCode, LocalWords> Words,
    IReadOnlyList<PlaceName> IgnoredPoints,
    IReadOnlyDictionary<ZoneId, IReadOnlyList<LocationCode>> ExtraCounties)
{
    public const string WordsKey = "local-words";
    public const string IgnoredPointsKey = "ignored-points";
    public const string ExtraCountiesKey = "extra-counties";

    public LocalWords In(LanguageCode language) => Words.GetValueOrDefault(language) ?? LocalWords.None;

    public bool Ignores(ForecastPoint point) => IgnoredPoints.Any(point.Matches);

    public IReadOnlyList<LocationCode> ExtraCountiesOf(ZoneId zone) => ExtraCounties.GetValueOrDefault(zone) ?? [];
}
