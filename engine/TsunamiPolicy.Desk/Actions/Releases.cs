using System.Globalization;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Which plan a person was looking at when they acted.</summary>
internal sealed record Seen(ArrivalId Event, ArrivalId Arrival, long Revision)
{
    public static Seen Of(Sheet sheet) => new(sheet.Incident.Id, sheet.Arrival.Id, sheet.Revision);
}

internal sealed record ReleaseOrder(Seen Seen, IReadOnlyList<CallSign> Transmitters, IReadOnlyList<string> Products)
{
    /// <summary>Text that was typed and not yet saved, by the key of its part.</summary>
    public IReadOnlyDictionary<string, string?> Edits { get; init; } = new Dictionary<string, string?>();

    /// <summary>The keys of the calls to send a message for as well.</summary>
    public IReadOnlyList<string> Messages { get; init; } = [];

    public bool ConfirmsDoubt { get; init; }
}

/// <summary>Editing and releasing. Each method throws <see cref="RefusedException"/> when it may not be done.</summary>
internal sealed class Releases(Ledger ledger, Studio studio, Outbox outbox)
{
    /// <summary>The part of a plan that a release sends.</summary>
    public static Plan Choose(Draft draft, IEnumerable<CallSign> transmitters, IEnumerable<string> products) => draft.Plan with
    {
        Broadcasts = [.. draft.Plan.Broadcasts.Where(broadcast => transmitters.Contains(broadcast.Transmitter.Id))],
        Products = [.. draft.Products.Where(product => products.Contains(product.Key)).SelectMany(product => product.Texts)
            .Select(text => text.Product)],
    };

    /// <param name="edits">Null for a part puts its draft back.</param>
    /// <returns>The plan as it now is.</returns>
    public Sheet Edit(Seen seen, IReadOnlyDictionary<string, string?> edits, string who) => ledger.Change(() =>
    {
        var sheet = Current(seen);
        var cleaned = edits.Select(edit => (edit.Key, Text: edit.Value is null ? null : Checked(edit.Value))).ToList();
        if (cleaned.Exists(edit => sheet.Draft.Parts.All(part => part.Key != edit.Key)))
        {
            throw new RefusedException("The plan no longer has the text that you edited. Look it over again.");
        }

        cleaned.ForEach(edit => ledger.Append(new Happening.Edited(seen.Arrival, edit.Key, edit.Text), who, seen.Event));
        return ledger.SheetOf(seen.Event);
    });

    /// <exception cref="IOException">Nothing was released, since it could not be written.</exception>
    public void Release(ReleaseOrder order, string who)
    {
        var edited = Edit(order.Seen, order.Edits, who);
        Check(edited, order);

        // Speech is the one slow step. Outside the lock, it cannot keep a newer bulletin waiting.
        var voices = studio.VoicesOf(edited.Plan.Office);
        Parallel.ForEach(Choose(edited.Draft, order.Transmitters, []).Broadcasts.DistinctBy(each => each.Script.Text), broadcast =>
            voices.Of(broadcast));
        ledger.Change(() => Send(Current(Seen.Of(edited)), order, who));
    }

    /// <summary>Moves into the outbox whatever is journalled and still staged. Use it within a change.</summary>
    public void Deliver()
    {
        try
        {
            outbox.Deliver(entry => (ledger.Journal.Find(entry)?.What as Happening.Released)?.Files ?? []);
            ledger.Report(FaultKind.Outbox, null);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            ledger.Report(
                FaultKind.Outbox,
                $"A release has NOT reached the outbox. It waits in the staging folder, and is being tried again. {failure.Message}");
        }
    }

    private static string Checked(string typed) =>
        typed.Length > TextParts.LongestEdit ? throw new RefusedException($"A text can have at most {TextParts.LongestEdit:N0} characters.")
        : TextParts.Clean(typed) is var text && text.Any(char.IsLetterOrDigit) ? text
        : throw new RefusedException("A text cannot be empty. To leave it out, untick it.");

    private Sheet Current(Seen seen)
    {
        var sheet = ledger.SheetOf(seen.Event);
        return sheet.Arrival.Id != seen.Arrival
            ? throw new RefusedException("A newer bulletin has replaced that plan, so nothing was sent. This is the new plan.")
            : sheet.Revision == seen.Revision ? sheet
            : sheet.Incident.Releases.Find(release => release.Entry > seen.Revision) is { } first
                ? throw new RefusedException(
                    $"Already released by {first.Mark.Who} at {first.Mark.At.UtcDateTime:HH:mm:ss} UTC. Nothing was sent again.")
            : throw new RefusedException("The plan changed a moment ago, so nothing was sent. Look it over and try again.");
    }

    private void Check(Sheet sheet, ReleaseOrder order)
    {
        var refusal = sheet.Arrival.IsHeld ? "This bulletin may be a test. Confirm that it is real first."
            : sheet.Incident.IsOvertaken ? "An alert has come since, so this plan can no longer be released."
            : order.Transmitters.Count + order.Products.Count == 0 ? "Nothing is ticked, so nothing was released."
            : order.Transmitters.Except(sheet.Waiting.Select(each => each.Id)).FirstOrDefault() is { } done
                ? $"Nothing is waiting for {done}, so nothing was sent."
            : order.Products.Except(sheet.Draft.Products.Select(each => each.Key)).Any() ? "The plan has no such product."
            : sheet.Doubt(ledger.Clock.GetUtcNow()) is { } doubt && !order.ConfirmsDoubt
                ? $"{doubt} To send it all the same, tick the box that says so."
            : null;
        if (refusal is not null)
        {
            throw new RefusedException(refusal);
        }
    }

    private void Send(Sheet sheet, ReleaseOrder order, string who)
    {
        Check(sheet, order);
        var (now, rules, entry) = (ledger.Clock.GetUtcNow(), ledger.State.Rules, ledger.Journal.Head.Number + 1);
        var prefix = $"{now.UtcDateTime.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}-{entry}";
        var plan = Choose(Draft.Of(rules, sheet.Incident, now), order.Transmitters, order.Products);
        var made = PlanFiles.Make(plan, prefix, studio.VoicesOf(rules.Office), rules.Area.Atlas);
        var released = new Happening.Released(
            sheet.Arrival.Id,
            [.. made.Plan.Broadcasts.Select(each => new SentBroadcast(
                each.Transmitter.Id, each.Language, each.Level, each.IsCancellation, [.. each.Headers], each.Tone, each.Minutes,
                each.Script.Text, [.. each.Audio]))],
            [.. made.Plan.Products.Select(each => new SentProduct(each.Code, each.Template, each.Language, each.Text))],
            [.. made.Files.Select(file => file.Name)],
            sheet.Doubt(now));
        outbox.Stage(entry, sheet.Incident.IsDrill, made.Files, () => ledger.Append(released, who, sheet.Incident.Id, at: now));
        Deliver();
        try
        {
            order.Messages.ToList().ForEach(duty => Courier.Queue(ledger, sheet, duty, who));
        }
        catch (Exception failure) when (failure is IOException or RefusedException)
        {
            // The release stands. The call stays on the list, and a fault of the journal is on the page.
        }
    }
}
