using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Gathers what a script or a segment says about the zones at one level.</summary>
/// <param name="all">Every alert that concerns the office.</param>
internal sealed class AlertContents(OfficeArea area, IReadOnlyList<LocalAlert> all, ZoneCoverage coverage)
{
    private readonly Dictionary<string, (AlertArea, IReadOnlyList<SiteReport>)> found = [];

    private AreaFinder Areas => field ??= new AreaFinder(area, coverage);

    private SiteFinder Sites => field ??= new SiteFinder(area, coverage, all);

    public static IEnumerable<IReadOnlyList<LocalAlert>> ByLevel(IEnumerable<LocalAlert> alerts) =>
        alerts.GroupBy(local => local.ScriptGroup).Select(group => (IReadOnlyList<LocalAlert>)[.. group]);

    public static DateTimeOffset? ExpiryOf(IEnumerable<LocalAlert> alerts)
    {
        DateTimeOffset? latest = null;
        foreach (var local in alerts)
        {
            var expires = local.Alert.Segment.Expires;
            if (latest is null || expires > latest)
            {
                latest = expires;
            }
        }

        return latest;
    }

    /// <summary>Alerts on the ocean's other coasts, at each level that stands there and not here.</summary>
    public IReadOnlyList<AlertContent> Elsewhere()
    {
        var levels = coverage.Alerts
            .Where(alert => alert.Change != Change.Cancelled && coverage.IsLand(alert.Zone) && area.IsInOcean(alert.SameQuake.Bulletins[0]))
            .GroupBy(ZoneCoverage.ScriptGroupOf, alert => alert.Zone)
            .Where(level => !all.Any(local => local.ScriptGroup == level.Key && !local.Zone.IsMarine))
            .OrderByDescending(level => level.Key.Level);
        return [.. levels.Select(level => new AlertContent(level.Key.Level, Change.Continued, Areas.Elsewhere(level.Key, [.. level])))];
    }

    /// <param name="transmitter">Whose coast the sites are to be on. Null for all of them.</param>
    public AlertContent Of(IReadOnlyList<LocalAlert> alerts, Transmitter? transmitter = null)
    {
        var first = alerts[0];
        var land = alerts.Select(local => local.Zone).Where(zone => !zone.IsMarine).ToList();
        var isAlike = alerts.All(local => (local.Change, local.Alert.Previous) == (first.Change, first.Alert.Previous));
        var (where, sites) = Find(alerts, land);
        var forecasts = sites.Where(site => site.Forecast is not null && !first.IsCancelled).ToList();
        var served = SitesFor(transmitter, alerts, sites);
        var hasOnlyOthers = served.Count == 0 && forecasts.Count > 0;
        var arrivals = (hasOnlyOthers ? forecasts : forecasts.Intersect(served)).Select(site => site.Forecast!);
        var observations = (served.Count == 0 ? sites : served).Select(site => site.Observation).OfType<SiteObservation>();
        var (change, previous) = isAlike ? (first.Change, first.Alert.Previous) : (Change.New, null);
        return new AlertContent(first.Level, change, where)
        {
            Previous = previous,
            Issued = IssueTimeOf(alerts),
            Zones = [.. land.Where(area.IsOwn).OrderBy(zone => zone.Id).Select(area.Atlas.Names.Corrected)],
            Expires = ExpiryOf(alerts),
            Arrivals = [.. arrivals.OrderBy(site => site.Arrival?.UtcTicks ?? long.MaxValue)],
            AreArrivalsElsewhere = hasOnlyOthers,
            Observations = [.. observations.OrderByDescending(site => site.Height.HighFeet)],
        };
    }

    /// <param name="alerts">Zones that share a level, or its cancellation.</param>
    public IReadOnlyList<SiteReport> SitesUnder(IReadOnlyList<LocalAlert> alerts) => Sites.Under(alerts);

    private static DateTimeOffset? IssueTimeOf(IReadOnlyList<LocalAlert> alerts)
    {
        var times = alerts.Select(local => local.Alert)
            .Select(alert => alert.SameQuake.Bulletins.FirstOrDefault(bulletin => Lists(bulletin, alert))?.StatedIssue);
        return times.Distinct().ToList() is [var only] ? only : null;
    }

    // Zones that a forecaster named are in no bulletin's segments, and belong to the one that had none.
    private static bool Lists(Bulletin bulletin, ZoneAlert alert) => bulletin.Segments.Contains(alert.Segment)
        || (alert is { IsListed: true, Segment.Vtec: null } && bulletin.Headlines.Any(headline => headline.Level == alert.Level));

    // Each transmitter and language asks about the same zones.
    private (AlertArea Area, IReadOnlyList<SiteReport> Sites) Find(IReadOnlyList<LocalAlert> alerts, List<Zone> land)
    {
        var key = string.Join(' ', alerts.Select(local => local.Zone.Id));
        if (!found.TryGetValue(key, out var known))
        {
            known = (Areas.Of(alerts[0].ScriptGroup, land), Sites.Under(alerts));
            found[key] = known;
        }

        return known;
    }

    private List<SiteReport> SitesFor(Transmitter? transmitter, IReadOnlyList<LocalAlert> alerts, IReadOnlyList<SiteReport> sites)
    {
        // A transmitter that is toned only for extra counties must not tell its listeners that waves may reach them.
        if (transmitter is null || !alerts.Any(local => area.IsHeardIn(transmitter, local.Zone)))
        {
            return [.. sites];
        }

        bool IsHeard(SiteReport site) => site.Zone is null || area.IsHeardIn(transmitter, site.Zone);

        // A site that the profile adds from beyond the office's area belongs to no transmitter, so it goes with the sites of each.
        return sites.Any(IsHeard) ? [.. sites.Where(site => IsHeard(site) || area.Find(site.Zone!.Id) is null)] : [];
    }
}
