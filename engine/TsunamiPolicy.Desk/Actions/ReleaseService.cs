using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>
/// Releases the current plan, corrects its words, or sends it again. Each method throws <see cref="ActionRefusedException"/> when that
/// may not be done, and <see cref="IOException"/> when nothing was sent because it could not be written.
/// </summary>
internal sealed class ReleaseService(DeskStore store, DraftService drafts, Dispatcher dispatcher)
{
    private DateTimeOffset Now => store.Clock.GetUtcNow();

    public void Release(ReleaseOrder order, string who) => SpeakThenSend(
        order,
        who,
        whyNot: eventView => ReleaseChecks.WhyNotReleasable(eventView, order, Now),
        choose: (_, edited) => edited.Choose(order.Transmitters, order.Products),
        send: (eventView, outgoing) =>
        {
            var warnings = order.AsSent(eventView.EditWarnings);
            Send(eventView, outgoing, RadioPurpose.Release, (spoken, files) =>
                new JournalEvent.Released(eventView.Arrival.Id, BroadcastsOf(spoken), ProductsOf(spoken), files, outgoing.Despite)
                {
                    Warnings = warnings,
                });
            QueueMessages(store.ViewOf(order.Revision.Event), order, who);
        });

    /// <summary>Puts the scripts as they now are in place of those on the air, with no header and no tone.</summary>
    public void Correct(DraftOrder order, string typedReason, string who)
    {
        var reason = TypedInput.Reason(typedReason);
        SpeakThenSend(
            order,
            who,
            whyNot: eventView => ReleaseChecks.WhyNotCorrectable(eventView, order, Now),
            choose: (deskEvent, edited) => new OnAirView(deskEvent, edited).AsCorrection(),
            send: (eventView, outgoing) =>
            {
                var warnings = order.AsSent(eventView.EditWarnings);
                Send(eventView, outgoing, RadioPurpose.Correction, (spoken, files) =>
                    new JournalEvent.Corrected(eventView.Arrival.Id, BroadcastsOf(spoken), files, reason, outgoing.Despite, warnings));
            });
    }

    /// <summary>Gives one transmitter the plan again, with its headers and its tone.</summary>
    public void Resend(DraftOrder order, CallSign transmitter, string typedReason, string who)
    {
        var reason = TypedInput.Reason(typedReason);
        SpeakThenSend(
            order,
            who,
            whyNot: eventView => ReleaseChecks.WhyNotResendable(eventView, order, transmitter, Now),
            choose: (deskEvent, edited) => new OnAirView(deskEvent, edited).AsResend(transmitter),
            send: (eventView, outgoing) => Send(eventView, outgoing, RadioPurpose.Resend, (spoken, files) =>
                new JournalEvent.Resent(eventView.Arrival.Id, BroadcastsOf(spoken), files, reason, outgoing.Despite)));
    }

    private static ValueList<SentBroadcast> BroadcastsOf(Plan spoken) => [.. spoken.Broadcasts.Select(SentBroadcast.Of)];

    private static ValueList<SentProduct> ProductsOf(Plan spoken) =>
        [.. spoken.Products.Select(product => new SentProduct(product.Code, product.Template, product.Language, product.Text))];

    private void SpeakThenSend(
        DraftOrder order,
        string who,
        Func<EventView, string?> whyNot,
        Func<DeskEvent, EditedPlan, Plan> choose,
        Action<EventView, Outgoing> send)
    {
        var seen = drafts.Edit(order, who);
        ActionRefusedException.ThrowIfAny(whyNot(seen));
        dispatcher.SpeakAhead(choose(seen.DeskEvent, seen.Edited));
        store.Change(() =>
        {
            // A bulletin may have come meanwhile, so every check is made again.
            var eventView = store.ViewOf(order.Revision.Event);
            var asSpoken = order with { Revision = PlanRevision.Of(seen), Page = null };
            ActionRefusedException.ThrowIfAny(ReleaseChecks.WhyOutOfDate(eventView, asSpoken) ?? whyNot(eventView));

            // Planned again, so that the headers and the products bear the time of the release.
            var signoff = new Signoff(Now, who);
            var edited = EditedPlan.Of(store.State.Active, eventView.DeskEvent, signoff.At);
            var chosen = choose(eventView.DeskEvent, edited);
            send(eventView, new Outgoing(chosen, edited.Plan.Broadcasts, signoff, eventView.ReasonForSecondCheck(signoff.At)));
        });
    }

    private void Send(
        EventView eventView, Outgoing outgoing, RadioPurpose purpose, Func<Plan, ValueList<string>, JournalEvent.Sending> describe)
    {
        var radio = new RadioRelease(store.State.Radio, $"{eventView.Arrival.Id}", outgoing.WholePlan) { Purpose = purpose };
        dispatcher.Send(eventView.DeskEvent, outgoing.Chosen, radio, outgoing.Signoff, describe);
    }

    private void QueueMessages(EventView eventView, ReleaseOrder order, string who)
    {
        try
        {
            foreach (var taskKey in order.Messages)
            {
                MessageQueue.Add(store, eventView, taskKey, who);
            }
        }
        catch (Exception failure) when (failure is IOException or ActionRefusedException)
        {
            // The release stands. The call stays on the list, and a fault of the journal is on the page.
        }
    }

    /// <param name="Despite">Why it needed a second check.</param>
    private sealed record Outgoing(Plan Chosen, IReadOnlyList<Broadcast> WholePlan, Signoff Signoff, string? Despite);
}
