using TsunamiPolicy.Bulletins;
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
        JournalEvent.Telephoned { Entry: { Basis: { } basis } own } =>
            new($"Began the office's own warning{Words.If(own.IsDrill, ", as a drill")}: {own.Summary}", [basis.Summary]),
        JournalEvent.Telephoned telephoned => Describe(telephoned.Entry),
        JournalEvent.Decided decided => Describe(decided),
        JournalEvent.Answered { Value: null } answer => new($"Took back the answer to {answer.Fact}"),
        JournalEvent.Answered answer => new($"Answered {answer.Fact}: {answer.Value}"),
        JournalEvent.TimePassed passed => new(
            "The plan changed with the time",
            [.. passed.Gained.Select(duty => $"Now: {duty}"), .. passed.Lost.Select(duty => $"No longer: {duty}")]),
        JournalEvent.DeadlineSettled deadline => Describe(deadline),
        JournalEvent.Posted posted => new($"Posted: {posted.Title}", Text: posted.Text),
        JournalEvent.DetailsGiven details => Describe(details),
        JournalEvent.Confirmed { Zones: null } => new("Confirmed the bulletin as real"),
        JournalEvent.Confirmed confirmed => new($"Confirmed the bulletin as real, for {confirmed.Zones}"),
        JournalEvent.Edited { Text: null } edit => new($"Undid the edit of {edit.Part}"),
        JournalEvent.Edited edit => new($"Edited {edit.Part}", Text: edit.Text),
        JournalEvent.EditClashed clash => new($"Typed into {clash.Part} while someone else changed it", Text: clash.Text),
        JournalEvent.ClashSettled { IsUsed: true } settled => new($"Used the text that clashed in {settled.Part}"),
        JournalEvent.ClashSettled settled => new($"Kept the draft of {settled.Part}, and not the text that clashed"),
        JournalEvent.SentenceDiscarded discarded => new("Discarded a sentence of an earlier plan", [discarded.Sentence.Text]),
        JournalEvent.EditWarned warned => new("Warned about the edit", warned.Warnings),
        JournalEvent.Sending sending => SendingRows.Of(sending),
        JournalEvent.Escalated told => new($"Told {Words.List(told.Contacts, "and")} that a broadcast is outstanding", [told.Text]),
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

    /// <summary>Text is kept as it is typed. Of an unbroken run of one page's edits to one part, this leaves only the last.</summary>
    public static IEnumerable<JournalEntry> WithoutInterimEdits(IReadOnlyList<JournalEntry> entries)
    {
        static (string, PageId)? TypingIn(JournalEntry? entry) => entry?.What switch
        {
            JournalEvent.Edited { Page: { } page } edit => (edit.Part, page),
            JournalEvent.EditClashed { Page: { } page } clash => ($"clash {clash.Part}", page),
            _ => null,
        };

        return entries.Where((entry, index) =>
            TypingIn(entry) is null || TypingIn(entry) != TypingIn(entries.ElementAtOrDefault(index + 1)));
    }

    public static string KindOf(JournalEntry entry) => KindOf(entry.What);

    public static string KindOf(JournalEvent what) => JournalJson.KindOf(what.GetType());

    /// <summary>What an event is called in a list of them.</summary>
    public static string TitleOfEvent(JournalEntry first) => first.What switch
    {
        JournalEvent.Decided { Mode: Mode.Uncertain } decided => $"{decided.Title} (uncertain)",
        JournalEvent.Decided decided => decided.Title,
        JournalEvent.DrillStarted => "Drill",
        JournalEvent.Telephoned { Entry: { Basis: not null } own } => $"{Words.If(own.IsDrill, "Drill: ")}{own.Summary}, on a felt quake",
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

    private static TimelineRow Describe(JournalEvent.DeadlineSettled deadline) => new(
        $"Deadline {(deadline.IsMet ? "met" : "MISSED")}: {deadline.Title.TrimEnd('.')}, {deadline.Limit}",
        LinesOf(Words.IfGiven(deadline.Due, $"Due at {deadline.Due?.UtcDateTime:HH:mm:ss} UTC")));

    private static TimelineRow Describe(JournalEvent.ClockSet set)
    {
        var direction = set.By < TimeSpan.Zero ? "back" : "forward";
        return new TimelineRow($"This computer's clock was set {direction} {ClockDisagreement.Describe(set.By.Duration())}");
    }
}
