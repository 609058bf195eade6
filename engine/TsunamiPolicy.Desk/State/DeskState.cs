using System.Collections.Immutable;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.State;

/// <param name="Played">How many of its bulletins have come.</param>
/// <param name="MustGiveWay">Something real has come, and the journal does not yet say that the drill ended.</param>
internal sealed record RunningDrill(
    ArrivalId Event, DateTimeOffset Start, IReadOnlyList<ScheduledBulletin> Bulletins, int Played = 0, bool MustGiveWay = false)
{
    public DateTimeOffset? NextAt => Played < Bulletins.Count && !MustGiveWay ? Start + Bulletins[Played].After : null;
}

/// <summary>An email or a webhook call that has not been delivered.</summary>
internal sealed record QueuedMessage(
    JournalEntry Queued, JournalEvent.MessageQueued What, DateTimeOffset LastAt, int Tries = 0, string? Failure = null, bool IsGivenUp = false)
{
    /// <summary>What its age is counted from.</summary>
    public DateTimeOffset QueuedAt { get; private init; } = Queued.At;

    // A machine that wakes from sleep looks like a clock set forward, and an old warning must not then arrive as news.
    public QueuedMessage AfterClockStep(TimeSpan step) =>
        this with { LastAt = LastAt + step, QueuedAt = step < TimeSpan.Zero ? QueuedAt + step : QueuedAt };
}

/// <summary>
/// All that the desk knows. Only journal entries change it, so a restart or an audit rebuilds it exactly. Not thread-safe.
/// </summary>
internal sealed class DeskState(ActivePolicy active)
{
    private const int MostRecent = 20;
    private const int MostRemembered = 2000;
    private const int MostCharactersShown = 100_000;

    private EventTracker live = new(active.Area.Atlas);
    private EventTracker? exercise;
    private TimeSpan clockAhead;

    public ActivePolicy Active { get; set; } = active;

    public JournalEntry? PolicyLoaded { get; private set; }

    /// <summary>The last refusal, unless a version has loaded since.</summary>
    public string? PolicyRefused { get; private set; }

    public OpenEvents OpenEvents { get; } = new();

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

    public void Apply(JournalEntry entry)
    {
        OpenEvents.Change(entry.Event, deskEvent => deskEvent.After(entry));
        switch (entry.What)
        {
            case JournalEvent.PolicyLoaded:
                (PolicyLoaded, PolicyRefused) = (entry with { Attachment = null }, null);
                OpenEvents.Open.Where(deskEvent => !OpenEvents.HasLapsed(deskEvent, entry.At)).ToList()
                    .ForEach(deskEvent => Reconsider(deskEvent.Current));
                break;
            case JournalEvent.PolicyRefused refused:
                PolicyRefused = refused.Reason;
                break;
            case JournalEvent.Received received:
                Receive(entry, received);
                break;
            case JournalEvent.Felt felt:
                Place(entry, new Arrival(new(entry.Number), entry.At, felt.IsDrill ? Mode.Drill : Mode.Live) { Felt = Report(felt) },
                    felt.IsDrill);
                break;
            case JournalEvent.Confirmed confirmed when OpenEvents.Find(entry.Event)?.Current is { Bulletin: { } bulletin } held:
                var named = confirmed.Zones is null ? null : NamedZones.Segments(ZoneList.Parse(confirmed.Zones), bulletin, Active.Area);
                var isDrill = held.Mode == Mode.Drill;
                var update = (isDrill ? exercise! : live).Observe(bulletin, confirmed: true, named, isDrill ? null : held.Received);
                Place(entry, held with { Update = update, Received = entry.At }, isDrill);
                OpenEvents.Close(deskEvent => deskEvent.Current.IsHeld && deskEvent.Id == entry.Event);
                break;
            case JournalEvent.Answered or JournalEvent.DetailsGiven when OpenEvents.Find(entry.Event) is { } deskEvent:
                Reconsider(deskEvent.Current);
                break;
            case JournalEvent.Decided decided when Undecided.Find(arrival => arrival.Id == decided.Arrival) is { } arrival:
                Undecided.Remove(arrival);
                OpenEvents.Change(entry.Event, deskEvent => deskEvent.Asking(arrival, decided.Duties));
                break;
            case JournalEvent.Unreadable unreadable:
                Undecided.RemoveAll(arrival => arrival.Id == unreadable.Arrival);
                Unreadable = Unreadable.RemoveAll(known => known.Id == unreadable.Arrival)
                    .Add(new(unreadable.Arrival, entry.At, unreadable.Reason, IsRecorded: true));
                break;
            default:
                Note(entry);
                break;
        }
    }

    private static FeltQuake Report(JournalEvent.Felt felt) => new(felt.Shaking, felt.Seconds)
    {
        Mmi = felt.Mmi,
        Magnitude = felt.Magnitude is { } size ? Magnitude.From(size) : null,
        Place = felt.Place,
        Damage = felt.Damage,
    };

    private static ImmutableList<T> Latest<T>(ImmutableList<T> items, int most) => items.Count > most ? items.RemoveAt(0) : items;

    // What changes no plan.
    private void Note(JournalEntry entry)
    {
        switch (entry.What)
        {
            case JournalEvent.Acknowledged seen:
                Acknowledged = Latest(Acknowledged.Add(seen.Alarm), MostRemembered);
                Unreadable = Unreadable.RemoveAll(file => seen.Dismisses && AlarmKeys.Of(file) == seen.Alarm);
                Messages = Messages.RemoveAll(message => seen.Dismisses && AlarmKeys.Of(message) == seen.Alarm);
                break;
            case JournalEvent.MessageQueued queued:
                Messages = Messages.Add(new QueuedMessage(entry, queued, entry.At));
                break;
            case JournalEvent.MessageTried tried:
                Messages = Messages.RemoveAll(message => message.Queued.Number == tried.Message && tried.Failure is null)
                    .ConvertAll(message => message.Queued.Number == tried.Message
                        ? message with { LastAt = entry.At, Tries = message.Tries + 1, Failure = tried.Failure, IsGivenUp = tried.IsLast }
                        : message);
                break;
            case JournalEvent.Closed closed:
                OpenEvents.Close(deskEvent => deskEvent.Id == entry.Event);
                live = closed.EndsAlerts ? new EventTracker(Active.Area.Atlas) : live;
                break;
            case JournalEvent.ClockSet set:
                FollowClock(set.By);
                break;
            case JournalEvent.DrillStarted started:
                (Drill, exercise) =
                    (new RunningDrill(entry.Event!, entry.At, started.Bulletins), new EventTracker(Active.Area.Atlas, isDrill: true));
                break;
            case JournalEvent.DrillEnded:
                OpenEvents.Close(deskEvent => deskEvent.IsDrill);
                (Drill, exercise) = (null, null);
                break;
            case JournalEvent.DrillRecorded recorded when !(LastDrill?.On > recorded.On):
                LastDrill = recorded;
                break;
        }
    }

    // Whatever a countdown runs from moves with the clock, so the time that is left stays the same.
    private void FollowClock(TimeSpan step)
    {
        ClockSteps += step;
        clockAhead += step;
        OpenEvents.FollowClock(step);
        Drill = Drill is null ? null : Drill with { Start = Drill.Start + step };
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
        InboxStamps = received.Stamp is null ? InboxStamps : Latest(InboxStamps.Add(received.Stamp), MostRemembered);
        Drill = isDrill && Drill is not null ? Drill with { Played = Drill.Played + 1 } : Drill;
        var id = new ArrivalId(entry.Number);
        try
        {
            foreach (var result in BulletinReader.Read(received.Name, entry.Attachment, entry.At))
            {
                if (result.Bulletin is { } bulletin)
                {
                    var update = isDrill ? exercise!.Observe(bulletin) : live.Observe(bulletin, received: entry.At);
                    var text = result.Text[..Math.Min(result.Text.Length, MostCharactersShown)];
                    Place(entry, Timed(new Arrival(id, entry.At, update.Mode) { Update = update, Text = text }), isDrill);
                }
                else
                {
                    Unreadable = Unreadable.Add(new UnreadableFile(id, entry.At, result.Error!));
                }

                id = id with { Part = id.Part + 1 };
            }
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The bytes are in the journal for good, so a fault of ours in reading them would otherwise stop every later start.
            Unreadable = Unreadable.Add(new UnreadableFile(id, entry.At, $"{received.Name}: tsupol failed on this file. {fault.Message}"));
        }
    }

    private void Place(JournalEntry entry, Arrival arrival, bool isDrill)
    {
        var examined = arrival with { UnknownZones = UnknownZonesOf(arrival) };
        var placed = OpenEvents.Place(examined, Active.Area, entry.Number, isDrill ? Drill?.Event : null);
        Recent = Latest(Recent.RemoveAll(known => known.Id == placed.Id).Add(placed), MostRecent);
        Reconsider(placed);
        if (Drill is not null && !isDrill && placed.Mode != Mode.Test && placed.Update?.Kind != UpdateKind.Duplicate)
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

/// <summary>What an acknowledgement names.</summary>
internal static class AlarmKeys
{
    public static string Of(Arrival arrival) => $"plan {arrival.Id}{(arrival.IsHeld ? " held" : "")}";

    /// <summary>The same zones in an event's next bulletin are no news.</summary>
    public static string OfUnknownZones(Arrival arrival) =>
        $"zones {arrival.Event ?? arrival.Id} {Digest.Short(string.Concat(arrival.UnknownZones.Order()))}";

    public static string Of(UnreadableFile file) => $"file {file.Id.Entry}";

    public static string Of(QueuedMessage message) => $"message {message.Queued.Number}{(message.IsGivenUp ? " given up" : "")}";
}
