using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.EditChecks;

/// <summary>The names by which a forecaster may call parts of the coast, sorted by whether an alert stands there.</summary>
/// <param name="UnderAlert">An alert stands in all or part of each.</param>
internal sealed record CoastPlaces(IReadOnlyList<string> UnderAlert, IReadOnlyList<string> Clear)
{
    public static CoastPlaces Of(Arrival arrival, OfficeArea area)
    {
        List<Zone> LandOf(IEnumerable<ZoneAlert> alerts) =>
            [.. alerts.Select(alert => area.Find(alert.Zone)).OfType<Zone>().Where(zone => !zone.IsMarine)];

        var standing = LandOf(arrival.Standing);
        var cancelled = LandOf(arrival.Local.Except(arrival.Standing));
        var alertedCounties = standing.SelectMany(zone => zone.Counties).ToHashSet();

        // A zone that is not listed may be listed under an older number, so it goes with its county.
        var unlisted = area.Coast.Except(standing).Except(cancelled).ToLookup(zone => zone.Counties.Any(alertedCounties.Contains));
        var underAlert = NamesOf([.. standing, .. unlisted[true]], area);
        var clear = NamesOf([.. cancelled, .. unlisted[false]], area);
        return new CoastPlaces(underAlert, [.. clear.Except(underAlert)]);
    }

    private static List<string> NamesOf(List<Zone> zones, OfficeArea area)
    {
        var counties = area.CountiesOf(zones.SelectMany(zone => zone.Counties)).Select(county => county.Name);
        var sites = area.Office.Points.Where(point => zones.Exists(zone => zone.Id == point.Zone)).Select(point => point.Name);
        var states = zones.Select(zone => area.Atlas.NameOf(zone.Id.State)).OfType<string>();
        return [.. counties.Concat(sites).Concat(zones.Select(zone => zone.Name)).Concat(states).Distinct()];
    }
}
