using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Record;

/// <summary>An entry in words.</summary>
/// <param name="Lines">Short facts, one to a line.</param>
/// <param name="Text">Whole texts: a bulletin, an edit, the scripts that were sent.</param>
internal sealed record Told(string Summary, IReadOnlyList<string>? Lines = null, string? Text = null);

/// <summary>The journal for people to read, and for other programs.</summary>
internal static class Timeline
{
    public static Told Tell(Entry entry) => entry.What switch
    {
        Happening.PolicyLoaded loaded => new($"Policy {loaded.Policy} loaded", [loaded.Fingerprint, $"tsupol {loaded.Release}"]),
        Happening.PolicyRefused refused => new("A change to the policy was refused", Text: refused.Reason),
        Happening.Received received => new(
            $"Received {received.Name} {(received.Source == Source.Http ? "by HTTP" : $"from the {received.Source.Word()}")}",
            Text: TextDecoder.Decode(entry.Attachment.AsSpan(0, Math.Min(entry.Attachment?.Length ?? 0, 200_000)))),
        Happening.Unreadable unreadable => new("A file could not be read", [unreadable.Reason]),
        Happening.Felt felt => new($"Quake felt: {felt.Shaking.Word()} shaking for {felt.Seconds} seconds",
            [.. new[] { felt.Place, felt.Damage }.OfType<string>()]),
        Happening.Decided decided => new(
            $"Planned{(decided.Mode == Mode.Live ? "" : $" ({decided.Mode.Word()})")}: {decided.Title}",
            [.. decided.Outline, $"under {decided.Policy}, {decided.Fingerprint}"]),
        Happening.Answered answer =>
            new(answer.Value is null ? $"Took back the answer to {answer.Fact}" : $"Answered {answer.Fact}: {answer.Value}"),
        Happening.DetailsGiven details => new("Gave local details",
            [.. $"{details.Impacts}\n{details.Tides}\n{details.Signature}".Split('\n', StringSplitOptions.RemoveEmptyEntries)]),
        Happening.Confirmed confirmed =>
            new($"Confirmed the bulletin as real{(confirmed.Zones is null ? "" : $", for {confirmed.Zones}")}"),
        Happening.Edited edit => new(edit.Text is null ? $"Undid the edit of {edit.Part}" : $"Edited {edit.Part}", Text: edit.Text),
        Happening.Released released => Tell(released),
        Happening.HeardOnAir heard =>
            new($"Confirmed on air{(heard.ByRecording ? ", from a recording" : "")}: {Words.List(heard.Transmitters, "and")}"),
        Happening.TakenOffAir => new("Took the cancellation off the air"),
        Happening.Called call => new($"Call {(call.IsIncoming ? "from" : "to")} {call.Party}", call.Note.Length > 0 ? [call.Note] : []),
        Happening.Ticked tick => new($"{(tick.IsDone ? "Done" : "Not done after all")}: {tick.Text}"),
        Happening.MessageQueued queued => new($"{queued.Channel} queued for {queued.Title}", [queued.Subject], queued.Text),
        Happening.MessageTried { Failure: { } failure } tried =>
            new($"{tried.Channel} to {tried.Title} failed{(tried.IsLast ? ", and was given up" : "")}", [failure]),
        Happening.MessageTried tried => new($"{tried.Channel} to {tried.Title} delivered"),
        Happening.Acknowledged seen => new($"{(seen.Dismisses ? "Dismissed" : "Acknowledged")}: {seen.Text}"),
        Happening.Closed closed =>
            new(closed.EndsAlerts ? "Closed the event, and ended its alert without a cancellation" : "Closed the event"),
        Happening.ClockSet set => new(
            $"This computer's clock was set {(set.By < TimeSpan.Zero ? "back" : "forward")} {View.ClockDoubt.Describe(set.By.Duration())}"),
        Happening.DrillStarted started => new($"Started a drill of {Words.Count(started.Bulletins.Count, "bulletin")}"),
        Happening.DrillEnded ended =>
            new(ended.Outcome == DrillOutcome.GaveWay ? "The drill gave way to a real event" : $"The drill was {ended.Outcome.Word()}"),
        Happening.DrillRecorded drill => new($"Recorded the drill of {drill.On:yyyy-MM-dd}", drill.Note.Length > 0 ? [drill.Note] : []),
        _ => new(KindOf(entry)),
    };

    public static string KindOf(Entry entry) => JournalJson.KindOf(entry.What.GetType());

    public static string Csv(IEnumerable<Entry> entries) => string.Concat(entries
        .Select(entry => (entry, Told: Tell(entry)))
        .Select(each => new[]
        {
            $"{each.entry.Number}", PlanJson.Time(each.entry.At), each.entry.Who ?? "", KindOf(each.entry), each.Told.Summary,
            string.Join('\n', each.Told.Lines ?? []), each.Told.Text ?? "", each.entry.Hash,
        })
        .Prepend(["entry", "time", "who", "kind", "summary", "details", "text", "hash"])
        .Select(cells => string.Join(',', cells.Select(Cell)) + "\r\n"));

    public static JsonObject Json(ArrivalId incident, OfficeId office, IEnumerable<Entry> entries) => new()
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

    private static Told Tell(Happening.Released released)
    {
        IEnumerable<string> what =
        [
            .. released.Broadcasts.GroupBy(sent => Titles.Of(sent.Level, sent.IsCancellation), sent => sent.Transmitter)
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
