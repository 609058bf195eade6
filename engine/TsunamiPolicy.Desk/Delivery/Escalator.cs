using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Tells the contacts that the office lists when a required broadcast is not getting on the air. It never releases.</summary>
internal sealed class Escalator(DeskStore store, OpenPages pages)
{
    public void TellWhatIsDue()
    {
        if (FindDue(store.Snapshot).Count == 0)
        {
            return;
        }

        // Found again under the lock, since someone may have acted meanwhile.
        store.Change(() => FindDue(store.Snapshot).ForEach(Tell));
    }

    private List<OutstandingBroadcast> FindDue(DeskSnapshot snapshot)
    {
        var settings = snapshot.Addresses.Alarm;
        if (settings.Tell.Count == 0 || snapshot.Faults.Any(fault => fault.Kind == FaultKind.Journal))
        {
            return [];
        }

        var now = store.Clock.GetUtcNow();
        return
        [
            .. snapshot.Outstanding(now)
                .Where(outstanding => !outstanding.DeskEvent.IsDrill && !outstanding.DeskEvent.Escalations.Contains(outstanding.Subject))
                .Where(outstanding => !pages.IsAnyOpen || outstanding.Since.At + settings.TellAfter <= now),
        ];
    }

    private void Tell(OutstandingBroadcast outstanding)
    {
        var plan = outstanding.EventView.Plan;
        var eventId = outstanding.DeskEvent.Id;
        var contacts = store.Addresses.Alarm.Tell;
        var subject = $"{outstanding.Text} (NWS {plan.Office.Name})";
        var account = Describe(outstanding);
        var text = $"{account}\n\nThe desk sends nothing by itself. Call the office, or open its duty desk.\n";

        // The messages come first, so that a crash can repeat one but cannot lose it.
        foreach (var contact in contacts)
        {
            var title = plan.Policy.Contacts.FirstOrDefault(known => known.Id == contact)?.Title ?? $"{contact}";
            foreach (var channel in store.Addresses.Contacts[contact].Channels())
            {
                store.Append(new JournalEvent.MessageQueued(contact, title, channel, subject, text, plan.Mode, Duty: ""), eventId: eventId);
            }
        }

        store.Append(new JournalEvent.Escalated(outstanding.Subject, account, [.. contacts]), eventId: eventId);
    }

    private string Describe(OutstandingBroadcast outstanding)
    {
        var eventView = outstanding.EventView;
        var since = $"{outstanding.Since.At.UtcDateTime:HH:mm} UTC";
        var transmitters = Words.List(outstanding.Transmitters, "or");
        var state = outstanding.IsReleased
            ? $"It was released at {since}, and nobody has confirmed hearing it on {transmitters}."
            : $"It has been required since {since}, and has not been released to {transmitters}.";
        var doubt = Words.If(eventView.Arrival.IsHeld, " Nobody has confirmed that it is real.");
        var noPage = Words.If(!pages.IsAnyOpen, " No page of the desk is open, so no alarm is sounding.");
        return $"{PlanTitles.WithSource(eventView.Plan)}. {state}{doubt}{noPage}";
    }
}
