using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>
/// What one person tells the desk. What it cannot take throws <see cref="ActionRefusedException"/> or <see cref="InputException"/>.
/// </summary>
internal sealed class ForecasterActions(DeskStore store, string who)
{
    public void Acknowledge(IReadOnlyList<string> keys) => store.Change(() =>
    {
        foreach (var alarm in store.Snapshot.Alarms(store.Clock.GetUtcNow()).Where(alarm => keys.Contains(alarm.Key)))
        {
            store.Append(new JournalEvent.Acknowledged(alarm.Key, alarm.Text), who, alarm.Event);
        }
    });

    /// <summary>Takes an unreadable file, or a message that was given up, off the page.</summary>
    public void Dismiss(string key) => store.Change(() =>
    {
        var text = DescribeDismissable(key) ?? throw new ActionRefusedException("That has been dismissed already.");
        store.Append(new JournalEvent.Acknowledged(key, text, Dismisses: true), who);
    });

    /// <param name="value">Null takes the answer back.</param>
    public void Answer(DeskEventId eventId, string fact, string? value) => AddTo(eventId, _ =>
    {
        var active = store.State.Active;
        if (value is not null)
        {
            // Throws if the policy has no such fact or value.
            new PlanRequest().Give(active.Policy, active.Office, fact, value);
        }

        return new JournalEvent.Answered(new Name(TypedInput.Line(fact)), value);
    });

    public void GiveDetails(
        DeskEventId eventId, string impacts, string tides, string signature, string email = "", string phone = "", string feltIn = "")
    {
        var details = new JournalEvent.DetailsGiven(
            TypedInput.Lines(impacts),
            TypedInput.Lines(tides),
            TypedInput.Line(signature),
            TypedInput.Line(email),
            TypedInput.Line(phone),
            TypedInput.Line(feltIn));
        AddTo(eventId, _ => details);
    }

    /// <param name="zones">For a bulletin that has none.</param>
    public void Confirm(PlanRevision revision, string? zones) => store.Change(() =>
    {
        var eventView = store.ViewOf(revision.Event);
        var named = eventView.Plan.NeedsZones ? ZoneList.Parse(TypedInput.Line(zones)) : [];
        ActionRefusedException.ThrowIfAny(WhyNotConfirmable(eventView, revision, named));

        var zoneList = named.Count > 0 ? string.Join(',', named) : null;
        store.Append(new JournalEvent.Confirmed(revision.Arrival, zoneList), who, revision.Event);
    });

    /// <returns>The event that it belongs to.</returns>
    public DeskEventId? ReportFelt(JournalEvent.Felt felt) => store.Change(() =>
    {
        if (felt.IsDrill && store.Snapshot.Drill is null)
        {
            throw new ActionRefusedException("The drill has ended, so nothing was recorded.");
        }

        var alike = store.State.OpenEvents.Open.Where(open => felt.IsDrill ? open.IsDrill : open.IsLive);
        if (alike.Any(open => open.AlertStands))
        {
            throw new ActionRefusedException(
                "An alert stands, which a felt-quake draft could contradict. Add what was felt to its local impacts.");
        }

        store.Append(felt, who);
        return store.State.Recent[^1].Event;
    });

    /// <param name="eventId">Null for a call that belongs to no event.</param>
    public void LogCall(DeskEventId? eventId, bool isIncoming, string party, string note) => store.Change(() =>
    {
        var name = TypedInput.Line(party);
        if (name.Length == 0)
        {
            throw new ActionRefusedException("Say who the call was with.");
        }

        store.Append(new JournalEvent.Called(isIncoming, name, TypedInput.Line(note), Duty: null), who, eventId);
    });

    public void Call(DeskEventId eventId, string taskKey, bool wasReached) => AddTo(eventId, deskEvent =>
    {
        var party = TaskOf(deskEvent, taskKey).Text;
        return wasReached
            ? new JournalEvent.Called(IsIncoming: false, party, "Reached", taskKey)
            : new JournalEvent.Called(IsIncoming: false, party, JournalEvent.Called.NoAnswer, Duty: null);
    });

    public void Tick(DeskEventId eventId, string taskKey, bool isDone) =>
        AddTo(eventId, deskEvent => new JournalEvent.Ticked(taskKey, TaskOf(deskEvent, taskKey).Text, isDone));

    public void SendMessage(DeskEventId eventId, string taskKey) =>
        store.Change(() => MessageQueue.Add(store, store.ViewOf(eventId), taskKey, who));

    /// <param name="transmitter">Null for all of the release's.</param>
    public void ConfirmOnAir(DeskEventId eventId, long release, CallSign? transmitter) => AddTo(eventId, deskEvent =>
    {
        ValueList<CallSign> heard = [.. ReleaseOf(deskEvent, release).Unheard.Where(id => transmitter is null || id == transmitter)];
        if (heard.Count == 0)
        {
            throw new ActionRefusedException("That is confirmed already.");
        }

        return new JournalEvent.HeardOnAir(release, heard, ByRecording: false);
    });

    /// <summary>Confirms the release all of whose headers for that transmitter are in a monitor's recording.</summary>
    public void ConfirmByRecording(DeskEventId eventId, CallSign transmitter, byte[] recording)
    {
        var heard = HeadersIn(recording);
        AddTo(eventId, deskEvent =>
        {
            if (heard.Count == 0)
            {
                throw new ActionRefusedException("The recording holds no SAME header, so nothing is confirmed.");
            }

            if (deskEvent.Releases.FindLast(release => IsHeardWhole(release, transmitter, heard)) is not { } match)
            {
                throw new ActionRefusedException(
                    $"The recording does not hold what was released for {transmitter}. It holds {Words.List(heard.Take(3), "and")}");
            }

            return new JournalEvent.HeardOnAir(match.Entry, [transmitter], ByRecording: true);
        });
    }

    public void TakeOffAir(DeskEventId eventId, long release) =>
        AddTo(eventId, deskEvent => new JournalEvent.TakenOffAir(ReleaseOf(deskEvent, release).Entry));

    /// <param name="endsAlerts">The forecaster has confirmed that an alert which stands is over.</param>
    public void Close(PlanRevision revision, bool endsAlerts) => AddTo(revision.Event, deskEvent =>
    {
        if (deskEvent.Current.Id != revision.Arrival)
        {
            throw new ActionRefusedException("A newer bulletin has come, so the event stays open.");
        }

        if (deskEvent.IsDrill)
        {
            throw new ActionRefusedException("End a drill with its own buttons.");
        }

        if (deskEvent.AlertStands && !endsAlerts)
        {
            throw new ActionRefusedException("An alert still stands. To end it without a cancellation, tick the box that says so.");
        }

        return new JournalEvent.Closed(deskEvent.AlertStands);
    });

    private static List<SameHeader> HeadersIn(byte[] recording)
    {
        try
        {
            return [.. SameDecoder.Decode(recording).Select(message => message.Header)];
        }
        catch (InvalidDataException damage)
        {
            throw new ActionRefusedException($"The recording cannot be read: {damage.Message}");
        }
    }

    private static bool IsHeardWhole(Release release, CallSign transmitter, List<SameHeader> heard)
    {
        var headers = release.What.Broadcasts.Where(sent => sent.Transmitter == transmitter).SelectMany(sent => sent.Headers).ToList();
        return headers.Count > 0 && headers.TrueForAll(heard.Contains);
    }

    private static DeskTask TaskOf(DeskEvent deskEvent, string key) =>
        deskEvent.FindTask(key) ?? throw new ActionRefusedException("The plan no longer asks for that.");

    private static Release ReleaseOf(DeskEvent deskEvent, long entry) =>
        deskEvent.Releases.Find(release => release.Entry == entry) ?? throw new ActionRefusedException("This event has no such release.");

    private string? WhyNotConfirmable(EventView eventView, PlanRevision seen, IReadOnlyList<ZoneId> named)
    {
        if (eventView.Arrival.Id != seen.Arrival)
        {
            return "A newer bulletin has replaced that one. This is the new plan.";
        }

        if (!eventView.Arrival.IsHeld && !eventView.Plan.NeedsZones)
        {
            return "That bulletin has been confirmed already.";
        }

        if (eventView.Plan.NeedsZones && named.Count == 0)
        {
            return "Name the zones that the bulletin covers.";
        }

        if (named.Where(zone => store.State.Active.Area.Find(zone) is null).ToList() is [var foreign, ..])
        {
            return $"{foreign} is not a zone of this office.";
        }

        return null;
    }

    private string? DescribeDismissable(string key)
    {
        if (store.State.Unreadable.Any(file => AlarmKeys.Of(file) == key))
        {
            return "A file could not be read";
        }

        if (store.State.Messages.Any(message => message.IsGivenUp && AlarmKeys.Of(message) == key))
        {
            return "A message failed";
        }

        return null;
    }

    private void AddTo(DeskEventId eventId, Func<DeskEvent, JournalEvent> describe) => store.Change(() =>
    {
        var deskEvent = store.ViewOf(eventId).DeskEvent;
        store.Append(describe(deskEvent), who, eventId);
    });
}
