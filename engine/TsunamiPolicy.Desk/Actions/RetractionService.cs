using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Takes a plan that was sent in error off the air, and says so.</summary>
internal sealed class RetractionService(DeskStore store, Dispatcher dispatcher)
{
    /// <summary>Null when the event has no such plan to retract.</summary>
    public RetractionView? Preview(DeskEventId? eventId, ArrivalId? arrival) => store.Read(() => Find(eventId, arrival));

    /// <exception cref="ActionRefusedException">It may not be done.</exception>
    /// <exception cref="IOException">Nothing was sent, since it could not be written.</exception>
    public void Retract(RetractionOrder order, string who)
    {
        var reason = TypedInput.Reason(order.Reason);
        dispatcher.SpeakAhead(store.Read(() => Checked(order)).Plan);
        store.Change(() =>
        {
            var retraction = Checked(order);
            var plan = retraction.Plan;
            var radio = new RadioRelease(store.State.Radio, $"{order.Arrival}", plan.Broadcasts) { Purpose = RadioPurpose.Retraction };
            var deskEvent = retraction.EventView.DeskEvent;
            dispatcher.Send(deskEvent, plan, radio, new Signoff(plan.At, who), (spoken, files) => new JournalEvent.Retracted(
                order.Arrival,
                [.. spoken.Broadcasts.Select(SentBroadcast.Of)],
                files,
                reason,
                AlertStands: retraction.Standing.Count > 0,
                [.. retraction.Scripts],
                [.. DutiesOf(retraction)]));
        });
    }

    private static IEnumerable<DeskTask> DutiesOf(RetractionView retraction)
    {
        var sent = retraction.Sent;
        var when = $"{sent.First.At.UtcDateTime:HH:mm} UTC";
        var stands = Words.List(retraction.Standing.Select(level => level.Word()), "and");
        var remarks = $"Tell them that the {sent.Title} of {when} is retracted."
            + Words.If(stands.Length > 0, $" The {stands} still stands.");
        DeskTask NewTask(string text) =>
            new(Digest.Short($"retraction {sent.Releases[^1].Entry} {text}"), text, Strength.Must, "retraction");

        foreach (var told in retraction.Told)
        {
            var call = told.Call ?? new CallDetails(Name.None, Phone: null, Means: null, Backup: null, AfterHours: [], Remarks: "");
            yield return NewTask(told.Party) with
            {
                Call = call with { Remarks = remarks },
                Retraction = string.Join("\n\n", retraction.Scripts.Select(script => script.Text)),
            };
        }

        foreach (var product in sent.Products)
        {
            yield return NewTask($"Correct the {product} that went out with the retracted message of {when}.");
        }
    }

    private RetractionView? Find(DeskEventId? eventId, ArrivalId? arrival)
    {
        if (store.State.OpenEvents.Find(eventId) is not { } deskEvent)
        {
            return null;
        }

        var eventView = store.ViewOf(deskEvent.Id);
        var sent = eventView.OnAir.SentPlans.FirstOrDefault(each => each.Arrival == arrival);
        return sent is null ? null : new RetractionPlanner(store.State, eventView, sent, store.Clock.GetUtcNow()).Plan();
    }

    private RetractionView Checked(RetractionOrder order)
    {
        if (Find(order.Event, order.Arrival) is not { } retraction)
        {
            throw new ActionRefusedException("That has been retracted already, or its event is closed. Nothing was sent.");
        }

        if (retraction.Digest != order.Seen)
        {
            throw new ActionRefusedException("The event changed a moment ago, so nothing was sent. Read the retraction again.");
        }

        if (retraction.Standing.Count > 0 && !order.IsConfirmedTwice)
        {
            throw new ActionRefusedException("An alert still stands. To retract this all the same, tick the box that says so.");
        }

        return retraction;
    }
}
