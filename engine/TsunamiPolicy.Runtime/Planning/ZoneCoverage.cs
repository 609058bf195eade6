using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Says which alert or cancellation each zone of the ocean is under, after one bulletin. Not thread-safe.</summary>
internal sealed class ZoneCoverage
{
    private readonly Atlas atlas;
    private readonly HashSet<string> landStates;
    private readonly IReadOnlyList<string> ownStates;
    private readonly Dictionary<ZoneId, ScriptGroup> scriptGroups = [];
    private readonly ILookup<ZoneId, int> stretchesOf;
    private readonly Dictionary<string, List<Zone>> listedByState = [];

    public ZoneCoverage(OfficeArea area, IReadOnlyList<ZoneAlert> alerts)
    {
        atlas = area.Atlas;
        ownStates = area.Office.States;
        landStates = [.. atlas.States.Where(state => !state.IsSea).Select(state => state.Id)];
        Alerts = alerts;
        BreakPoints = atlas.BreakPoints(area.Basin);
        stretchesOf = BreakPoints.SelectMany((point, index) => point.Zones.Select(zone => (Zone: zone, Index: index)))
            .ToLookup(pair => pair.Zone, pair => pair.Index);
        foreach (var alert in alerts)
        {
            scriptGroups[alert.Zone] = ScriptGroupOf(alert);
        }
    }

    /// <summary>Of every office.</summary>
    public IReadOnlyList<ZoneAlert> Alerts { get; }

    /// <summary>A stretch has the index of the break point at which it starts.</summary>
    public IReadOnlyList<BreakPoint> BreakPoints { get; }

    public static ScriptGroup ScriptGroupOf(ZoneAlert alert) => new(alert.Level, alert.Change == Change.Cancelled);

    /// <summary>Null for a zone that no bulletin lists by this number.</summary>
    public ScriptGroup? ListedAs(ZoneId zone) => scriptGroups.GetValueOrDefault(zone);

    public IEnumerable<int> StretchesOf(ZoneId zone) => stretchesOf[zone];

    public bool IsLand(ZoneId zone) => landStates.Contains(zone.State);

    /// <summary>The listed zones that speak for this one: itself, or else those that it was made from in a renumbering.</summary>
    public IReadOnlyList<Zone> StandingFor(Zone zone)
    {
        if (scriptGroups.ContainsKey(zone.Id))
        {
            return [zone];
        }

        return [.. ListedBeside(zone).Where(other => other.IsRetired && IsOnSameStretch(zone.Id, other.Id))];
    }

    /// <summary>The listed zones that share a county with this one.</summary>
    public IEnumerable<Zone> ListedBeside(Zone zone)
    {
        // A renumbering can move a zone from one of an office's territories to another.
        var states = ownStates.Contains(zone.Id.State) ? ownStates : [zone.Id.State];
        return states.Where(landStates.Contains).SelectMany(ListedIn).Where(other => other.Counties.Any(zone.Counties.Contains));
    }

    public IReadOnlyList<Zone> ListedIn(string state)
    {
        if (!listedByState.TryGetValue(state, out var zones))
        {
            zones = [.. atlas.ZonesOf(state).Where(zone => scriptGroups.ContainsKey(zone.Id))];
            listedByState[state] = zones;
        }

        return zones;
    }

    public bool Covers(ScriptGroup scriptGroup, Zone zone) =>
        StandingFor(zone) is [_, ..] listed && listed.All(each => scriptGroups[each.Id] == scriptGroup);

    /// <summary>Whether every coastal zone among them is in the script group, and no zone is in another.</summary>
    public bool Fills(ScriptGroup scriptGroup, IEnumerable<Zone> zones) => zones.All(zone => LeavesNoGap(scriptGroup, zone));

    private bool LeavesNoGap(ScriptGroup scriptGroup, Zone zone)
    {
        if (ListedAs(zone.Id) is { } listed)
        {
            return listed == scriptGroup;
        }

        return zone.IsRetired || !zone.IsCoastal || Covers(scriptGroup, zone);
    }

    // Islands lie on no stretch, and so are all on the same one.
    private bool IsOnSameStretch(ZoneId one, ZoneId other) =>
        stretchesOf[one].Intersect(stretchesOf[other]).Any() || !(stretchesOf.Contains(one) || stretchesOf.Contains(other));
}
