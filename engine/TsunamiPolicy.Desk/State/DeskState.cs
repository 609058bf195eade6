using System.Collections.Immutable;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.State;

/// <summary>
/// All that the desk knows. Only journal entries change it, so a restart or an audit rebuilds it exactly. Not thread-safe.
/// </summary>
internal sealed class DeskState(ActivePolicy active)
{
    private const int MostRecent = 20;
    private const int MostRemembered = 2000;
    private const int MostCharactersShown = 100_000;

    private EventTracker liveTracker = new(active.Area.Atlas);
    private EventTracker? drillTracker;
    private TimeSpan clockAhead;

    public ActivePolicy Active { get; set; } = active;

    public JournalEntry? PolicyLoaded { get; private set; }

    /// <summary>The last refusal, unless a version has loaded since.</summary>
    public string? PolicyRefused { get; private set; }

    public OpenEvents OpenEvents { get; } = new();

    public KnownBulletins KnownBulletins { get; } = new();

    /// <summary>The oldest first.</summary>
    public ImmutableList<Arrival> Recent { get; private set; } = [];

    /// <summary>Plans that are new or have changed since the journal last recorded them.</summary>
    public List<Arrival> Undecided { get; } = [];

    /// <summary>Until someone acknowledges them.</summary>
    public ImmutableList<UnreadableFile> Unreadable { get; private set; } = [];

    public ImmutableList<QueuedMessage> Messages { get; private set; } = [];

    public ImmutableList<string> Acknowledged { get; private set; } = [];

    public ImmutableList<string> InboxStamps { get; private set; } = [];

    public RunningDrill? Drill { get; private set; }

    public JournalEvent.DrillRecorded? LastDrill { get; private set; }

    /// <summary>The sum of every step by which the clock has been set.</summary>
    public TimeSpan ClockSteps { get; private set; }

    /// <summary>What the radio system may still be playing. It outlives the events that sent it.</summary>
    public RadioHistory Radio { get; private set; } = RadioHistory.Empty;

    public void Apply(JournalEntry entry)
    {
        OpenEvents.Change(entry.Event, deskEvent => deskEvent.After(entry));
        switch (entry.What)
        {
            case JournalEvent.PolicyLoaded:
                LoadPolicy(entry);
                break;
            case JournalEvent.Sending sending:
                RememberRadioFiles(sending, entry.At);
                break;
            case JournalEvent.PolicyRefused refused:
                PolicyRefused = refused.Reason;
                break;
            case JournalEvent.Received received:
                Receive(entry, received);
                break;
            case JournalEvent.Felt felt:
                ReceiveFelt(entry, felt);
                break;
            case JournalEvent.Telephoned telephoned:
                ReceiveCall(entry, telephoned.Entry);
                break;
            case JournalEvent.Confirmed confirmed:
                Confirm(entry, confirmed);
                break;
            case JournalEvent.Answered or JournalEvent.DetailsGiven when OpenEvents.Find(entry.Event) is { } deskEvent:
                Reconsider(deskEvent.Current);
                break;
            case JournalEvent.TimePassed passed when OpenEvents.Find(entry.Event) is { } deskEvent:
                Reconsider(passed.NeedsRelease ? Renew(deskEvent, entry, passed) : deskEvent.Current);
                break;
            case JournalEvent.Decided decided when Undecided.Find(arrival => arrival.Id == decided.Arrival) is { } arrival:
                Undecided.Remove(arrival);
                OpenEvents.Change(entry.Event, deskEvent => deskEvent.WithTasksOf(arrival, decided.Duties, Moment.Of(entry)));
                break;
            case JournalEvent.Unreadable unreadable:
                Undecided.RemoveAll(arrival => arrival.Id == unreadable.Arrival);
                Unreadable = Unreadable.RemoveAll(known => known.Id == unreadable.Arrival)
                    .Add(new(unreadable.Arrival, entry.At, unreadable.Reason, IsRecorded: true));
                break;
            default:
                ApplyOther(entry);
                break;
        }
    }

    private static FeltQuake QuakeOf(JournalEvent.Felt felt) => new(felt.Shaking, felt.Seconds)
    {
        Mmi = felt.Mmi,
        Magnitude = felt.Magnitude is { } size ? Magnitude.From(size) : null,
        Place = felt.Place,
        Damage = felt.Damage,
    };

    private static ImmutableList<T> Latest<T>(ImmutableList<T> items, int most) => items.Count > most ? items.RemoveAt(0) : items;

    private void RememberRadioFiles(JournalEvent.Sending sending, DateTimeOffset at)
    {
        Radio = Radio.At(at);
        foreach (var sent in sending.Radio)
        {
            Radio = Radio.After(sent.AsAired(sending.Arrival), sent.Replaces);
        }

        if (sending is JournalEvent.Retracted)
        {
            Radio = Radio.Withdrawing($"{sending.Arrival}");
        }
    }

    private void LoadPolicy(JournalEntry entry)
    {
        PolicyLoaded = entry with { Attachment = null };
        PolicyRefused = null;
        foreach (var deskEvent in OpenEvents.Open.Where(deskEvent => !OpenEvents.HasLapsed(deskEvent, entry.At)))
        {
            Reconsider(deskEvent.Current);
        }
    }

    // It becomes a plan of its own, so that it alarms, is released and replaces the old message just as a bulletin's would.
    private Arrival Renew(DeskEvent deskEvent, JournalEntry entry, JournalEvent.TimePassed passed)
    {
        var current = deskEvent.Current;
        var given = current.ByTransmitter.Where(each => deskEvent.ReleaseTo(each.Key) is not null && !passed.ToneAgain.Contains(each.Key));
        var untoned = given.Select(each => KeyValuePair.Create(each.Key, each.Value.WithNothingListed()));
        var renewed = current with
        {
            Id = new ArrivalId(entry.Number),
            IsNews = false,
            ByTransmitter = current.ByTransmitter.SetItems(untoned),
        };
        OpenEvents.Renew(deskEvent, renewed, Moment.Of(entry));
        Recent = Recent.ConvertAll(known => known.Id == current.Id ? renewed : known);
        return renewed;
    }

    private void ReceiveFelt(JournalEntry entry, JournalEvent.Felt felt)
    {
        var mode = felt.IsDrill ? Mode.Drill : Mode.Live;
        var arrival = new Arrival(new ArrivalId(entry.Number), entry.At, mode) { Felt = QuakeOf(felt) };
        Place(entry, arrival, felt.IsDrill);
    }

    private void ReceiveCall(JournalEntry entry, TelephoneEntry heard)
    {
        // A drill's bulletins can bear any date, so its entry follows the last of them.
        var drillTime = heard.IsDrill ? OpenEvents.Find(Drill?.Event)?.Current.Bulletin?.Issued : null;
        var basin = Active.Area.Basin;
        var bulletin = TelephoneBulletin.Of(heard, drillTime ?? entry.At, basin.Product, basin.Center) with
        {
            ContentKey = $"telephone {entry.Number}",
        };
        var update = heard.IsDrill ? drillTracker!.Observe(bulletin) : liveTracker.Observe(bulletin, received: entry.At);
        Place(entry, new Arrival(new ArrivalId(entry.Number), entry.At, update.Mode) { Update = update }, heard.IsDrill);
    }

    private void Confirm(JournalEntry entry, JournalEvent.Confirmed confirmed)
    {
        if (OpenEvents.Find(entry.Event)?.Current is not { Bulletin: { } bulletin } held)
        {
            return;
        }

        var named = confirmed.Zones is null ? null : NamedZones.Segments(ZoneList.Parse(confirmed.Zones), bulletin, Active.Area);
        var isDrill = held.Mode == Mode.Drill;
        var update = isDrill
            ? drillTracker!.Observe(bulletin, confirmed: true, named)
            : liveTracker.Observe(bulletin, confirmed: true, named, held.Received);
        Place(entry, held with { Update = update, Mode = update.Mode, Received = entry.At, TimeChange = null }, isDrill);
        OpenEvents.Close(deskEvent => deskEvent.Current.IsHeld && deskEvent.Id == entry.Event);
    }

    // What changes no plan.
    private void ApplyOther(JournalEntry entry)
    {
        switch (entry.What)
        {
            case JournalEvent.Acknowledged acknowledged:
                Acknowledge(acknowledged);
                break;
            case JournalEvent.MessageQueued queued:
                Messages = Messages.Add(new QueuedMessage(entry, queued, entry.At));
                break;
            case JournalEvent.MessageTried tried:
                RecordTry(tried, entry.At);
                break;
            case JournalEvent.Closed closed:
                OpenEvents.Close(deskEvent => deskEvent.Id == entry.Event);
                if (closed.EndsAlerts)
                {
                    liveTracker = new EventTracker(Active.Area.Atlas);
                }

                break;
            case JournalEvent.ClockSet set:
                FollowClock(set.By);
                break;
            case JournalEvent.DrillStarted started:
                Drill = new RunningDrill(entry.Event!, entry.At, started.Bulletins);
                drillTracker = new EventTracker(Active.Area.Atlas, isDrill: true);
                break;
            case JournalEvent.DrillEnded:
                OpenEvents.Close(deskEvent => deskEvent.IsDrill);
                Drill = null;
                drillTracker = null;
                break;
            case JournalEvent.DrillRecorded recorded when LastDrill is null || recorded.On >= LastDrill.On:
                LastDrill = recorded;
                break;
        }
    }

    private void Acknowledge(JournalEvent.Acknowledged acknowledged)
    {
        Acknowledged = Latest(Acknowledged.Add(acknowledged.Alarm), MostRemembered);
        if (acknowledged.Dismisses)
        {
            Unreadable = Unreadable.RemoveAll(file => AlarmKeys.Of(file) == acknowledged.Alarm);
            Messages = Messages.RemoveAll(message => AlarmKeys.Of(message) == acknowledged.Alarm);
        }
    }

    private void RecordTry(JournalEvent.MessageTried tried, DateTimeOffset at)
    {
        var index = Messages.FindIndex(message => message.Queued.Number == tried.Message);
        if (index < 0)
        {
            return;
        }

        if (tried.Failure is null)
        {
            Messages = Messages.RemoveAt(index);
            return;
        }

        var message = Messages[index];
        var failed = message with { LastAt = at, Tries = message.Tries + 1, Failure = tried.Failure, IsGivenUp = tried.IsLast };
        Messages = Messages.SetItem(index, failed);
    }

    // Whatever a countdown runs from moves with the clock, so the time that is left stays the same.
    private void FollowClock(TimeSpan step)
    {
        ClockSteps += step;
        clockAhead += step;
        OpenEvents.FollowClock(step);
        Drill = Drill?.AfterClockStep(step);
        Messages = Messages.ConvertAll(message => message.AfterClockStep(step));
    }

    private Arrival Timed(Arrival arrival)
    {
        if (arrival is not { Mode: Mode.Live or Mode.Uncertain, Bulletin: { } bulletin })
        {
            return arrival;
        }

        var timing = ArrivalTiming.Of(bulletin.Issued, arrival.Received, clockAhead);
        clockAhead = timing.ClockAhead;
        return arrival with { Timing = timing };
    }

    private void Receive(JournalEntry entry, JournalEvent.Received received)
    {
        var isDrill = received.Source == IntakeSource.Drill;
        if (received.Stamp is not null)
        {
            InboxStamps = Latest(InboxStamps.Add(received.Stamp), MostRemembered);
        }

        if (isDrill && Drill is not null)
        {
            Drill = Drill with { Played = Drill.Played + 1 };
        }

        var id = new ArrivalId(entry.Number);
        try
        {
            foreach (var result in BulletinReader.Read(received.Name, entry.Attachment, entry.At))
            {
                if (result.Bulletin is { } read)
                {
                    var bulletin = Active.Area.AsMeantHere(read);
                    var update = isDrill ? drillTracker!.Observe(bulletin) : liveTracker.Observe(bulletin, received: entry.At);
                    var text = result.Text[..Math.Min(result.Text.Length, MostCharactersShown)];
                    Place(entry, Timed(new Arrival(id, entry.At, update.Mode) { Update = update, Text = text }), isDrill);
                    if (!isDrill)
                    {
                        KnownBulletins.Add(bulletin);
                    }
                }
                else
                {
                    Unreadable = Unreadable.Add(new UnreadableFile(id, entry.At, result.Error!));
                }

                id = id with { Part = id.Part + 1 };
            }
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The bytes are in the journal for good, so a bug in reading them would otherwise stop every later start.
            var reason = $"{received.Name}: tsupol failed on this file. {failure.Message}";
            Unreadable = Unreadable.Add(new UnreadableFile(id, entry.At, reason));
        }
    }

    private void Place(JournalEntry entry, Arrival arrival, bool isDrill)
    {
        var examined = arrival with { UnknownZones = UnknownZonesOf(arrival) };
        var drillEvent = isDrill && !arrival.IsHeld ? Drill?.Event : null;
        var placed = OpenEvents.Place(examined, Active.Area, entry.Number, drillEvent);
        Recent = Latest(Recent.RemoveAll(known => known.Id == placed.Id).Add(placed), MostRecent);
        Reconsider(placed);
        var mayBeRealNews = !isDrill && placed.Mode != Mode.Test && placed.Update?.Kind != UpdateKind.Duplicate;
        if (Drill is not null && mayBeRealNews)
        {
            Drill = Drill with { MustGiveWay = true };
            OpenEvents.Close(deskEvent => deskEvent.IsDrill);
        }
    }

    private List<ZoneId> UnknownZonesOf(Arrival arrival)
    {
        if (arrival is not { Mode: Mode.Live or Mode.Uncertain, Update: { Kind: not UpdateKind.Duplicate } update })
        {
            return [];
        }

        var alerts = update.Bulletin.Segments.Where(segment => segment.Level != Level.Information);
        return [.. alerts.SelectMany(segment => segment.Zones).Distinct().Where(Active.Area.IsUnknownHere)];
    }

    private void Reconsider(Arrival arrival)
    {
        Undecided.RemoveAll(known => known.Id == arrival.Id);
        Undecided.Add(arrival);
    }
}
