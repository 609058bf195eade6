using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

internal enum FaultKind
{
    Journal,
    Disk,
    Inbox,
    Outbox,
    Contacts,
    Internal,
}

/// <summary>Something that keeps the desk from its work. It is not journalled, since the journal may be what failed.</summary>
internal sealed record DeskFault(FaultKind Kind, string Text, DateTimeOffset Since)
{
    public string Key => $"fault {Kind.Word()} {Since.ToUnixTimeSeconds()}";
}

/// <param name="IsUrgent">A real alert, or what may be one.</param>
internal sealed record DeskAlarm(string Key, string Text, ArrivalId? Event = null, bool IsUrgent = false);

/// <summary>The whole desk at one moment. Pages read it without a lock, so nothing slow can hold them up.</summary>
internal sealed record DeskSnapshot
{
    private const int MostZonesNamed = 5;

    private static readonly TimeSpan UnknownZonesMatter = TimeSpan.FromDays(1);

    public required long Version { get; init; }

    public required ActivePolicy Active { get; init; }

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

    public EventView? Find(ArrivalId? incident) => EventViews.FirstOrDefault(eventView => eventView.DeskEvent.Id == incident);

    /// <summary>The most urgent first, and then the newest.</summary>
    public IReadOnlyList<EventView> ActiveEvents(DateTimeOffset now) =>
        [.. EventViews.Where(eventView => eventView.IsActive && !OpenEvents.HasLapsed(eventView.DeskEvent, now)).Reverse()
            .OrderByDescending(eventView => eventView.Urgency)];

    /// <summary>What nobody has acknowledged, the most urgent first.</summary>
    public IReadOnlyList<DeskAlarm> Alarms(DateTimeOffset now)
    {
        var active = ActiveEvents(now);
        IEnumerable<DeskAlarm> all =
        [
            .. active.Where(eventView => eventView.IsPending)
                .Select(eventView => new DeskAlarm(AlarmKeys.Of(eventView.Arrival), eventView.Title, eventView.DeskEvent.Id, eventView.Urgency >= 4)),
            .. UnknownZoneAlarms(now),
            .. Faults.Select(fault => new DeskAlarm(fault.Key, "The desk has a fault")),
            .. Unreadable.Select(file => new DeskAlarm(AlarmKeys.Of(file), "A file could not be read")),
            .. active.SelectMany(eventView => eventView.Countdowns.Where(countdown => countdown.Due <= now).Select(countdown => new DeskAlarm(
                countdown.AlarmKey(eventView.DeskEvent),
                $"{(eventView.DeskEvent.IsDrill ? "Drill: " : "")}{countdown.Overdue}",
                eventView.DeskEvent.Id))),
            .. Messages.Where(message => message.Failure is not null)
                .Select(message => new DeskAlarm(
                    AlarmKeys.Of(message), $"The {message.What.Channel.Word()} to {message.What.Title} failed", message.Queued.Event)),
        ];
        return [.. all.Where(alarm => !Acknowledged.Contains(alarm.Key)).DistinctBy(alarm => alarm.Key)];
    }

    // Releasing the zones that are known does not answer for those that are not, so this alarm is one of its own.
    private IEnumerable<DeskAlarm> UnknownZoneAlarms(DateTimeOffset now)
    {
        var arrivals = Recent.Select(each => each.Arrival).Reverse();
        foreach (var arrival in arrivals.Where(each => each.UnknownZones.Count > 0 && now - each.Received < UnknownZonesMatter))
        {
            var more = arrival.UnknownZones.Count - MostZonesNamed;
            var zones = string.Join(", ", arrival.UnknownZones.Take(MostZonesNamed)) + (more > 0 ? $" and {more} more" : "");
            var openEvent = Find(arrival.Event) is { IsActive: true } ? arrival.Event : null;
            yield return new DeskAlarm(AlarmKeys.OfUnknownZones(arrival), $"An alert lists unknown zones: {zones}", openEvent, IsUrgent: true);
        }
    }
}
