using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>One bulletin, and the state of every zone after it. It never changes, so it can be planned again with other facts.</summary>
internal sealed record EventUpdate(Bulletin Bulletin, Mode Mode, UpdateKind Kind)
{
    /// <summary>A person has said that this uncertain bulletin is real.</summary>
    public bool IsConfirmed { get; init; }

    /// <summary>Nothing of it goes on the air until a person confirms it. A drill's telephoned entry waits too, for the practice.</summary>
    public bool IsHeld => !IsConfirmed && (Mode == Mode.Uncertain || (Mode == Mode.Drill && Bulletin.IsByHand));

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
    public IReadOnlyDictionary<ZoneId, SkipReason> SkipReasons { get; init; } = new Dictionary<ZoneId, SkipReason>();

    /// <summary>
    /// Keeps the activation of an earlier update whose plan was never released: its alerts stay listed, and new or changed, while they
    /// stand.
    /// </summary>
    public EventUpdate Owing(EventUpdate unreleased)
    {
        var owed = unreleased.Alerts.Where(alert => alert is { IsListed: true, Change: not Change.Cancelled })
            .ToDictionary(alert => alert.Zone);
        return this with { Alerts = [.. Alerts.Select(alert => WithOwedChange(alert, owed.GetValueOrDefault(alert.Zone)))] };
    }

    /// <summary>The same state, with no zone to be activated.</summary>
    public EventUpdate WithNothingListed() => this with { Alerts = [.. Alerts.Select(alert => alert with { IsListed = false })] };

    private static ZoneAlert WithOwedChange(ZoneAlert alert, ZoneAlert? owed)
    {
        if (owed is null || alert.Change == Change.Cancelled)
        {
            return alert;
        }

        if (alert.Change == Change.Continued && alert.Level == owed.Level)
        {
            return alert with { Change = owed.Change, Previous = owed.Previous, IsListed = true };
        }

        // Listeners never heard the earlier level, so to them this one is new.
        return owed.Change == Change.New ? alert with { Change = Change.New, Previous = null } : alert;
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

    /// <summary>The zone has been told this already.</summary>
    Copy,

    /// <summary>An alert stands that this bulletin cannot end or lower.</summary>
    Outranked,

    /// <summary>The same alert has come both by telephone and in a bulletin. The script is written again, and is not toned again.</summary>
    Joined,
}
