using System.Collections.Immutable;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.State;

/// <summary>An event that is open on the desk: its one current plan, and what has been done so far.</summary>
/// <param name="Revision">The last entry that changed what would be released.</param>
internal sealed record DeskEvent(DeskEventId Id, DateTimeOffset Began, Arrival Current, long Revision)
{
    // The page shows the latest, and the journal holds them all.
    private const int MostKept = 50;

    /// <summary>An alert of another event stands, so this one's drafts must not go out.</summary>
    public bool IsOvertaken { get; init; }

    /// <summary>What the next plan must carry over, unless it is released first.</summary>
    public EventUpdate? Owed { get; init; }

    public ImmutableDictionary<CallSign, EventUpdate> OwedTo { get; init; } = [];

    public ImmutableDictionary<Name, string> Answers { get; init; } = [];

    public JournalEvent.DetailsGiven Details { get; init; } = new("", "", "");

    /// <summary>Of the current plan, by the key of the part.</summary>
    public ImmutableDictionary<string, string> Edits { get; init; } = [];

    /// <summary>What was typed into a plan that was replaced before its release.</summary>
    public IReadOnlyList<string> EarlierEdits { get; init; } = [];

    public ImmutableList<OpenTask> Tasks { get; init; } = [];

    public ImmutableList<LoggedCall> Calls { get; init; } = [];

    public ImmutableList<Release> Releases { get; init; } = [];

    /// <summary>How far the clock has been set forward since it began.</summary>
    public TimeSpan ClockSteps { get; init; }

    public bool IsDrill => Current.Mode == Mode.Drill;

    /// <summary>Real, or confirmed as real.</summary>
    public bool IsLive => Current is { Mode: Mode.Live or Mode.Uncertain, IsHeld: false };

    public bool HasAlert => Current.Local.Count > 0;

    public bool AlertStands => !Current.IsHeld && Current.Standing.Any();

    public IEnumerable<Release> CurrentReleases => Releases.Where(release => release.What.Arrival == Current.Id);

    public Release? ReleaseTo(CallSign transmitter) =>
        CurrentReleases.FirstOrDefault(release => release.What.Broadcasts.Any(sent => sent.Transmitter == transmitter));

    public DeskTask? FindTask(string key) => Tasks.Find(open => open.Task.Key == key)?.Task;

    public DeskEvent After(JournalEntry entry) => entry.What switch
    {
        JournalEvent.Answered answer => this with { Revision = entry.Number, Answers = SetOrRemove(Answers, answer.Fact, answer.Value) },
        JournalEvent.DetailsGiven details => this with { Revision = entry.Number, Details = details },
        JournalEvent.Edited edit => this with { Revision = entry.Number, Edits = SetOrRemove(Edits, edit.Part, edit.Text) },
        JournalEvent.Released released => AfterRelease(new Release(entry.Number, Signoff.Of(entry), released)),
        JournalEvent.HeardOnAir heard => AfterHearing(heard, Signoff.Of(entry)),
        JournalEvent.TakenOffAir taken => WithRelease(taken.Release, release => release with { OffAir = Signoff.Of(entry) }),
        JournalEvent.Called call => AfterCall(call, Signoff.Of(entry)),
        JournalEvent.Ticked tick => WithTask(tick.Duty, open => open with { Done = tick.IsDone ? Signoff.Of(entry) : null }),
        JournalEvent.MessageQueued queued =>
            WithTask(queued.Duty, open => open with { Messaged = Signoff.Of(entry), Failed = open.Failed.Remove(queued.Channel) }),
        JournalEvent.MessageTried { Failure: null } tried =>
            WithTask(tried.Duty, open => open with { Failed = open.Failed.Remove(tried.Channel) }),
        JournalEvent.MessageTried tried => WithTask(tried.Duty, open => open with { Failed = open.Failed.Add(tried.Channel) }),
        _ => this,
    };

    public DeskEvent AfterClockStep(TimeSpan step) => this with
    {
        ClockSteps = ClockSteps + step,
        Began = Began + step,
        Current = Current.AfterClockStep(step),
        Releases = Releases.ConvertAll(release => release with { At = release.At + step }),
    };

    /// <summary>A task stays until it is done, whatever later plans say. Only a changed answer to its own plan withdraws it.</summary>
    public DeskEvent WithTasksOf(Arrival arrival, IReadOnlyList<DeskTask> asked)
    {
        bool IsWithdrawn(OpenTask open) =>
            open.RaisedBy == arrival.Id && open.Done is null && asked.All(task => task.Key != open.Task.Key);

        var tasks = Tasks.RemoveAll(IsWithdrawn);
        foreach (var task in asked)
        {
            if (tasks.Find(open => open.Task.Key == task.Key) is not { } known)
            {
                tasks = tasks.Add(new OpenTask(task, arrival.Id));
                continue;
            }

            var isDueAgain = arrival.IsNews && known.RaisedBy != arrival.Id;
            tasks = tasks.Replace(known, isDueAgain ? new OpenTask(task, arrival.Id) : known with { Task = task });
        }

        return this with { Tasks = tasks };
    }

    private static ImmutableList<T> Kept<T>(ImmutableList<T> items) => items.Count > MostKept ? items.RemoveAt(0) : items;

    private static ImmutableDictionary<T, string> SetOrRemove<T>(ImmutableDictionary<T, string> values, T key, string? value)
        where T : notnull => value is null ? values.Remove(key) : values.SetItem(key, value);

    private DeskEvent AfterRelease(Release release)
    {
        var broadcasts = release.What.Broadcasts;
        var settlesWhatIsOwed = broadcasts.Count > 0 || OwedTo.IsEmpty;
        return this with
        {
            Revision = release.Entry,
            Releases = Kept(Releases.Add(release)),
            Owed = settlesWhatIsOwed ? null : Owed,
            OwedTo = OwedTo.RemoveRange(broadcasts.Select(sent => sent.Transmitter)),
        };
    }

    private DeskEvent AfterHearing(JournalEvent.HeardOnAir heard, Signoff signoff)
    {
        var confirmations = heard.Transmitters.Select(id => KeyValuePair.Create(id, signoff));
        return WithRelease(heard.Release, release => release with { OnAir = release.OnAir.SetItems(confirmations) });
    }

    private DeskEvent AfterCall(JournalEvent.Called call, Signoff signoff)
    {
        var settled = WithTask(call.Duty, open => open with { Done = signoff });
        return settled with { Calls = Kept(Calls.Add(new LoggedCall(signoff, call))) };
    }

    private DeskEvent WithRelease(long entry, Func<Release, Release> change) =>
        this with { Releases = Releases.ConvertAll(release => release.Entry == entry ? change(release) : release) };

    private DeskEvent WithTask(string? key, Func<OpenTask, OpenTask> change) =>
        this with { Tasks = Tasks.ConvertAll(open => open.Task.Key == key ? change(open) : open) };
}
