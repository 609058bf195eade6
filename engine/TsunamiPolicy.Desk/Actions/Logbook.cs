using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>What one person tells the desk. What it cannot take throws RefusedException or InputException.</summary>
internal sealed class Logbook(Ledger ledger, string who)
{
    private const int LongestNote = 2000;

    /// <summary>One line of typed text.</summary>
    public static string Line(string? typed) => Words.OneLine($"{typed}") is { Length: <= LongestNote } line
        ? line
        : throw new RefusedException($"A line can have at most {LongestNote:N0} characters.");

    public void Acknowledge(IReadOnlyList<string> keys) => ledger.Change(() =>
    {
        foreach (var alarm in ledger.Board.Alarms(ledger.Clock.GetUtcNow()).Where(alarm => keys.Contains(alarm.Key)))
        {
            ledger.Append(new Happening.Acknowledged(alarm.Key, alarm.Text), who, alarm.Event);
        }
    });

    /// <summary>Takes an unreadable file, or a message that was given up, off the page.</summary>
    public void Dismiss(string key) => ledger.Change(() => ledger.Append(
        ledger.State.Unread.Any(file => AlarmKeys.Of(file) == key)
            ? new Happening.Acknowledged(key, "A file could not be read", Dismisses: true)
        : ledger.State.Messages.Any(message => message.IsGivenUp && AlarmKeys.Of(message) == key)
            ? new Happening.Acknowledged(key, "A message failed", Dismisses: true)
        : throw new RefusedException("That has been dismissed already."),
        who));

    /// <param name="value">Null takes the answer back.</param>
    public void Answer(ArrivalId incident, string fact, string? value) => Write(incident, _ =>
    {
        var rules = ledger.State.Rules;
        if (value is not null)
        {
            new PlanRequest().Give(rules.Policy, rules.Office, fact, value);
        }

        return new Happening.Answered(new Name(Line(fact)), value);
    });

    public void GiveDetails(
        ArrivalId incident, string impacts, string tides, string signature, string email = "", string phone = "", string feltIn = "")
    {
        static string Lines(string typed) => typed.Length > TextParts.LongestEdit
            ? throw new RefusedException($"A text can have at most {TextParts.LongestEdit:N0} characters.")
            : string.Join('\n', typed.Split('\n').Select(Line).Where(line => line.Length > 0));

        var details = new Happening.DetailsGiven(Lines(impacts), Lines(tides), Line(signature), Line(email), Line(phone), Line(feltIn));
        Write(incident, _ => details);
    }

    /// <param name="zones">For a bulletin that has none.</param>
    public void Confirm(Seen seen, string? zones) => ledger.Change(() =>
    {
        var sheet = ledger.SheetOf(seen.Event);
        var named = sheet.Plan.NeedsZones ? ZoneList.Parse(Line(zones)) : [];
        var refusal = sheet.Arrival.Id != seen.Arrival ? "A newer bulletin has replaced that one. This is the new plan."
            : !sheet.Arrival.IsHeld && !sheet.Plan.NeedsZones ? "That bulletin has been confirmed already."
            : sheet.Plan.NeedsZones && named.Count == 0 ? "Name the zones that the bulletin covers."
            : named.Where(zone => ledger.State.Rules.Area.Find(zone) is null).ToList() is [var foreign, ..]
                ? $"{foreign} is not a zone of this office."
            : null;
        var confirmed = new Happening.Confirmed(seen.Arrival, named.Count > 0 ? string.Join(',', named) : null);
        ledger.Append(refusal is null ? confirmed : throw new RefusedException(refusal), who, seen.Event);
    });

    /// <returns>The event that it belongs to.</returns>
    public ArrivalId? ReportFelt(Happening.Felt felt) => ledger.Change(() =>
    {
        var standing = ledger.State.Incidents.Open.Where(open => open.AlertStands && (felt.IsDrill ? open.IsDrill : open.IsLive));
        var refusal = felt.IsDrill && ledger.Board.Drill is null ? "The drill has ended, so nothing was recorded."
            : standing.Any() ? "An alert stands, which a felt-quake draft could contradict. Add what was felt to its local impacts."
            : null;
        ledger.Append(refusal is null ? felt : throw new RefusedException(refusal), who);
        return ledger.State.Recent[^1].Event;
    });

    /// <param name="incident">Null for a call that belongs to no event.</param>
    public void LogCall(ArrivalId? incident, bool isIncoming, string party, string note) => ledger.Change(() =>
    {
        var name = Line(party) is { Length: > 0 } given ? given : throw new RefusedException("Say who the call was with.");
        ledger.Append(new Happening.Called(isIncoming, name, Line(note), null), who, incident);
    });

    public void Call(ArrivalId incident, string duty, bool wasReached) =>
        Write(incident, open =>
            new Happening.Called(false, DutyOf(open, duty).Text, wasReached ? "Reached" : "No answer", wasReached ? duty : null));

    public void Tick(ArrivalId incident, string duty, bool isDone) =>
        Write(incident, open => new Happening.Ticked(duty, DutyOf(open, duty).Text, isDone));

    public void SendMessage(ArrivalId incident, string duty) =>
        ledger.Change(() => Courier.Queue(ledger, ledger.SheetOf(incident), duty, who));

    /// <param name="transmitter">Null for all of the release's.</param>
    public void ConfirmOnAir(ArrivalId incident, long release, CallSign? transmitter) => Write(incident, open =>
    {
        var known = ReleaseOf(open, release);
        ValueList<CallSign> heard =
            [.. known.What.Broadcasts.Select(sent => sent.Transmitter).Where(id => id == (transmitter ?? id)).Except(known.OnAir.Keys)];
        return heard.Count > 0
            ? new Happening.HeardOnAir(release, heard, ByRecording: false)
            : throw new RefusedException("That is confirmed already.");
    });

    /// <summary>Confirms the release all of whose headers for that transmitter are in a monitor's recording.</summary>
    public void ConfirmByRecording(ArrivalId incident, CallSign transmitter, byte[] wav)
    {
        List<SameHeader> heard;
        try
        {
            heard = [.. SameDecoder.Decode(wav).Select(message => message.Header)];
        }
        catch (InvalidDataException fault)
        {
            throw new RefusedException($"The recording cannot be read: {fault.Message}");
        }

        Write(incident, open => open.Releases.FindLast(release => release.What.Broadcasts.Where(sent => sent.Transmitter == transmitter)
                .SelectMany(sent => sent.Headers).ToList() is [_, ..] headers && headers.TrueForAll(heard.Contains)) is { } match
            ? new Happening.HeardOnAir(match.Entry, [transmitter], ByRecording: true)
            : throw new RefusedException(heard.Count == 0
                ? "The recording holds no SAME header, so nothing is confirmed."
                : $"The recording does not hold what was released for {transmitter}. It holds {Words.List(heard.Take(3), "and")}"));
    }

    public void TakeOffAir(ArrivalId incident, long release) =>
        Write(incident, open => new Happening.TakenOffAir(ReleaseOf(open, release).Entry));

    /// <param name="endsAlerts">The forecaster has confirmed that an alert which stands is over.</param>
    public void Close(Seen seen, bool endsAlerts) => Write(seen.Event, open =>
        open.Current.Id != seen.Arrival ? throw new RefusedException("A newer bulletin has come, so the event stays open.")
        : open.IsDrill ? throw new RefusedException("End a drill with its own buttons.")
        : open.AlertStands && !endsAlerts
            ? throw new RefusedException("An alert still stands. To end it without a cancellation, tick the box that says so.")
        : new Happening.Closed(open.AlertStands));

    private static Errand DutyOf(Incident incident, string key) =>
        incident.Duties.Find(open => open.Duty.Key == key)?.Duty ?? throw new RefusedException("The plan no longer asks for that.");

    private static Release ReleaseOf(Incident incident, long entry) =>
        incident.Releases.Find(release => release.Entry == entry) ?? throw new RefusedException("This event has no such release.");

    private void Write(ArrivalId incident, Func<Incident, Happening> what) =>
        ledger.Change(() => ledger.Append(what(ledger.SheetOf(incident).Incident), who, incident));
}
