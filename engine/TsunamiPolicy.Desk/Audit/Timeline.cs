using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Audit;

/// <summary>An entry in words.</summary>
/// <param name="Lines">Short facts, one to a line.</param>
/// <param name="Text">Whole texts: a bulletin, an edit, the scripts that were sent.</param>
internal sealed record TimelineRow(string Summary, IReadOnlyList<string>? Lines = null, string? Text = null);

/// <summary>The journal in words.</summary>
internal static class Timeline
{
    private const int MostBytesShown = 200_000;

    public static TimelineRow Describe(JournalEntry entry) => entry.What switch
    {
        JournalEvent.PolicyLoaded loaded => new($"Policy {loaded.Policy} loaded", [loaded.Fingerprint, $"tsupol {loaded.Release}"]),
        JournalEvent.PolicyRefused refused => new("A change to the policy was refused", Text: refused.Reason),
        JournalEvent.DeliveryRefused refused => new("A delivery from the region was refused", Text: refused.Reason),
        JournalEvent.VersionAcknowledged seen => new($"Acknowledged the coming version {seen.Policy}", [seen.Fingerprint]),
        JournalEvent.SwitchOrdered ordered => new($"Chose to switch to {ordered.Policy} during the event"),
        JournalEvent.Received received => Describe(received, entry.Attachment ?? []),
        JournalEvent.Unreadable unreadable => new("A file could not be read", [unreadable.Reason]),
        JournalEvent.Felt felt => Describe(felt),
        JournalEvent.Telephoned telephoned => Describe(telephoned.Entry),
        JournalEvent.Decided decided => Describe(decided),
        JournalEvent.Answered { Value: null } answer => new($"Took back the answer to {answer.Fact}"),
        JournalEvent.Answered answer => new($"Answered {answer.Fact}: {answer.Value}"),
        JournalEvent.DetailsGiven details => Describe(details),
        JournalEvent.Confirmed { Zones: null } => new("Confirmed the bulletin as real"),
        JournalEvent.Confirmed confirmed => new($"Confirmed the bulletin as real, for {confirmed.Zones}"),
        JournalEvent.Edited { Text: null } edit => new($"Undid the edit of {edit.Part}"),
        JournalEvent.Edited edit => new($"Edited {edit.Part}", Text: edit.Text),
        JournalEvent.Released released => Describe(released),
        JournalEvent.HeardOnAir { ByRecording: true } heard =>
            new($"Confirmed on air, from a recording: {Words.List(heard.Transmitters, "and")}"),
        JournalEvent.HeardOnAir heard => new($"Confirmed on air: {Words.List(heard.Transmitters, "and")}"),
        JournalEvent.TakenOffAir => new("Took the cancellation off the air"),
        JournalEvent.Called { IsIncoming: true } call => new($"Call from {call.Party}", LinesOf(call.Note)),
        JournalEvent.Called call => new($"Call to {call.Party}", LinesOf(call.Note)),
        JournalEvent.Ticked { IsDone: true } tick => new($"Done: {tick.Text}"),
        JournalEvent.Ticked tick => new($"Not done after all: {tick.Text}"),
        JournalEvent.MessageQueued queued => new($"{queued.Channel} queued for {queued.Title}", [queued.Subject], queued.Text),
        JournalEvent.MessageTried { Failure: { } failure, IsLast: true } tried =>
            new($"{tried.Channel} to {tried.Title} failed, and was given up", [failure]),
        JournalEvent.MessageTried { Failure: { } failure } tried => new($"{tried.Channel} to {tried.Title} failed", [failure]),
        JournalEvent.MessageTried tried => new($"{tried.Channel} to {tried.Title} delivered"),
        JournalEvent.Acknowledged { Dismisses: true } alarm => new($"Dismissed: {alarm.Text}"),
        JournalEvent.Acknowledged alarm => new($"Acknowledged: {alarm.Text}"),
        JournalEvent.Closed { EndsAlerts: true } => new("Closed the event, and ended its alert without a cancellation"),
        JournalEvent.Closed => new("Closed the event"),
        JournalEvent.ClockSet set => Describe(set),
        JournalEvent.DrillStarted { Bulletins.Count: 0 } => new("Started a drill by telephone"),
        JournalEvent.DrillStarted started => new($"Started a drill of {Words.Count(started.Bulletins.Count, "bulletin")}"),
        JournalEvent.DrillEnded { Outcome: DrillOutcome.GaveWay } => new("The drill gave way to a real event"),
        JournalEvent.DrillEnded ended => new($"The drill was {ended.Outcome.Word()}"),
        JournalEvent.DrillRecorded drill => new($"Recorded the drill of {drill.On:yyyy-MM-dd}", LinesOf(drill.Note)),
        _ => new(KindOf(entry)),
    };

    public static string KindOf(JournalEntry entry) => JournalJson.KindOf(entry.What.GetType());

    /// <summary>What an event is called in a list of them.</summary>
    public static string TitleOfEvent(JournalEntry first) => first.What switch
    {
        JournalEvent.Decided { Mode: Mode.Uncertain } decided => $"{decided.Title} (uncertain)",
        JournalEvent.Decided decided => decided.Title,
        JournalEvent.DrillStarted => "Drill",
        JournalEvent.Telephoned { Entry: var entry } => $"{Words.If(entry.IsDrill, "Drill: ")}{entry.Summary}, entered by hand",
        _ => $"Event {first.Event}",
    };

    private static string[] LinesOf(string note) => note.Length > 0 ? [note] : [];

    private static TimelineRow Describe(JournalEvent.Received received, byte[] bytes)
    {
        var source = received.Source switch
        {
            IntakeSource.Http => "by HTTP",
            IntakeSource.WeatherWire or IntakeSource.WeatherApi or IntakeSource.TsunamiGov => $"from the {received.Source.Word()} feed",
            _ => $"from the {received.Source.Word()}",
        };
        var text = TextDecoder.Decode(bytes.AsSpan(0, Math.Min(bytes.Length, MostBytesShown)));
        return new TimelineRow($"Received {received.Name} {source}", Text: text);
    }

    private static TimelineRow Describe(JournalEvent.Felt felt)
    {
        string?[] details = [felt.Place, felt.Damage];
        return new TimelineRow($"Quake felt: {felt.Shaking.Word()} shaking for {felt.Seconds} seconds", [.. details.OfType<string>()]);
    }

    private static TimelineRow Describe(TelephoneEntry entry)
    {
        string[] facts =
        [
            string.Join(' ', entry.Zones),
            Words.IfGiven(entry.Magnitude, $"Magnitude {entry.Magnitude}"),
            Words.IfGiven(entry.Origin, $"Struck at {entry.Origin?.UtcDateTime:yyyy-MM-dd HH:mm} UTC"),
            Words.IfGiven(entry.DepthKm, $"Depth {entry.DepthKm} km"),
            entry.Place ?? "",
        ];
        var summary = $"Entered by hand from a telephone call{Words.If(entry.IsDrill, ", as a drill")}: {entry.Summary}";
        return new TimelineRow(summary, [.. facts.Where(fact => fact.Length > 0)]);
    }

    private static TimelineRow Describe(JournalEvent.Decided decided)
    {
        var verb = decided.Mode == Mode.Live ? "Planned" : $"Planned ({decided.Mode.Word()})";
        return new TimelineRow($"{verb}: {decided.Title}", [.. decided.Outline, $"under {decided.Policy}, {decided.Fingerprint}"]);
    }

    private static TimelineRow Describe(JournalEvent.DetailsGiven details)
    {
        var lines = $"{details.Impacts}\n{details.Tides}\n{details.Signature}".Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return new TimelineRow("Gave local details", lines);
    }

    private static TimelineRow Describe(JournalEvent.ClockSet set)
    {
        var direction = set.By < TimeSpan.Zero ? "back" : "forward";
        return new TimelineRow($"This computer's clock was set {direction} {ClockDisagreement.Describe(set.By.Duration())}");
    }

    private static TimelineRow Describe(JournalEvent.Released released)
    {
        var onRadio = released.Broadcasts
            .GroupBy(sent => PlanTitles.Of(sent.Level, sent.IsCancellation), sent => sent.Transmitter)
            .Select(same => $"the {same.Key} to {Words.Count(same.Distinct().Count(), "transmitter")}");
        var products = released.Products.Select(sent => $"the {sent.Code}").Distinct();

        List<string> lines = [];
        if (released.Despite is not null)
        {
            lines.Add($"Confirmed despite this: {released.Despite}");
        }

        lines.AddRange(released.Broadcasts.Select(sent => $"{sent.Transmitter} ({sent.Language}): {Signal(sent)}"));
        var texts = released.Broadcasts.Select(sent => sent.Text).Concat(released.Products.Select(sent => sent.Text)).Distinct();
        return new TimelineRow($"Released {Words.List(onRadio.Concat(products), "and")}", lines, string.Join("\n\n----\n\n", texts));
    }

    private static string Signal(SentBroadcast sent) => sent switch
    {
        { Headers.Count: > 0 } => string.Join(' ', sent.Headers),
        { Tone: true } => "tone only",
        _ => "no tones",
    };
}
