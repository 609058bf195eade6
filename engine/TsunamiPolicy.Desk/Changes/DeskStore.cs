using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Changes;

/// <summary>
/// The journal and the state that follows from it. Every change passes one lock, is journalled first, and ends in a new snapshot.
/// </summary>
internal sealed partial class DeskStore
{
    private readonly Lock changeLock = new();
    private readonly Dictionary<FaultKind, DeskFault> faults = [];
    private readonly ILogger logger;
    private readonly ClockWatch clockWatch;
    private volatile TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile DeskSnapshot? snapshot;

    public DeskStore(Journal journal, RecoveredState recovered, TimeProvider clock, ClockFile clockFile, ILogger<DeskStore> logger)
    {
        Journal = journal;
        Clock = clock;
        this.logger = logger;
        State = recovered.State;
        EventViews = new EventViewCache(State, clock);
        Report(FaultKind.Internal, recovered.Damage);
        clockWatch = new ClockWatch(clock, clockFile, State.ClockSteps, recovered.LastEntryAt);
    }

    public TimeProvider Clock { get; }

    public DeskSnapshot Snapshot => snapshot!;

    /// <summary>This and the members below it may be used only within <see cref="Change"/>.</summary>
    public DeskState State { get; }

    public Journal Journal { get; }

    public EventViewCache EventViews { get; }

    public AddressBook Addresses { get; set; } = AddressBook.Empty;

    public string? PolicyRefusal { get; set; }

    public Task NextChange(long seenVersion)
    {
        // Taken before the version is read, so that a change between the two is not missed.
        var next = changed.Task;
        return Snapshot.Version == seenVersion ? next : Task.CompletedTask;
    }

    public void Change(Action change) => Change(() =>
    {
        change();
        return true;
    });

    public T Change<T>(Func<T> change)
    {
        lock (changeLock)
        {
            try
            {
                RecordClockStep();
                return change();
            }
            finally
            {
                Settle();
                Publish();
            }
        }
    }

    /// <summary>For what needs the state or the planner, and changes nothing. No page is told of it.</summary>
    public T Read<T>(Func<T> read)
    {
        lock (changeLock)
        {
            return read();
        }
    }

    /// <summary>Moves the countdowns if the time of day has been set. May be called from anywhere.</summary>
    public void WatchClock()
    {
        lock (changeLock)
        {
            if (clockWatch.StepBeyond(State.ClockSteps) is not null)
            {
                Change(RecordClockStep);
            }
        }
    }

    /// <exception cref="IOException">The journal could not be written, and nothing has changed.</exception>
    public JournalEntry Append(
        JournalEvent what, string? who = null, DeskEventId? eventId = null, byte[]? attachment = null, DateTimeOffset? at = null)
    {
        JournalEntry entry;
        try
        {
            entry = Journal.Append(at ?? Clock.GetUtcNow(), who, eventId, what, attachment);
        }
        catch (IOException failure)
        {
            Report(
                FaultKind.Journal,
                $"The journal cannot be written. {failure.Message} Nothing is accepted or released: relay any alert another way.");
            throw;
        }

        Report(FaultKind.Journal, null);
        State.Apply(entry);
        return entry;
    }

    /// <exception cref="ActionRefusedException">The event is not open.</exception>
    public EventView ViewOf(DeskEventId eventId)
    {
        var deskEvent = State.OpenEvents.Find(eventId)
            ?? throw new ActionRefusedException("That event is no longer on the desk. Nothing was done.");
        return EventViews.Of(deskEvent);
    }

    /// <summary>Raises a fault, or with null clears it. May be called from anywhere.</summary>
    public void Report(FaultKind kind, string? text)
    {
        lock (changeLock)
        {
            var known = faults.GetValueOrDefault(kind);
            if (known?.Text == text)
            {
                return;
            }

            faults.Remove(kind);
            if (text is not null)
            {
                faults[kind] = new DeskFault(kind, text, known?.Since ?? Clock.GetUtcNow());
                LogFault(logger, text);
            }

            if (snapshot is { } shown)
            {
                Show(shown with { Version = shown.Version + 1, Faults = [.. faults.Values] });
            }
        }
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "{Fault}")]
    private static partial void LogFault(ILogger logger, string fault);

    private void RecordClockStep()
    {
        // A journal begins with its policy.
        if (State.PolicyLoaded is null || clockWatch.StepBeyond(State.ClockSteps) is not { } step)
        {
            return;
        }

        try
        {
            Append(new JournalEvent.ClockSet(step));
        }
        catch (IOException)
        {
            // Append has raised the fault, and the step is found again with the next change.
        }
    }

    // Journals what follows from the last change. What cannot be written now is written with the next.
    private void Settle()
    {
        try
        {
            if (State.Drill is { MustGiveWay: true } drill)
            {
                Append(new JournalEvent.DrillEnded(DrillOutcome.GaveWay), eventId: drill.Event);
            }

            foreach (var file in State.Unreadable.FindAll(file => !file.IsRecorded))
            {
                Append(new JournalEvent.Unreadable(file.Id, file.Reason));
            }

            foreach (var arrival in State.Undecided.ToList())
            {
                RecordDecision(arrival);
            }

            foreach (var deskEvent in State.OpenEvents.Open)
            {
                RecordDeadlines(deskEvent);
            }
        }
        catch (IOException)
        {
            // Append has raised the fault.
        }
    }

    private void RecordDecision(Arrival arrival)
    {
        var now = Clock.GetUtcNow();
        var deskEvent = State.OpenEvents.Find(arrival.Event);
        JournalEvent? outcome = Attempt(() => ArrivalPlanner.Decide(State.Active, arrival, deskEvent, now));
        outcome ??= new JournalEvent.Unreadable(arrival.Id, "tsupol failed to plan for this. Act on it by hand.");
        Append(outcome, eventId: arrival.Event, at: now);
    }

    private void RecordDeadlines(DeskEvent deskEvent)
    {
        foreach (var deadline in Attempt(() => EventViews.Of(deskEvent))?.DeadlinesToRecord(Clock.GetUtcNow()) ?? [])
        {
            Append(deadline.Outcome(), eventId: deskEvent.Id);
        }
    }

    private IEnumerable<(Arrival Arrival, Plan Plan)> RecentPlans()
    {
        foreach (var arrival in State.Recent)
        {
            if (Attempt(() => EventViews.PlanOf(arrival)) is { } plan)
            {
                yield return (arrival, plan);
            }
        }
    }

    private void Publish()
    {
        EventViews.ForgetWhatHasGone();
        Show(new DeskSnapshot
        {
            // Starts from the clock, so that a page cannot mistake a restarted desk's snapshot for the one that it shows.
            Version = (snapshot?.Version ?? Clock.GetUtcNow().ToUnixTimeMilliseconds()) + 1,
            Active = State.Active,
            Radio = State.Radio,
            PolicySince = State.PolicyLoaded?.At ?? Clock.GetUtcNow(),
            PolicyRefusal = PolicyRefusal,
            Addresses = Addresses,
            EventViews = [.. State.OpenEvents.Open.Select(deskEvent => Attempt(() => EventViews.Of(deskEvent))).OfType<EventView>()],
            Recent = [.. RecentPlans()],
            Unreadable = State.Unreadable,
            Messages = State.Messages,
            Faults = [.. faults.Values],
            Acknowledged = State.Acknowledged,
            Drill = State.Drill is { MustGiveWay: false } drill ? drill : null,
            LastDrill = State.LastDrill,
        });
    }

    private void Show(DeskSnapshot next)
    {
        snapshot = next;
        var awaited = Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously));
        awaited.SetResult();
    }

    // One plan that meets a bug must not take the others off the desk.
    private T? Attempt<T>(Func<T> plan)
        where T : class
    {
        try
        {
            return plan();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            Report(FaultKind.Internal, $"A plan could not be made, so read the last bulletins in the record. {failure.Message}");
            return null;
        }
    }
}
