using System.Globalization;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Which plan a person was looking at when they acted.</summary>
internal sealed record PlanRevision(ArrivalId Event, ArrivalId Arrival, long Revision)
{
    public static PlanRevision Of(EventView eventView) => new(eventView.DeskEvent.Id, eventView.Arrival.Id, eventView.Revision);
}

internal sealed record ReleaseOrder(PlanRevision Revision, IReadOnlyList<CallSign> Transmitters, IReadOnlyList<string> Products)
{
    /// <summary>Text that was typed and not yet saved, by the key of its part.</summary>
    public IReadOnlyDictionary<string, string?> Edits { get; init; } = new Dictionary<string, string?>();

    /// <summary>The keys of the calls to send a message for as well.</summary>
    public IReadOnlyList<string> Messages { get; init; } = [];

    public bool ConfirmsDoubt { get; init; }
}

/// <summary>Editing and releasing. Each method throws <see cref="ActionRefusedException"/> when it may not be done.</summary>
internal sealed class ReleaseService(DeskStore store, SpeechCache speechCache, Outbox outbox)
{
    /// <summary>The part of a plan that a release sends.</summary>
    public static Plan Choose(EditedPlan draft, IEnumerable<CallSign> transmitters, IEnumerable<string> products) => draft.Plan with
    {
        Broadcasts = [.. draft.Plan.Broadcasts.Where(broadcast => transmitters.Contains(broadcast.Transmitter.Id))],
        Products = [.. draft.Products.Where(product => products.Contains(product.Key)).SelectMany(product => product.Texts)
            .Select(text => text.Product)],
    };

    /// <param name="edits">Null for a part puts its draft back.</param>
    /// <returns>The plan as it now is.</returns>
    public EventView Edit(PlanRevision revision, IReadOnlyDictionary<string, string?> edits, string who) => store.Change(() =>
    {
        var eventView = Current(revision);
        var cleaned = edits.Select(edit => (edit.Key, Text: edit.Value is null ? null : Checked(edit.Value))).ToList();
        if (cleaned.Exists(edit => eventView.Edited.Parts.All(part => part.Key != edit.Key)))
        {
            throw new ActionRefusedException("The plan no longer has the text that you edited. Look it over again.");
        }

        cleaned.ForEach(edit => store.Append(new JournalEvent.Edited(revision.Arrival, edit.Key, edit.Text), who, revision.Event));
        return store.SheetOf(revision.Event);
    });

    /// <exception cref="IOException">Nothing was released, since it could not be written.</exception>
    public void Release(ReleaseOrder order, string who)
    {
        var edited = Edit(order.Revision, order.Edits, who);
        Check(edited, order);

        // Speech is the one slow step. Outside the lock, it cannot keep a newer bulletin waiting.
        var voices = speechCache.VoicesOf(edited.Plan.Office);
        Parallel.ForEach(Choose(edited.Edited, order.Transmitters, []).Broadcasts.DistinctBy(each => each.Script.Text), broadcast =>
            voices.Of(broadcast));
        store.Change(() => Send(Current(PlanRevision.Of(edited)), order, who));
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

    private static string Checked(string typed) =>
        typed.Length > TextParts.LongestEdit ? throw new ActionRefusedException($"A text can have at most {TextParts.LongestEdit:N0} characters.")
        : TextParts.Clean(typed) is var text && text.Any(char.IsLetterOrDigit) ? text
        : throw new ActionRefusedException("A text cannot be empty. To leave it out, untick it.");

    private EventView Current(PlanRevision revision)
    {
        var eventView = store.SheetOf(revision.Event);
        return eventView.Arrival.Id != revision.Arrival
            ? throw new ActionRefusedException("A newer bulletin has replaced that plan, so nothing was sent. This is the new plan.")
            : eventView.Revision == revision.Revision ? eventView
            : eventView.DeskEvent.Releases.Find(release => release.Entry > revision.Revision) is { } first
                ? throw new ActionRefusedException(
                    $"Already released by {first.Signoff.Who} at {first.Signoff.At.UtcDateTime:HH:mm:ss} UTC. Nothing was sent again.")
            : throw new ActionRefusedException("The plan changed a moment ago, so nothing was sent. Look it over and try again.");
    }

    private void Check(EventView eventView, ReleaseOrder order)
    {
        var refusal = eventView.Arrival.IsHeld ? "This bulletin may be a test. Confirm that it is real first."
            : eventView.DeskEvent.IsOvertaken ? "An alert has come since, so this plan can no longer be released."
            : order.Transmitters.Count + order.Products.Count == 0 ? "Nothing is ticked, so nothing was released."
            : order.Transmitters.Except(eventView.Waiting.Select(each => each.Id)).FirstOrDefault() is { } done
                ? $"Nothing is waiting for {done}, so nothing was sent."
            : order.Products.Except(eventView.Edited.Products.Select(each => each.Key)).Any() ? "The plan has no such product."
            : eventView.Doubt(store.Clock.GetUtcNow()) is { } doubt && !order.ConfirmsDoubt
                ? $"{doubt} To send it all the same, tick the box that says so."
            : null;
        if (refusal is not null)
        {
            throw new ActionRefusedException(refusal);
        }
    }

    private void Send(EventView eventView, ReleaseOrder order, string who)
    {
        Check(eventView, order);
        var (now, active, entry) = (store.Clock.GetUtcNow(), store.State.Active, store.Journal.Head.Number + 1);
        var prefix = $"{now.UtcDateTime.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}-{entry}";
        var plan = Choose(EditedPlan.Of(active, eventView.DeskEvent, now), order.Transmitters, order.Products);
        var made = PlanFiles.Make(plan, prefix, speechCache.VoicesOf(active.Office), active.Area.Atlas);
        var released = new JournalEvent.Released(
            eventView.Arrival.Id,
            [.. made.Plan.Broadcasts.Select(each => new SentBroadcast(
                each.Transmitter.Id, each.Language, each.Level, each.IsCancellation, [.. each.Headers], each.Tone, each.Minutes,
                each.Script.Text, [.. each.Audio]))],
            [.. made.Plan.Products.Select(each => new SentProduct(each.Code, each.Template, each.Language, each.Text))],
            [.. made.Files.Select(file => file.Name)],
            eventView.Doubt(now));
        outbox.Stage(entry, eventView.DeskEvent.IsDrill, made.Files, () => store.Append(released, who, eventView.DeskEvent.Id, at: now));
        Deliver();
        try
        {
            order.Messages.ToList().ForEach(duty => MessageSender.Queue(store, eventView, duty, who));
        }
        catch (Exception failure) when (failure is IOException or ActionRefusedException)
        {
            // The release stands. The call stays on the list, and a fault of the journal is on the page.
        }
    }
}
