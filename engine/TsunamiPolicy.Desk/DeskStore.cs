using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk;

/// <summary>
/// The journal and the state that follows from it. Every change passes one lock, is journalled first, and ends in a new board.
/// </summary>
internal sealed class DeskStore
{
    private readonly Lock gate = new();
    private readonly Dictionary<FaultKind, DeskFault> faults = [];
    private readonly Action<string> log;
    private readonly ClockWatch clockWatch;
    private volatile TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile DeskSnapshot? snapshot;

    /// <exception cref="InputException">The journal is another office's.</exception>
    public DeskStore(Journal journal, ActivePolicy active, TimeProvider clock, ClockFile clockFile, Action<string> log)
    {
        (Journal, Clock, this.log) = (journal, clock, log);
        State = new DeskState(active);
        EventViews = new EventViewCache(State, clock);
        DateTimeOffset? lastEntry = null;
        foreach (var row in journal.Rows())
        {
            try
            {
                var entry = row.Read();
                State.Apply(entry);
                lastEntry = entry.At;
            }
            catch (InvalidDataException damage)
            {
                // A desk with a gap in its memory is better than none.
                Report(FaultKind.Internal, $"Entry {row.Number} of the journal was skipped: {damage.Message}. Run tsupol verify --data.");
            }
        }

        clockWatch = new ClockWatch(clock, clockFile, State.ClockSteps, lastEntry);
    }

    public TimeProvider Clock { get; }

    public DeskSnapshot Snapshot => snapshot!;

    /// <summary>This and the members below it may be used only within <see cref="Change"/>.</summary>
    public DeskState State { get; }

    public Journal Journal { get; }

    public EventViewCache EventViews { get; }

    public AddressBook Addresses { get; set; } = AddressBook.Empty;

    public string? PolicyRefusal { get; set; }

    public Task NextChange(long seenVersion) => changed.Task is var next && Snapshot.Version == seenVersion ? next : Task.CompletedTask;

    public void Change(Action change) => Change(() =>
    {
        change();
        return true;
    });

    public T Change<T>(Func<T> change)
    {
        lock (gate)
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

    /// <summary>Moves the countdowns if the time of day has been set. May be called from anywhere.</summary>
    public void WatchClock()
    {
        lock (gate)
        {
            if (clockWatch.StepBeyond(State.ClockSteps) is not null)
            {
                Change(RecordClockStep);
            }
        }
    }

    /// <exception cref="IOException">The journal could not be written, and nothing has changed.</exception>
    public JournalEntry Append(
        JournalEvent what, string? who = null, ArrivalId? incident = null, byte[]? attachment = null, DateTimeOffset? at = null)
    {
        JournalEntry entry;
        try
        {
            entry = Journal.Append(at ?? Clock.GetUtcNow(), who, incident, what, attachment);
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
    public EventView SheetOf(ArrivalId? incident) =>
        EventViews.Of(State.OpenEvents.Find(incident) ?? throw new ActionRefusedException("That event is no longer on the desk. Nothing was done."));

    /// <summary>Raises a fault, or with null clears it. May be called from anywhere.</summary>
    public void Report(FaultKind kind, string? text)
    {
        lock (gate)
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
                log(text);
            }

            Show(snapshot is null ? null : snapshot with { Version = snapshot.Version + 1, Faults = [.. faults.Values] });
        }
    }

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
                Append(new JournalEvent.DrillEnded(DrillOutcome.GaveWay), incident: drill.Event);
            }

            State.Unreadable.FindAll(file => !file.IsRecorded).ForEach(file => Append(new JournalEvent.Unreadable(file.Id, file.Reason)));
            foreach (var arrival in State.Undecided.ToList())
            {
                var now = Clock.GetUtcNow();
                var decided = Attempt(() => ArrivalPlanner.Decide(State.Active, arrival, State.OpenEvents.Find(arrival.Event), now));
                Append(decided ?? (JournalEvent)new JournalEvent.Unreadable(arrival.Id, "tsupol failed to plan for this. Act on it by hand."),
                    incident: arrival.Event, at: now);
            }
        }
        catch (IOException)
        {
            // Append has raised the fault.
        }
    }

    private void Publish()
    {
        EventViews.ForgetWhatHasGone();
        Show(new DeskSnapshot
        {
            // Starts from the clock, so that a page cannot mistake a restarted desk's board for the one that it shows.
            Version = (snapshot?.Version ?? Clock.GetUtcNow().ToUnixTimeMilliseconds()) + 1,
            Active = State.Active,
            PolicySince = State.PolicyLoaded?.At ?? Clock.GetUtcNow(),
            PolicyRefusal = PolicyRefusal,
            Addresses = Addresses,
            EventViews = [.. State.OpenEvents.Open.Select(deskEvent => Attempt(() => EventViews.Of(deskEvent))).OfType<EventView>()],
            Recent = [.. State.Recent.Select(arrival => (arrival, Plan: Attempt(() => EventViews.PlanOf(arrival))!))
                .Where(pair => pair.Plan is not null)],
            Unreadable = State.Unreadable,
            Messages = State.Messages,
            Faults = [.. faults.Values],
            Acknowledged = State.Acknowledged,
            Drill = State.Drill is { MustGiveWay: false } drill ? drill : null,
            LastDrill = State.LastDrill,
        });
    }

    private void Show(DeskSnapshot? next)
    {
        snapshot = next;
        Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }

    // One plan that trips a fault of ours must not take the others off the desk.
    private T? Attempt<T>(Func<T> plan)
        where T : class
    {
        try
        {
            return plan();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            Report(FaultKind.Internal, $"A plan could not be made, so read the last bulletins in the record. {fault.Message}");
            return null;
        }
    }
}
