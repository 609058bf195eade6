using NodaTime;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Geography;

/// <param name="Region">The state or territory, written out.</param>
internal sealed record ForecastPoint(string Name, string? Region, IReadOnlyList<string> Aliases, ZoneId? Zone)
{
    /// <summary>Only where its clocks differ from the office's.</summary>
    public DateTimeZone? TimeZone { get; init; }

    /// <summary>Bulletins give some sites with their island in place of their state.</summary>
    public string? Island { get; init; }

    public bool Matches(PlaceName site) =>
        PlaceKey.Matches(site, [Name, .. Aliases], Region) || (Island is not null && PlaceKey.Matches(site, [Name, .. Aliases], Island));
}
