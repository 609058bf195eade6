using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Finds the forecast points and gauges that lie under an alert. Not thread-safe.</summary>
/// <param name="all">Every alert that concerns the office.</param>
internal sealed class SiteFinder(OfficeArea office, ZoneCoverage coverage, IReadOnlyList<LocalAlert> all)
{
    private readonly Dictionary<PlaceName, ForecastPoint?> points = [];

    private IReadOnlyList<ForecastPoint> Nearby =>
        field ??= [.. office.Atlas.Sites.Where(site => site.Zone is { } zone && office.Find(zone) is not null)];

    /// <param name="alerts">Zones that share a level, or its cancellation.</param>
    public IReadOnlyList<SiteReport> Under(IReadOnlyList<LocalAlert> alerts)
    {
        var bulletins = alerts[0].Alert.SameQuake.Bulletins;
        var forecasts = bulletins.SelectMany(bulletin => bulletin.Forecasts).ToLookup(forecast => PointAt(forecast.Site));
        var observations = bulletins.SelectMany(bulletin => bulletin.Observations).ToLookup(observation => PointAt(observation.Site));
        List<SiteReport> sites = [];
        foreach (var point in forecasts.Select(site => site.Key).Union(observations.Select(site => site.Key)).OfType<ForecastPoint>())
        {
            var given = forecasts[point].ToList();
            var zone = point.Zone is { } id ? office.Atlas.Find(id) : null;
            var isUnder = zone is null ? IsListedUnder(alerts, given) : IsUnder(alerts, zone);
            if (isUnder && ReportOf(point, zone, given, observations[point]) is { } report)
            {
                sites.Add(report);
            }
        }

        return sites;
    }

    private static SiteReport? ReportOf(ForecastPoint point, Zone? zone, List<SiteForecast> given, IEnumerable<SiteObservation> observed)
    {
        var name = new PlaceName(point.Name, point.Region);
        var arrival = given.Find(site => site.Arrival is not null)?.Arrival;
        var height = given.Find(site => site.Height is not null)?.Height;
        var forecast = arrival is null && height is null ? null : new SiteForecast(name, arrival, height, null);
        if (observed.MaxBy(observation => observation.Height.HighFeet) is { } highest)
        {
            return new SiteReport(zone, null, highest with { Site = name }) { ReplacedForecast = forecast };
        }

        return forecast is null ? null : new SiteReport(zone, forecast, null);
    }

    // The centers never list an inland zone, so a site up a river or a bay follows the coast of its county.
    private bool IsUnder(IReadOnlyList<LocalAlert> alerts, Zone zone)
    {
        var listed = coverage.StandingFor(zone);
        if (listed.Count == 0 && (!zone.IsCoastal || zone.IsRetired))
        {
            listed = [.. coverage.ListedBeside(zone)];
        }

        // The profile can add a site from beyond the office's area, whose zone is among none of the office's alerts.
        var isBeyond = office.Find(zone.Id) is null;
        return listed.Any(each => isBeyond || alerts.Any(local => local.Zone.Id == each.Id))
            && listed.All(each => coverage.ListedAs(each.Id) == alerts[0].ScriptGroup);
    }

    // With no zone to go by, a site belongs to the office's only alert, or to the level that the newest bulletin lists it under.
    private bool IsListedUnder(IReadOnlyList<LocalAlert> alerts, List<SiteForecast> given)
    {
        if (all.All(local => local.ScriptGroup == alerts[0].ScriptGroup))
        {
            return true;
        }

        var newest = alerts[0].Alert.SameQuake.Bulletins[0].Forecasts;
        return !alerts[0].IsCancelled && given.Exists(site => site.Level == alerts[0].Level && newest.Contains(site));
    }

    private ForecastPoint? PointAt(PlaceName site)
    {
        if (!points.TryGetValue(site, out var point))
        {
            point = Locate(site) is { } found && !office.Office.Local.Ignores(found) ? found : null;
            points[site] = point;
        }

        return point;
    }

    // The profile decides which of the office's own sites are given. A neighbour's come from the geography.
    private ForecastPoint? Locate(PlaceName site)
    {
        if (office.PointAt(site) is not { } own)
        {
            return Nearby.FirstOrDefault(point => !office.IsOwn(office.Find(point.Zone!)!) && point.Matches(site));
        }

        var name = new PlaceName(own.Name, own.Region);
        return own.Zone is not null ? own : own with { Zone = Nearby.FirstOrDefault(point => point.Matches(name))?.Zone };
    }
}
