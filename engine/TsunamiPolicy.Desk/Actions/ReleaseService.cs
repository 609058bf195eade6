using System.Globalization;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Editing and releasing. Each method throws <see cref="ActionRefusedException"/> when it may not be done.</summary>
internal sealed class ReleaseService(DeskStore store, SpeechCache speechCache, Outbox outbox)
{
    /// <param name="edits">Null for a part puts its draft back.</param>
    /// <returns>The plan as it now is.</returns>
    public EventView Edit(PlanRevision revision, IReadOnlyDictionary<string, string?> edits, string who) => store.Change(() =>
    {
        var eventView = Current(revision);
        var cleaned = edits.Select(edit => (edit.Key, Text: edit.Value is null ? null : TypedInput.Edit(edit.Value))).ToList();
        if (cleaned.Exists(edit => eventView.Edited.Parts.All(part => part.Key != edit.Key)))
        {
            throw new ActionRefusedException("The plan no longer has the text that you edited. Look it over again.");
        }

        foreach (var (part, text) in cleaned)
        {
            store.Append(new JournalEvent.Edited(revision.Arrival, part, text), who, revision.Event);
        }

        return store.ViewOf(revision.Event);
    });

    /// <exception cref="IOException">Nothing was released, since it could not be written.</exception>
    public void Release(ReleaseOrder order, string who)
    {
        var eventView = Edit(order.Revision, order.Edits, who);
        Check(eventView, order);

        // Speech is the one slow step. Outside the lock, it cannot keep a newer bulletin waiting.
        SpeakAhead(eventView.Edited.Choose(order.Transmitters, products: []));

        store.Change(() =>
        {
            // A bulletin may have come meanwhile, so every check is made again.
            var current = Current(PlanRevision.Of(eventView));
            Check(current, order);
            Send(current, order, who);
            QueueMessages(current, order, who);
        });
    }

    /// <summary>Moves into the outbox whatever is journalled and still staged. Use it within a change.</summary>
    public void Deliver()
    {
        try
        {
            outbox.Deliver(entry => (store.Journal.Find(entry)?.What as JournalEvent.Released)?.Files ?? []);
            store.Report(FaultKind.Outbox, null);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            store.Report(
                FaultKind.Outbox,
                $"A release has NOT reached the outbox. It waits in the staging folder, and is being tried again. {failure.Message}");
        }
    }

    private static SentBroadcast AsSent(Broadcast broadcast) => new(
        broadcast.Transmitter.Id,
        broadcast.Language,
        broadcast.Level,
        broadcast.IsCancellation,
        [.. broadcast.Headers],
        broadcast.Tone,
        broadcast.Minutes,
        broadcast.Script.Text,
        [.. broadcast.Audio]);

    private static SentProduct AsSent(Product product) => new(product.Code, product.Template, product.Language, product.Text);

    private EventView Current(PlanRevision seen)
    {
        var eventView = store.ViewOf(seen.Event);
        ActionRefusedException.ThrowIfAny(ReleaseChecks.WhyOutOfDate(eventView, seen));
        return eventView;
    }

    private void Check(EventView eventView, ReleaseOrder order) =>
        ActionRefusedException.ThrowIfAny(ReleaseChecks.WhyNotReleasable(eventView, order, store.Clock.GetUtcNow()));

    private void SpeakAhead(Plan plan)
    {
        var voices = speechCache.VoicesOf(plan.Office);
        var differentScripts = plan.Broadcasts.DistinctBy(broadcast => broadcast.Script.Text);
        Parallel.ForEach(differentScripts, broadcast => voices.Of(broadcast));
    }

    private void Send(EventView eventView, ReleaseOrder order, string who)
    {
        var deskEvent = eventView.DeskEvent;
        var active = store.State.Active;
        var now = store.Clock.GetUtcNow();
        var entry = store.Journal.Head.Number + 1;
        var prefix = $"{now.UtcDateTime.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}-{entry}";

        // Planned again, so that the headers and the products bear the time of the release.
        var edited = EditedPlan.Of(active, deskEvent, now);
        var plan = edited.Choose(order.Transmitters, order.Products);
        var radio = new RadioRelease(store.State.Radio, $"{eventView.Arrival.Id}", edited.Plan.Broadcasts);
        var made = PlanFiles.Make(plan, prefix, speechCache.VoicesOf(active.Office), active.Area.Atlas, radio);
        var released = new JournalEvent.Released(
            eventView.Arrival.Id,
            [.. made.Plan.Broadcasts.Select(AsSent)],
            [.. made.Plan.Products.Select(AsSent)],
            [.. made.Files.Select(file => file.Name)],
            eventView.ReasonForSecondCheck(now))
        {
            Radio = [.. made.Plan.RadioMessages.Select(message => SentRadioMessage.Of(message, plan.Mode))],
        };
        outbox.Stage(entry, deskEvent.IsDrill, made.Files, commit: () => store.Append(released, who, deskEvent.Id, at: now));
        Deliver();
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
}
