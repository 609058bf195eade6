using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>One bulletin, and the state of every zone after it. It never changes, so it can be planned again with other facts.</summary>
internal sealed record EventUpdate(Bulletin Bulletin, Mode Mode, UpdateKind Kind)
{
    /// <summary>A person has said that this uncertain bulletin is real.</summary>
    public bool IsConfirmed { get; init; }

    /// <summary>When it came, by this computer's clock, where that is known.</summary>
    public DateTimeOffset? Received { get; init; }

    /// <summary>Some or all of its alerts have no zones, and nobody has named them.</summary>
    public bool NeedsZones { get; init; }

    /// <summary>The forecaster has named zones that it did not list.</summary>
    public bool HasNamedZones { get; init; }

    /// <summary>For a test, the other products in which the same test has come.</summary>
    public IReadOnlyList<Bulletin> EarlierForms { get; init; } = [];

    /// <summary>What this bulletin changed, and every other alert that stands.</summary>
    public IReadOnlyList<ZoneAlert> Alerts { get; init; } = [];

    /// <summary>Zones that the bulletin lists to no effect.</summary>
    public IReadOnlyDictionary<ZoneId, SkipReason> Remarks { get; init; } = new Dictionary<ZoneId, SkipReason>();

    /// <summary>
    /// Keeps the activation of an earlier update whose plan was never released: its alerts stay listed, and new or changed, while they
    /// stand.
    /// </summary>
    public EventUpdate Owing(EventUpdate unreleased)
    {
        var owed = unreleased.Alerts.Where(alert => alert is { IsListed: true, Change: not Change.Cancelled })
            .ToDictionary(alert => alert.Zone);
        return this with
        {
            Alerts =
            [
                .. Alerts.Select(alert => alert.Change == Change.Cancelled || owed.GetValueOrDefault(alert.Zone) is not { } earlier ? alert
                    : alert.Change == Change.Continued && alert.Level == earlier.Level
                        ? alert with { Change = earlier.Change, Previous = earlier.Previous, IsListed = true }
                    : earlier.Change == Change.New ? alert with { Change = Change.New, Previous = null }
                    : alert),
            ],
        };
    }
}

internal enum UpdateKind
{
    /// <summary>Nothing below applies.</summary>
    Fresh,

    /// <summary>The same content as an earlier bulletin.</summary>
    Duplicate,

    /// <summary>The public or translated form of a segmented bulletin that has been seen.</summary>
    Companion,

    /// <summary>The whole copy of a bulletin that came damaged.</summary>
    Completion,

    /// <summary>One more part of a split bulletin, joined with those that came before it.</summary>
    FurtherPart,

    /// <summary>An alert that names coasts and no zones, whose segmented bulletin has not come.</summary>
    WithoutZones,
}

internal enum SkipReason
{
    /// <summary>A newer bulletin of the event has listed the zone.</summary>
    Late,

    /// <summary>The zone has had this news already.</summary>
    Copy,

    /// <summary>An alert stands that this bulletin cannot end or lower.</summary>
    Outranked,
}

/// <param name="IsListed">This bulletin names the zone. Only then can it be activated.</param>
internal sealed record ZoneAlert(ZoneId Zone, Level Level, Change Change, bool IsListed, Segment Segment, QuakeBulletins SameQuake)
{
    public Level? Previous { get; init; }

    public static ZoneAlert Of(ZoneId zone, ZoneListing listing, Change change) =>
        new(zone, listing.Level, change, true, listing.Segment, listing.Story.SameQuake);
}
