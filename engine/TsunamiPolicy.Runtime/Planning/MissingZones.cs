using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Why an alert may be for an office although it lists none of the office's land zones.</summary>
internal enum MissingZonesCause
{
    /// <summary>It lists zones of the office's states that the geography lacks, as after a renumbering.</summary>
    Unknown,

    /// <summary>Only the marine zones have come.</summary>
    OnlyMarine,

    /// <summary>It is one part of a split bulletin, whose break points take in the office's coast.</summary>
    OtherPart,
}

/// <summary>The segments that may be for an office's land, in a bulletin that lists none of it.</summary>
/// <param name="Segments">The most urgent first.</param>
internal sealed record MissingZones(MissingZonesCause Cause, IReadOnlyList<Segment> Segments)
{
    /// <summary>Null when the office's land is listed, or nothing suggests that it should be.</summary>
    public static MissingZones? In(Bulletin bulletin, OfficeArea area)
    {
        var alerts = bulletin.Segments.Where(segment => segment.Level != Level.Information && !segment.HasLostZones)
            .OrderBy(segment => segment.IsCancelled).ThenByDescending(segment => segment.Level).ToList();
        if (bulletin.Headlines.Count > 0 || alerts.Exists(area.IsLandListedIn))
        {
            return null;
        }

        var renumbered = alerts.FindAll(segment => segment.Zones.Any(area.IsUnknownHere));
        if (renumbered.Count > 0)
        {
            return new(MissingZonesCause.Unknown, renumbered);
        }

        var isAllMarine = alerts.SelectMany(segment => segment.Zones).All(area.IsMarine);
        if (!bulletin.IsSplit && !isAllMarine)
        {
            return null;
        }

        var standing = alerts.FindAll(segment => !segment.IsCancelled);
        var nearby = standing.FindAll(segment => area.IsListedIn(segment) || area.NamedBy(segment) is [_, ..]);
        if (nearby.Count == 0)
        {
            return null;
        }

        var hasOnlyMarineZones = isAllMarine || nearby.Exists(area.IsListedIn);
        return new(hasOnlyMarineZones ? MissingZonesCause.OnlyMarine : MissingZonesCause.OtherPart, nearby);
    }

    /// <summary>The office's zones that the break points take in.</summary>
    public IReadOnlyList<ZoneId> Suggested(OfficeArea area) =>
        [.. Segments.SelectMany(segment => area.NamedBy(segment) ?? []).Distinct().Order()];
}
