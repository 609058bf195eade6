using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

/// <summary>Lists all that should sound the alarm, acknowledged or not, the most urgent first.</summary>
internal static class AlarmFinder
{
    private const int MostZonesNamed = 5;

    private static readonly TimeSpan UnknownZonesLast = TimeSpan.FromDays(1);

    public static IEnumerable<DeskAlarm> All(DeskSnapshot snapshot, DateTimeOffset now)
    {
        var active = snapshot.ActiveEvents(now);
        return
        [
            .. active.Where(eventView => eventView.IsPending).Select(OfPendingPlan),
            .. OfOutstanding(snapshot, now),
            .. active.SelectMany(OfTimeChange),
            .. OfUnknownZones(snapshot, now),
            .. snapshot.Faults.Select(OfFault),
            .. snapshot.Unreadable.Select(file => new DeskAlarm(AlarmKeys.Of(file), "A file could not be read")),
            .. active.SelectMany(eventView => OfOverdue(eventView, now)),
            .. snapshot.Messages.Where(message => message.Failure is not null).Select(OfFailedMessage),
        ];
    }

    private static DeskAlarm OfPendingPlan(EventView eventView) =>
        new(AlarmKeys.Of(eventView.Arrival), eventView.Title, eventView.DeskEvent.Id, eventView.Urgency >= EventUrgency.Uncertain);

    private static IEnumerable<DeskAlarm> OfOutstanding(DeskSnapshot snapshot, DateTimeOffset now) =>
        from outstanding in snapshot.Outstanding(now)
        let eventView = outstanding.EventView
        let isFirstAlarmSounding = eventView.IsPending && !snapshot.Acknowledged.Contains(AlarmKeys.Of(eventView.Arrival))
        where !isFirstAlarmSounding && outstanding.SoundsAt(snapshot.Addresses.Alarm) <= now
        select new DeskAlarm(outstanding.AlarmKey, outstanding.Text, eventView.DeskEvent.Id, eventView.Urgency >= EventUrgency.Uncertain);

    // A plan that must be released again has the alarm of any new plan, and one that only asks less needs none.
    private static IEnumerable<DeskAlarm> OfTimeChange(EventView eventView)
    {
        if (eventView.Arrival.TimeChange is { What: { NeedsRelease: false, Gained.Count: > 0 } } change)
        {
            var text = $"{Words.If(eventView.DeskEvent.IsDrill, "Drill: ")}The plan has changed with the time";
            yield return new DeskAlarm($"time {change.Moment.Entry}", text, eventView.DeskEvent.Id);
        }
    }

    private static DeskAlarm OfFault(DeskFault fault) =>
        new(fault.Key, fault.Kind == FaultKind.FeedSilence ? "Every feed is silent" : "The desk has a fault");

    private static DeskAlarm OfFailedMessage(QueuedMessage message) =>
        new(AlarmKeys.Of(message), $"The {message.What.Channel.Word()} to {message.What.Title} failed", message.Queued.Event);

    private static IEnumerable<DeskAlarm> OfOverdue(EventView eventView, DateTimeOffset now)
    {
        var deskEvent = eventView.DeskEvent;
        var prefix = deskEvent.IsDrill ? "Drill: " : "";
        return eventView.Countdowns
            .Where(countdown => countdown.Due <= now)
            .Select(countdown => new DeskAlarm(countdown.AlarmKey(deskEvent), prefix + countdown.Overdue, deskEvent.Id));
    }

    // Releasing the zones that are known does not answer for those that are not, so this alarm is one of its own.
    private static IEnumerable<DeskAlarm> OfUnknownZones(DeskSnapshot snapshot, DateTimeOffset now)
    {
        var arrivals = snapshot.Recent.Select(each => each.Arrival).Reverse();
        foreach (var arrival in arrivals.Where(each => each.UnknownZones.Count > 0 && now - each.Received < UnknownZonesLast))
        {
            var named = string.Join(", ", arrival.UnknownZones.Take(MostZonesNamed));
            var more = arrival.UnknownZones.Count - MostZonesNamed;
            var zones = more > 0 ? $"{named} and {more} more" : named;
            var openEvent = snapshot.Find(arrival.Event) is { IsActive: true } ? arrival.Event : null;
            var key = AlarmKeys.OfUnknownZones(arrival);
            yield return new DeskAlarm(key, $"An alert lists unknown zones: {zones}", openEvent, IsUrgent: true);
        }
    }
}
