using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Record;

/// <summary>An entry in words.</summary>
/// <param name="Lines">Short facts, one to a line.</param>
/// <param name="Text">Whole texts: a bulletin, an edit, the scripts that were sent.</param>
internal sealed record TimelineRow(string Summary, IReadOnlyList<string>? Lines = null, string? Text = null);

/// <summary>The journal for people to read, and for other programs.</summary>
internal static class Timeline
{
    public static TimelineRow Tell(JournalEntry entry) => entry.What switch
    {
        JournalEvent.PolicyLoaded loaded => new($"Policy {loaded.Policy} loaded", [loaded.Fingerprint, $"tsupol {loaded.Release}"]),
        JournalEvent.PolicyRefused refused => new("A change to the policy was refused", Text: refused.Reason),
        JournalEvent.Received received => new(
            $"Received {received.Name} {(received.Source == IntakeSource.Http ? "by HTTP" : $"from the {received.Source.Word()}")}",
            Text: TextDecoder.Decode(entry.Attachment.AsSpan(0, Math.Min(entry.Attachment?.Length ?? 0, 200_000)))),
        JournalEvent.Unreadable unreadable => new("A file could not be read", [unreadable.Reason]),
        JournalEvent.Felt felt => new($"Quake felt: {felt.Shaking.Word()} shaking for {felt.Seconds} seconds",
            [.. new[] { felt.Place, felt.Damage }.OfType<string>()]),
        JournalEvent.Decided decided => new(
            $"Planned{(decided.Mode == Mode.Live ? "" : $" ({decided.Mode.Word()})")}: {decided.Title}",
            [.. decided.Outline, $"under {decided.Policy}, {decided.Fingerprint}"]),
        JournalEvent.Answered answer =>
            new(answer.Value is null ? $"Took back the answer to {answer.Fact}" : $"Answered {answer.Fact}: {answer.Value}"),
        JournalEvent.DetailsGiven details => new("Gave local details",
            [.. $"{details.Impacts}\n{details.Tides}\n{details.Signature}".Split('\n', StringSplitOptions.RemoveEmptyEntries)]),
        JournalEvent.Confirmed confirmed =>
            new($"Confirmed the bulletin as real{(confirmed.Zones is null ? "" : $", for {confirmed.Zones}")}"),
        JournalEvent.Edited edit => new(edit.Text is null ? $"Undid the edit of {edit.Part}" : $"Edited {edit.Part}", Text: edit.Text),
        JournalEvent.Released released => Tell(released),
        JournalEvent.HeardOnAir heard =>
            new($"Confirmed on air{(heard.ByRecording ? ", from a recording" : "")}: {Words.List(heard.Transmitters, "and")}"),
        JournalEvent.TakenOffAir => new("Took the cancellation off the air"),
        JournalEvent.Called call => new($"Call {(call.IsIncoming ? "from" : "to")} {call.Party}", call.Note.Length > 0 ? [call.Note] : []),
        JournalEvent.Ticked tick => new($"{(tick.IsDone ? "Done" : "Not done after all")}: {tick.Text}"),
        JournalEvent.MessageQueued queued => new($"{queued.Channel} queued for {queued.Title}", [queued.Subject], queued.Text),
        JournalEvent.MessageTried { Failure: { } failure } tried =>
            new($"{tried.Channel} to {tried.Title} failed{(tried.IsLast ? ", and was given up" : "")}", [failure]),
        JournalEvent.MessageTried tried => new($"{tried.Channel} to {tried.Title} delivered"),
        JournalEvent.Acknowledged seen => new($"{(seen.Dismisses ? "Dismissed" : "Acknowledged")}: {seen.Text}"),
        JournalEvent.Closed closed =>
            new(closed.EndsAlerts ? "Closed the event, and ended its alert without a cancellation" : "Closed the event"),
        JournalEvent.ClockSet set => new(
            $"This computer's clock was set {(set.By < TimeSpan.Zero ? "back" : "forward")} {ClockDisagreement.Describe(set.By.Duration())}"),
        JournalEvent.DrillStarted started => new($"Started a drill of {Words.Count(started.Bulletins.Count, "bulletin")}"),
        JournalEvent.DrillEnded ended =>
            new(ended.Outcome == DrillOutcome.GaveWay ? "The drill gave way to a real event" : $"The drill was {ended.Outcome.Word()}"),
        JournalEvent.DrillRecorded drill => new($"Recorded the drill of {drill.On:yyyy-MM-dd}", drill.Note.Length > 0 ? [drill.Note] : []),
        _ => new(KindOf(entry)),
    };

    public static string KindOf(JournalEntry entry) => JournalJson.KindOf(entry.What.GetType());

    public static string Csv(IEnumerable<JournalEntry> entries) => string.Concat(entries
        .Select(entry => (entry, Row: Tell(entry)))
        .Select(each => new[]
        {
            $"{each.entry.Number}", PlanJson.Time(each.entry.At), each.entry.Who ?? "", KindOf(each.entry), each.Row.Summary,
            string.Join('\n', each.Row.Lines ?? []), each.Row.Text ?? "", each.entry.Hash,
        })
        .Prepend(["entry", "time", "who", "kind", "summary", "details", "text", "hash"])
        .Select(cells => string.Join(',', cells.Select(Cell)) + "\r\n"));

    public static JsonObject Json(ArrivalId incident, OfficeId office, IEnumerable<JournalEntry> entries) => new()
    {
        ["schema"] = 1,
        ["office"] = $"{office}",
        ["event"] = $"{incident}",
        ["entries"] = new JsonArray([.. entries.Select(entry => new JsonObject
        {
            ["entry"] = entry.Number,
            ["time"] = PlanJson.Time(entry.At),
            ["who"] = entry.Who,
            ["kind"] = KindOf(entry),
            ["summary"] = Tell(entry).Summary,
            ["text"] = Tell(entry).Text,
            ["content"] = JsonNode.Parse(JournalJson.Write(entry.What)),
            ["hash"] = entry.Hash,
        })]),
    };

    private static TimelineRow Tell(JournalEvent.Released released)
    {
        IEnumerable<string> what =
        [
            .. released.Broadcasts.GroupBy(sent => PlanTitles.Of(sent.Level, sent.IsCancellation), sent => sent.Transmitter)
                .Select(same => $"the {same.Key} to {Words.Count(same.Distinct().Count(), "transmitter")}"),
            .. released.Products.Select(sent => $"the {sent.Code}").Distinct(),
        ];
        return new(
            $"Released {Words.List(what, "and")}",
            [
                .. released.Despite is null ? Array.Empty<string>() : [$"Confirmed despite this: {released.Despite}"],
                .. released.Broadcasts.Select(sent => $"{sent.Transmitter} ({sent.Language}): {Signal(sent)}"),
            ],
            string.Join("\n\n----\n\n", released.Broadcasts.Select(sent => sent.Text).Concat(released.Products.Select(sent => sent.Text))
                .Distinct()));
    }

    private static string Signal(SentBroadcast sent) =>
        sent.Headers.Count > 0 ? string.Join(' ', sent.Headers) : sent.Tone ? "tone only" : "no tones";

    // A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first.
    private static string Cell(string text)
    {
        var plain = string.Concat(text.Where(mark => mark == '\n' || !char.IsControl(mark)));
        return $"\"{(plain.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "")}{plain.Replace("\"", "\"\"")}\"";
    }
}
