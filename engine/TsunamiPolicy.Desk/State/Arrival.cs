using System.Collections.Immutable;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.State;

/// <summary>A bulletin or a felt quake as the desk took it: all that planning it needs, but for what the forecaster adds.</summary>
internal sealed record Arrival(ArrivalId Id, DateTimeOffset Received, Mode Mode)
{
    public DeskEventId? Event { get; init; }

    /// <summary>The text in which it came, without any wrapping.</summary>
    public string Text { get; init; } = "";

    /// <summary>With whatever the office has not released carried over. Null for a felt quake.</summary>
    public EventUpdate? Update { get; init; }

    /// <summary>The update before anything was carried over. Null where nothing could be.</summary>
    public EventUpdate? AsIssued { get; init; }

    /// <summary>The same for each transmitter, since one that was unticked is owed more than the others.</summary>
    public ImmutableDictionary<CallSign, EventUpdate> ByTransmitter { get; init; } = [];

    public FeltQuake? Felt { get; init; }

    /// <summary>The alerts in zones that concern the office.</summary>
    public IReadOnlyList<ZoneAlert> Local { get; init; } = [];

    /// <summary>Zones of the office's own states that are under its alerts and that the geography lacks.</summary>
    public IReadOnlyList<ZoneId> UnknownZones { get; init; } = [];

    /// <summary>It begins, changes or ends an alert here, so calls that were made are due again.</summary>
    public bool IsNews { get; init; }

    /// <summary>Zero for a drill, a test or a felt quake.</summary>
    public ArrivalTiming Timing { get; init; }

    /// <summary>The last time that the clock changed its plan.</summary>
    public TimeChange? TimeChange { get; init; }

    /// <summary>The moment at which its plan takes the facts that change with time.</summary>
    public DateTimeOffset JudgedAt => TimeChange?.Moment.At ?? Received;

    /// <summary>How far this computer's clock is ahead of the times that its bulletin gives.</summary>
    public TimeSpan ClockAhead => ByOurClock(Received) - Received;

    public Bulletin? Bulletin => Update?.Bulletin;

    public bool IsHeld => Update?.IsHeld == true;

    public bool IsByHand => Bulletin?.IsByHand == true;

    public IEnumerable<ZoneAlert> Standing => Local.Where(alert => alert.Change != Change.Cancelled);

    /// <summary>A time that a bulletin gives, by this computer's clock.</summary>
    public DateTimeOffset ByOurClock(DateTimeOffset time)
    {
        // A drill can replay bulletins of any date, and no bulletin was issued after it came.
        var sinceIssue = Received - (Bulletin?.Issued ?? Received);
        return time + (Mode == Mode.Drill || Timing.ClockAhead > sinceIssue ? sinceIssue : Timing.ClockAhead);
    }

    public Arrival AfterClockStep(TimeSpan step) => this with
    {
        Received = Received + step,
        Timing = Timing with { ClockAhead = Timing.ClockAhead + step },
        TimeChange = TimeChange is null ? null : TimeChange with { Moment = TimeChange.Moment.AfterClockStep(step) },
    };
}
