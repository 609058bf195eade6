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
internal sealed record Fault(FaultKind Kind, string Text, DateTimeOffset Since)
{
    public string Key => $"fault {Kind.Word()} {Since.ToUnixTimeSeconds()}";
}

/// <param name="IsUrgent">A real alert, or what may be one.</param>
internal sealed record Alarm(string Key, string Text, ArrivalId? Event = null, bool IsUrgent = false);

/// <summary>The whole desk at one moment. Pages read it without a lock, so nothing slow can hold them up.</summary>
internal sealed record Board
{
    private const int MostZonesNamed = 5;

    private static readonly TimeSpan UnknownZonesMatter = TimeSpan.FromDays(1);

    public required long Version { get; init; }

    public required Rules Rules { get; init; }

    public required DateTimeOffset PolicySince { get; init; }

    /// <summary>Why the policy files as they are now are not in use.</summary>
    public required string? PolicyRefusal { get; init; }

    public required AddressBook Addresses { get; init; }

    /// <summary>The oldest first.</summary>
    public required IReadOnlyList<Sheet> Sheets { get; init; }

    /// <summary>The oldest first.</summary>
    public required IReadOnlyList<(Arrival Arrival, Plan Plan)> Recent { get; init; }

    public required IReadOnlyList<Unread> Unread { get; init; }

    public required IReadOnlyList<Message> Messages { get; init; }

    public required IReadOnlyList<Fault> Faults { get; init; }

    public required IReadOnlyList<string> Acknowledged { get; init; }

    public required Drill? Drill { get; init; }

    public required Happening.DrillRecorded? LastDrill { get; init; }

    /// <summary>Null when no drill is on record, so that one is due now.</summary>
    public DateOnly? DrillDue => LastDrill?.On.AddYears(1);

    public Sheet? Find(ArrivalId? incident) => Sheets.FirstOrDefault(sheet => sheet.Incident.Id == incident);

    /// <summary>The most urgent first, and then the newest.</summary>
    public IReadOnlyList<Sheet> Active(DateTimeOffset now) =>
        [.. Sheets.Where(sheet => sheet.IsActive && !Incidents.HasLapsed(sheet.Incident, now)).Reverse()
            .OrderByDescending(sheet => sheet.Urgency)];

    /// <summary>What nobody has acknowledged, the most urgent first.</summary>
    public IReadOnlyList<Alarm> Alarms(DateTimeOffset now)
    {
        var active = Active(now);
        IEnumerable<Alarm> all =
        [
            .. active.Where(sheet => sheet.IsPending)
                .Select(sheet => new Alarm(AlarmKeys.Of(sheet.Arrival), sheet.Title, sheet.Incident.Id, sheet.Urgency >= 4)),
            .. UnknownZoneAlarms(now),
            .. Faults.Select(fault => new Alarm(fault.Key, "The desk has a fault")),
            .. Unread.Select(file => new Alarm(AlarmKeys.Of(file), "A file could not be read")),
            .. active.SelectMany(sheet => sheet.Countdowns.Where(countdown => countdown.Due <= now).Select(countdown => new Alarm(
                countdown.AlarmKey(sheet.Incident),
                $"{(sheet.Incident.IsDrill ? "Drill: " : "")}{countdown.Overdue}",
                sheet.Incident.Id))),
            .. Messages.Where(message => message.Failure is not null)
                .Select(message => new Alarm(
                    AlarmKeys.Of(message), $"The {message.What.Channel.Word()} to {message.What.Title} failed", message.Queued.Event)),
        ];
        return [.. all.Where(alarm => !Acknowledged.Contains(alarm.Key)).DistinctBy(alarm => alarm.Key)];
    }

    // Releasing the zones that are known does not answer for those that are not, so this alarm is one of its own.
    private IEnumerable<Alarm> UnknownZoneAlarms(DateTimeOffset now)
    {
        var arrivals = Recent.Select(each => each.Arrival).Reverse();
        foreach (var arrival in arrivals.Where(each => each.UnknownZones.Count > 0 && now - each.Received < UnknownZonesMatter))
        {
            var more = arrival.UnknownZones.Count - MostZonesNamed;
            var zones = string.Join(", ", arrival.UnknownZones.Take(MostZonesNamed)) + (more > 0 ? $" and {more} more" : "");
            var openEvent = Find(arrival.Event) is { IsActive: true } ? arrival.Event : null;
            yield return new Alarm(AlarmKeys.OfUnknownZones(arrival), $"An alert lists unknown zones: {zones}", openEvent, IsUrgent: true);
        }
    }
}
