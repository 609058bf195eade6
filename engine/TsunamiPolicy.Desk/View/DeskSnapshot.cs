using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Desk.View;

/// <summary>The whole desk at one moment. Pages read it without a lock, so nothing slow can hold them up.</summary>
internal sealed record DeskSnapshot
{
    public required long Version { get; init; }

    public required ActivePolicy Active { get; init; }

    public required RadioHistory Radio { get; init; }

    public required DateTimeOffset PolicySince { get; init; }

    /// <summary>Why the policy files as they are now are not in use.</summary>
    public required string? PolicyRefusal { get; init; }

    public required AddressBook Addresses { get; init; }

    /// <summary>The oldest first.</summary>
    public required IReadOnlyList<EventView> EventViews { get; init; }

    /// <summary>The oldest first.</summary>
    public required IReadOnlyList<(Arrival Arrival, Plan Plan)> Recent { get; init; }

    public required IReadOnlyList<UnreadableFile> Unreadable { get; init; }

    public required IReadOnlyList<QueuedMessage> Messages { get; init; }

    public required IReadOnlyList<DeskFault> Faults { get; init; }

    public required IReadOnlyList<string> Acknowledged { get; init; }

    public required RunningDrill? Drill { get; init; }

    public required JournalEvent.DrillRecorded? LastDrill { get; init; }

    /// <summary>Null when no drill is on record, so that one is due now.</summary>
    public DateOnly? DrillDue => LastDrill?.On.AddYears(1);

    /// <summary>The last one that was no drill's.</summary>
    public Arrival? LastBulletin =>
        Recent.Select(each => each.Arrival).LastOrDefault(arrival => arrival is { Bulletin.IsByHand: false, Mode: not Mode.Drill });

    /// <summary>The levels that stand here, really or in the drill, the highest first.</summary>
    public IReadOnlyList<Level> StandingLevels =>
    [
        .. EventViews.Where(eventView => eventView.DeskEvent.AlertStands)
            .SelectMany(eventView => eventView.Arrival.Standing)
            .Select(alert => alert.Level)
            .Distinct()
            .OrderDescending(),
    ];

    public bool IsDrillDue(DateOnly today) => DrillDue is null || DrillDue <= today;

    public EventView? Find(DeskEventId? eventId) => EventViews.FirstOrDefault(eventView => eventView.DeskEvent.Id == eventId);

    /// <summary>The open event whose current plan is that arrival's.</summary>
    public EventView? FindCurrent(Arrival arrival) => Find(arrival.Event) is { } open && open.Arrival.Id == arrival.Id ? open : null;

    /// <summary>The most urgent first, and then the newest.</summary>
    public IReadOnlyList<EventView> ActiveEvents(DateTimeOffset now) =>
    [
        .. EventViews
            .Where(eventView => eventView.IsActive && !OpenEvents.HasLapsed(eventView.DeskEvent, now))
            .Reverse()
            .OrderByDescending(eventView => eventView.Urgency),
    ];

    /// <summary>An alert that nobody has acknowledged takes the page, whichever event was asked for. Null when all is calm.</summary>
    public EventView? EventToShow(DeskEventId? asked, DateTimeOffset now)
    {
        var urgent = Alarms(now).FirstOrDefault(alarm => alarm.IsUrgent);
        if ((Find(urgent?.Event) ?? Find(asked)) is { } eventView)
        {
            return eventView;
        }

        return ActiveEvents(now) is [var mostUrgent, ..] ? mostUrgent : null;
    }

    /// <summary>What nobody has acknowledged, the most urgent first.</summary>
    public IReadOnlyList<DeskAlarm> Alarms(DateTimeOffset now) =>
        [.. AlarmFinder.All(this, now).Where(alarm => !Acknowledged.Contains(alarm.Key)).DistinctBy(alarm => alarm.Key)];

    /// <summary>The most urgent first.</summary>
    public IReadOnlyList<OutstandingBroadcast> Outstanding(DateTimeOffset now) =>
        [.. ActiveEvents(now).Select(OutstandingBroadcast.Of).OfType<OutstandingBroadcast>()];

    /// <summary>The calls for which a release can send a message too.</summary>
    public IEnumerable<OpenTask> CallsToMessage(EventView eventView) =>
        eventView.DeskEvent.Tasks
            .Where(open => open is { Done: null, Messaged: null, Task: { Retraction: null, Post: null } })
            .Where(open => Addresses.ChannelsOf(open.Task).Count > 0);

    public bool CanMessage(EventView eventView, DeskTask call) =>
        eventView.CanPassOn(call)
        && Addresses.ChannelsOf(call).Count > 0
        && UndeliveredMessage(eventView, call) is null or { IsGivenUp: true };

    public QueuedMessage? UndeliveredMessage(EventView eventView, DeskTask call) =>
        Messages.FirstOrDefault(message => message.What.Duty == call.Key && message.Queued.Event == eventView.DeskEvent.Id);
}
