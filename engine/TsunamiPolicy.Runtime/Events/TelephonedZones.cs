using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>Fits the zones of a telephoned entry to the alerts that stand.</summary>
internal static class TelephonedZones
{
    public static Bulletin Resolve(Bulletin bulletin, Atlas atlas, IReadOnlyDictionary<ZoneId, Level> standing)
    {
        if (bulletin.Telephoned is not { } entry)
        {
            return bulletin;
        }

        var keptHigher = entry.SharedZones.Where(zone => standing.TryGetValue(zone, out var level) && level > entry.Level);
        var picked = entry.Zones.Except(keptHigher).ToList();
        var named = picked.Select(atlas.Find).OfType<Zone>().ToList();
        var implied = standing.Keys.Order().Select(atlas.Find).OfType<Zone>().Where(zone => IsImplied(zone, entry, named, atlas));
        var zones = picked.Union(implied.Select(zone => zone.Id)).ToList();
        var atLevel = zones.FindAll(zone => standing.TryGetValue(zone, out var level) && level == entry.Level);

        // A place that was never under the alert is not told that it is cancelled.
        var listed = entry.IsCancellation && atLevel.Count > 0 ? atLevel : zones;
        return bulletin with { Segments = [new Segment(entry.Level, entry.IsCancellation, listed)] };
    }

    /// <summary>
    /// The waters that were entered along with a coast, and that the whole bulletin for that coast leaves out. No cancellation would
    /// ever list them.
    /// </summary>
    /// <param name="entries">Those of the zones in which the bulletin has had its effect.</param>
    public static List<ZoneId> WatersLeftOut(
        Bulletin bulletin, IEnumerable<ZoneListing> entries, IReadOnlyDictionary<ZoneId, ZoneHistory> state, Atlas atlas)
    {
        if (bulletin is not { IsByHand: false, IsSplit: false, IsDamaged: false, HasZones: true })
        {
            return [];
        }

        var entered = entries.SelectMany(entry => entry.Segment.Zones).Distinct();
        var leftOut = entered.Except(bulletin.Segments.SelectMany(segment => segment.Zones));
        return [.. leftOut.Where(zone => atlas.Find(zone)?.IsMarine == true && state.GetValueOrDefault(zone)?.IsOnlyByHand == true)];
    }

    // A bulletin can list an inland zone or an old number, which nobody can pick. It goes with the coast of its counties.
    private static bool IsImplied(Zone zone, TelephoneEntry entry, List<Zone> named, Atlas atlas)
    {
        if (!named.Exists(other => other.Office == zone.Office))
        {
            return false;
        }

        if (entry.IsWholeCoast)
        {
            return true;
        }

        var coast = atlas.ZonesOf(zone.Id.State)
            .Where(other => other is { IsCoastal: true, IsRetired: false } && other.Counties.Any(zone.Counties.Contains))
            .ToList();
        var canBePicked = zone is { IsCoastal: true, IsRetired: false };
        return !canBePicked && coast.Count > 0 && coast.TrueForAll(other => named.Exists(each => each.Id == other.Id));
    }
}
