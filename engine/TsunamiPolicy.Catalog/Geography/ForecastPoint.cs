using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Geography;

/// <param name="Region">The state or territory, written out.</param>
internal sealed record ForecastPoint(string Name, string? Region, IReadOnlyList<string> Aliases, ZoneId? Zone)
{
    public bool Matches(PlaceName site) => PlaceKey.Matches(site, [Name, .. Aliases], Region);
}
