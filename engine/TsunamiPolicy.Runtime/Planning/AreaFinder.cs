using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Works out from the zones which counties, states and stretches of coast an alert fills, and which it only touches.</summary>
internal sealed class AreaFinder(OfficeArea office, ZoneCoverage coverage)
{
    private readonly Dictionary<ScriptGroup, HashSet<int>> namedStretches = [];

    private Atlas Atlas => office.Atlas;

    /// <param name="zones">The land zones of this script group that the text is for.</param>
    public AlertArea Of(ScriptGroup scriptGroup, IReadOnlyList<Zone> zones)
    {
        var runs = RunsThrough(scriptGroup, zones.Select(zone => zone.Id));
        bool IsOnRuns(Zone zone) => IsOn(runs, zone.Id);

        var codes = zones.SelectMany(zone => zone.Counties.Where(county => office.IsOwn(zone) || office.IsServed(county)));
        List<CountyShare> counties = [];
        foreach (var county in office.CountiesOf(codes))
        {
            var share = ShareOf(scriptGroup, county, [.. zones.Where(zone => zone.Counties.Contains(county.Code))]);
            var isOnRuns = share.Zones.Any(IsOnRuns) && share.Zones.Where(zone => zone.IsCoastal).All(IsOnRuns);
            counties.Add(share with { IsOnStretches = isOnRuns });
        }

        var states = counties.Select(county => county.County.State).Distinct().Select(state => ShareOf(scriptGroup, state));
        return new AlertArea([.. states], counties, runs.ConvertAll(run => Named(scriptGroup, run)))
        {
            IsOnStretches = runs.Count > 0 && zones.Where(zone => zone.IsCoastal).All(IsOnRuns),
            BeyondWholeCoast = IsWholeCoast(scriptGroup, zones) ? counties.FindAll(county => !county.Zones.All(office.IsOwn)) : null,
        };
    }

    /// <summary>For zones of other offices, of which only the states and the stretches are said.</summary>
    public AlertArea Elsewhere(ScriptGroup scriptGroup, IReadOnlyList<ZoneId> zones)
    {
        var runs = RunsThrough(scriptGroup, zones);
        var states = zones.Select(zone => zone.State).Distinct().Order(StringComparer.Ordinal).ToList();

        // A zone that is on no stretch is inland of one, unless its whole state is off them.
        var isOnRuns = zones.All(zone => IsOn(runs, zone) || !coverage.StretchesOf(zone).Any())
            && states.TrueForAll(state => zones.Any(zone => zone.State == state && IsOn(runs, zone)));
        var shares = states.ConvertAll(state => ShareOf(scriptGroup, state));
        return new AlertArea(shares, [], runs.ConvertAll(run => Named(scriptGroup, run))) { IsOnStretches = isOnRuns };
    }

    // A listener in a neighbour's county may take the office's phrase for their own coast, so no zone in reach may be at another level.
    private bool IsWholeCoast(ScriptGroup scriptGroup, IReadOnlyList<Zone> zones)
    {
        var inReach = coverage.Alerts.Where(alert => office.Find(alert.Zone) is { IsMarine: false });
        if (office.Coast.Count == 0 || inReach.Any(alert => coverage.ListedAs(alert.Zone) != scriptGroup))
        {
            return false;
        }

        var named = zones.Select(zone => zone.Id).ToHashSet();
        return office.Coast.All(zone => coverage.StandingFor(zone).Any(listed => named.Contains(listed.Id)));
    }

    private bool IsOn(List<Run> runs, ZoneId zone) => coverage.StretchesOf(zone).Any(index => runs.Exists(run => run.Has(index)));

    private StateShare ShareOf(ScriptGroup scriptGroup, string state)
    {
        var zones = Atlas.ZonesOf(state);
        var isWhole = zones.Any(zone => zone.IsCoastal) && coverage.Fills(scriptGroup, zones);
        return new StateShare(state, Atlas.NameOf(state) ?? state, Atlas.Names.OfState(state), isWhole);
    }

    private CountyShare ShareOf(ScriptGroup scriptGroup, County county, List<Zone> alerted)
    {
        var all = Atlas.ZonesOf(county.State).Where(zone => zone.Counties.Contains(county.Code)).ToList();
        var isWhole = coverage.Fills(scriptGroup, all) || IsListedByAnOldNumber(scriptGroup, all);
        var share = new CountyShare(county, isWhole, [.. alerted.Select(Atlas.Names.Corrected)]);
        var islands = Atlas.IslandsIn(county.State).Where(island => island.County == county.Code);
        var parts = (isWhole ? islands : Atlas.PartsOf(county).Concat(islands))
            .Where(part => alerted.Exists(zone => part.Zones.Contains(zone.Id)))
            .Where(part => coverage.Fills(scriptGroup, all.Where(zone => part.Zones.Contains(zone.Id))))
            .ToList();
        var leavesNoneOut = alerted.Where(zone => zone.IsCoastal).All(zone => parts.Exists(part => part.Zones.Contains(zone.Id)));
        return leavesNoneOut ? share with { Parts = [.. parts.Select(part => part.Name)] } : share;
    }

    // When a zone is split, its inland half can keep the number. A center that still lists that number means the coast that it names.
    private bool IsListedByAnOldNumber(ScriptGroup scriptGroup, List<Zone> zonesOfCounty)
    {
        var coastal = zonesOfCounty.FindAll(zone => zone.IsCoastal && !zone.IsRetired);
        var isAnyCoastListed = zonesOfCounty.Exists(zone => zone.IsCoastal && coverage.ListedAs(zone.Id) is not null);
        var isAnyInAnotherGroup = zonesOfCounty.Exists(zone => coverage.ListedAs(zone.Id) is { } listed && listed != scriptGroup);
        if (coastal.Count == 0 || isAnyCoastListed || isAnyInAnotherGroup)
        {
            return false;
        }

        var named = NamedStretches(scriptGroup);
        return coastal.TrueForAll(zone => coverage.StretchesOf(zone.Id).ToList() is [_, ..] stretches && named.IsSupersetOf(stretches));
    }

    private HashSet<int> NamedStretches(ScriptGroup scriptGroup)
    {
        if (!namedStretches.TryGetValue(scriptGroup, out var stretches))
        {
            stretches = StretchesNamedByBulletins(scriptGroup);
            namedStretches[scriptGroup] = stretches;
        }

        return stretches;
    }

    private List<Run> RunsThrough(ScriptGroup scriptGroup, IEnumerable<ZoneId> zones)
    {
        // A telephoned entry has only this office's zones, so a stretch would say that the alert ends where it may go on.
        if (coverage.Alerts.Any(alert => alert.IsByHand && ZoneCoverage.ScriptGroupOf(alert) == scriptGroup))
        {
            return [];
        }

        var named = NamedStretches(scriptGroup);
        List<Run> runs = [];
        foreach (var start in zones.SelectMany(coverage.StretchesOf).Distinct().Order())
        {
            if (runs.Exists(run => run.Has(start)) || !IsFilled(scriptGroup, start, named))
            {
                continue;
            }

            var (first, last) = (start, start);
            while (IsFilled(scriptGroup, first - 1, named))
            {
                first--;
            }

            while (IsFilled(scriptGroup, last + 1, named))
            {
                last++;
            }

            runs.Add(new Run(first, last));
        }

        return runs;
    }

    // A center leaves sheltered zones out of a stretch that it names, so its own word for the stretch is enough.
    private bool IsFilled(ScriptGroup scriptGroup, int stretch, HashSet<int> named)
    {
        if (stretch < 0 || stretch >= coverage.BreakPoints.Count - 1)
        {
            return false;
        }

        var land = coverage.BreakPoints[stretch].Zones.Where(coverage.IsLand).ToList();
        var listed = land.Select(coverage.ListedAs).OfType<ScriptGroup>().ToList();
        if (listed.Count == 0 || listed.Exists(other => other != scriptGroup))
        {
            return false;
        }

        return named.Contains(stretch) || coverage.Fills(scriptGroup, land.Select(Atlas.Find).OfType<Zone>());
    }

    // A segment's coast counts only while every zone of that segment is still as it left them.
    private HashSet<int> StretchesNamedByBulletins(ScriptGroup scriptGroup)
    {
        var segments = coverage.Alerts.Where(alert => ZoneCoverage.ScriptGroupOf(alert) == scriptGroup).Select(alert => alert.Segment)
            .Distinct<Segment>(ReferenceEqualityComparer.Instance)
            .Where(segment => segment.Zones.All(zone => coverage.ListedAs(zone) == scriptGroup));
        var points = coverage.BreakPoints.ToList();
        HashSet<int> stretches = [];
        foreach (var coast in segments.SelectMany(segment => segment.Coast))
        {
            var from = points.FindIndex(point => point.Matches(coast.From));
            var to = points.FindIndex(point => point.Matches(coast.To));
            if (from >= 0 && to >= 0)
            {
                stretches.UnionWith(Enumerable.Range(Math.Min(from, to), Math.Abs(to - from)));
            }
        }

        return stretches;
    }

    private CoastRun Named(ScriptGroup scriptGroup, Run run)
    {
        var listed = coverage.BreakPoints.Take(run.Last + 1).Skip(run.First)
            .SelectMany(point => point.Zones)
            .Where(zone => coverage.ListedAs(zone) == scriptGroup)
            .ToList();
        var states = listed.Select(zone => zone.State).Intersect(office.Office.States);
        var islands = states.SelectMany(Atlas.IslandsIn).Where(island => island.Zones.Any(listed.Contains));
        return new CoastRun(EndAt(run.First), EndAt(run.Last + 1)) { Including = [.. islands.Select(island => island.Name)] };
    }

    private CoastEnd EndAt(int index) => new(coverage.BreakPoints[index].Place, Atlas.Names.OfBreakPoint(coverage.BreakPoints[index]));

    /// <summary>Neighbouring stretches, both ends included.</summary>
    private sealed record Run(int First, int Last)
    {
        public bool Has(int stretch) => stretch >= First && stretch <= Last;
    }
}
