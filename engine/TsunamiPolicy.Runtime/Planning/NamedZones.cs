using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Zones that the forecaster names for a product that has none.</summary>
internal static class NamedZones
{
    /// <summary>Each zone takes the alerts that name its coast, or else the most urgent one.</summary>
    public static IReadOnlyList<Segment> Segments(IReadOnlyList<ZoneId> zones, Bulletin bulletin, OfficeArea area)
    {
        var alerts = MissingZones.In(bulletin, area) is { } missing ? FromSegments(missing, area) : FromHeadlines(bulletin, area);
        var unplaced = zones.Except(alerts.SelectMany(alert => alert.Zones)).ToList();
        var segments = alerts.ConvertAll(alert => alert with { Zones = [.. alert.Zones.Intersect(zones)] });
        if (segments is [var mostUrgent, ..])
        {
            segments[0] = mostUrgent with { Zones = [.. mostUrgent.Zones, .. unplaced] };
        }

        return segments.FindAll(segment => segment.Zones.Count > 0);
    }

    /// <summary>The zones that a bulletin's coasts take in, for the forecaster to start from.</summary>
    public static IReadOnlyList<ZoneId> Suggested(Bulletin bulletin, OfficeArea area) =>
        MissingZones.In(bulletin, area)?.Suggested(area)
        ?? [.. bulletin.Headlines.SelectMany(headline => area.NamedBy(headline) ?? []).Distinct().Order()];

    private static List<Segment> FromSegments(MissingZones missing, OfficeArea area) =>
        [.. missing.Segments.Select(segment => segment with { Zones = area.NamedBy(segment) ?? [], WholeStates = [] })];

    private static List<Segment> FromHeadlines(Bulletin bulletin, OfficeArea area) =>
    [
        .. bulletin.Headlines.Where(headline => headline.Level != Level.Information)
            .OrderBy(headline => headline.IsCancelled).ThenByDescending(headline => headline.Level)
            .Select(headline => new Segment(headline.Level, headline.IsCancelled, area.NamedBy(headline) ?? []) { Coast = headline.Coast }),
    ];
}
