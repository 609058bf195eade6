using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>What one person tells the desk. What it cannot take throws RefusedException or InputException.</summary>
internal sealed class ForecasterActions(DeskStore store, string who)
{
    private const int LongestNote = 2000;

    /// <summary>One line of typed text.</summary>
    public static string Line(string? typed) => Words.OneLine($"{typed}") is { Length: <= LongestNote } line
        ? line
        : throw new ActionRefusedException($"A line can have at most {LongestNote:N0} characters.");

    public void Acknowledge(IReadOnlyList<string> keys) => store.Change(() =>
    {
        foreach (var alarm in store.Snapshot.Alarms(store.Clock.GetUtcNow()).Where(alarm => keys.Contains(alarm.Key)))
        {
            store.Append(new JournalEvent.Acknowledged(alarm.Key, alarm.Text), who, alarm.Event);
        }
    });

    /// <summary>Takes an unreadable file, or a message that was given up, off the page.</summary>
    public void Dismiss(string key) => store.Change(() => store.Append(
        store.State.Unreadable.Any(file => AlarmKeys.Of(file) == key)
            ? new JournalEvent.Acknowledged(key, "A file could not be read", Dismisses: true)
        : store.State.Messages.Any(message => message.IsGivenUp && AlarmKeys.Of(message) == key)
            ? new JournalEvent.Acknowledged(key, "A message failed", Dismisses: true)
        : throw new ActionRefusedException("That has been dismissed already."),
        who));

    /// <param name="value">Null takes the answer back.</param>
    public void Answer(ArrivalId incident, string fact, string? value) => Write(incident, _ =>
    {
        var active = store.State.Active;
        if (value is not null)
        {
            new PlanRequest().Give(active.Policy, active.Office, fact, value);
        }

        return new JournalEvent.Answered(new Name(Line(fact)), value);
    });

    public void GiveDetails(
        ArrivalId incident, string impacts, string tides, string signature, string email = "", string phone = "", string feltIn = "")
    {
        static string Lines(string typed) => typed.Length > TextParts.LongestEdit
            ? throw new ActionRefusedException($"A text can have at most {TextParts.LongestEdit:N0} characters.")
            : string.Join('\n', typed.Split('\n').Select(Line).Where(line => line.Length > 0));

        var details = new JournalEvent.DetailsGiven(Lines(impacts), Lines(tides), Line(signature), Line(email), Line(phone), Line(feltIn));
        Write(incident, _ => details);
    }

    /// <param name="zones">For a bulletin that has none.</param>
    public void Confirm(PlanRevision revision, string? zones) => store.Change(() =>
    {
        var eventView = store.SheetOf(revision.Event);
        var named = eventView.Plan.NeedsZones ? ZoneList.Parse(Line(zones)) : [];
        var refusal = eventView.Arrival.Id != revision.Arrival ? "A newer bulletin has replaced that one. This is the new plan."
            : !eventView.Arrival.IsHeld && !eventView.Plan.NeedsZones ? "That bulletin has been confirmed already."
            : eventView.Plan.NeedsZones && named.Count == 0 ? "Name the zones that the bulletin covers."
            : named.Where(zone => store.State.Active.Area.Find(zone) is null).ToList() is [var foreign, ..]
                ? $"{foreign} is not a zone of this office."
            : null;
        var confirmed = new JournalEvent.Confirmed(revision.Arrival, named.Count > 0 ? string.Join(',', named) : null);
        store.Append(refusal is null ? confirmed : throw new ActionRefusedException(refusal), who, revision.Event);
    });

    /// <returns>The event that it belongs to.</returns>
    public ArrivalId? ReportFelt(JournalEvent.Felt felt) => store.Change(() =>
    {
        var standing = store.State.OpenEvents.Open.Where(open => open.AlertStands && (felt.IsDrill ? open.IsDrill : open.IsLive));
        var refusal = felt.IsDrill && store.Snapshot.Drill is null ? "The drill has ended, so nothing was recorded."
            : standing.Any() ? "An alert stands, which a felt-quake draft could contradict. Add what was felt to its local impacts."
            : null;
        store.Append(refusal is null ? felt : throw new ActionRefusedException(refusal), who);
        return store.State.Recent[^1].Event;
    });

    /// <param name="incident">Null for a call that belongs to no event.</param>
    public void LogCall(ArrivalId? incident, bool isIncoming, string party, string note) => store.Change(() =>
    {
        var name = Line(party) is { Length: > 0 } given ? given : throw new ActionRefusedException("Say who the call was with.");
        store.Append(new JournalEvent.Called(isIncoming, name, Line(note), null), who, incident);
    });

    public void Call(ArrivalId incident, string duty, bool wasReached) =>
        Write(incident, open =>
            new JournalEvent.Called(false, DutyOf(open, duty).Text, wasReached ? "Reached" : "No answer", wasReached ? duty : null));

    public void Tick(ArrivalId incident, string duty, bool isDone) =>
        Write(incident, open => new JournalEvent.Ticked(duty, DutyOf(open, duty).Text, isDone));

    public void SendMessage(ArrivalId incident, string duty) =>
        store.Change(() => MessageSender.Queue(store, store.SheetOf(incident), duty, who));

    /// <param name="transmitter">Null for all of the release's.</param>
    public void ConfirmOnAir(ArrivalId incident, long release, CallSign? transmitter) => Write(incident, open =>
    {
        var known = ReleaseOf(open, release);
        ValueList<CallSign> heard =
            [.. known.What.Broadcasts.Select(sent => sent.Transmitter).Where(id => id == (transmitter ?? id)).Except(known.OnAir.Keys)];
        return heard.Count > 0
            ? new JournalEvent.HeardOnAir(release, heard, ByRecording: false)
            : throw new ActionRefusedException("That is confirmed already.");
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
            throw new ActionRefusedException($"The recording cannot be read: {fault.Message}");
        }

        Write(incident, open => open.Releases.FindLast(release => release.What.Broadcasts.Where(sent => sent.Transmitter == transmitter)
                .SelectMany(sent => sent.Headers).ToList() is [_, ..] headers && headers.TrueForAll(heard.Contains)) is { } match
            ? new JournalEvent.HeardOnAir(match.Entry, [transmitter], ByRecording: true)
            : throw new ActionRefusedException(heard.Count == 0
                ? "The recording holds no SAME header, so nothing is confirmed."
                : $"The recording does not hold what was released for {transmitter}. It holds {Words.List(heard.Take(3), "and")}"));
    }

    public void TakeOffAir(ArrivalId incident, long release) =>
        Write(incident, open => new JournalEvent.TakenOffAir(ReleaseOf(open, release).Entry));

    /// <param name="endsAlerts">The forecaster has confirmed that an alert which stands is over.</param>
    public void Close(PlanRevision revision, bool endsAlerts) => Write(revision.Event, open =>
        open.Current.Id != revision.Arrival ? throw new ActionRefusedException("A newer bulletin has come, so the event stays open.")
        : open.IsDrill ? throw new ActionRefusedException("End a drill with its own buttons.")
        : open.AlertStands && !endsAlerts
            ? throw new ActionRefusedException("An alert still stands. To end it without a cancellation, tick the box that says so.")
        : new JournalEvent.Closed(open.AlertStands));

    private static DeskTask DutyOf(DeskEvent deskEvent, string key) =>
        deskEvent.Duties.Find(open => open.Duty.Key == key)?.Duty ?? throw new ActionRefusedException("The plan no longer asks for that.");

    private static Release ReleaseOf(DeskEvent deskEvent, long entry) =>
        deskEvent.Releases.Find(release => release.Entry == entry) ?? throw new ActionRefusedException("This event has no such release.");

    private void Write(ArrivalId incident, Func<DeskEvent, JournalEvent> what) =>
        store.Change(() => store.Append(what(store.SheetOf(incident).DeskEvent), who, incident));
}
