using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <param name="IsListed">This bulletin names the zone. Only then can it be activated.</param>
internal sealed record ZoneAlert(ZoneId Zone, Level Level, Change Change, bool IsListed, Segment Segment, QuakeBulletins SameQuake)
{
    public Level? Previous { get; init; }

    /// <summary>The time of the first bulletin that gave the zone this level. Null when only its cancellation was seen.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>It rests on a telephoned entry alone.</summary>
    public bool IsByHand { get; init; }

    /// <summary>It is the office's own warning on a felt quake, which no bulletin has borne out.</summary>
    public bool IsOwnWarning => IsByHand && SameQuake.Bulletins.Any(bulletin => bulletin.Telephoned?.Basis is not null);

    public static ZoneAlert Of(ZoneId zone, ZoneListing listing, Change change) =>
        new(zone, listing.Level, change, true, listing.Segment, listing.Quake.SameQuake) { IsByHand = listing.IsByHand };
}
