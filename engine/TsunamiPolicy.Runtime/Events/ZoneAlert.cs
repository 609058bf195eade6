using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <param name="IsListed">This bulletin names the zone. Only then can it be activated.</param>
internal sealed record ZoneAlert(ZoneId Zone, Level Level, Change Change, bool IsListed, Segment Segment, QuakeBulletins SameQuake)
{
    public Level? Previous { get; init; }

    /// <summary>It rests on a telephoned entry alone.</summary>
    public bool IsByHand { get; init; }

    public static ZoneAlert Of(ZoneId zone, ZoneListing listing, Change change) =>
        new(zone, listing.Level, change, true, listing.Segment, listing.Quake.SameQuake) { IsByHand = listing.IsByHand };
}
