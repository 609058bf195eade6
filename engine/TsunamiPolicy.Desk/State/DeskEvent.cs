using System.Collections.Immutable;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.State;

/// <summary>When and by whom something was done.</summary>
internal sealed record Signoff(DateTimeOffset At, string? Who)
{
    public static Signoff Of(JournalEntry entry) => new(entry.At, entry.Who);
}

/// <param name="RaisedBy">The plan that first asked for it.</param>
internal sealed record OpenTask(DeskTask Duty, ArrivalId RaisedBy, Signoff? Done = null, Signoff? Messaged = null)
{
    /// <summary>The channels whose last try failed.</summary>
    public ImmutableHashSet<MessageChannel> Failed { get; init; } = [];
}

internal sealed record LoggedCall(Signoff Signoff, JournalEvent.Called Call);

internal sealed record Release(long Entry, Signoff Signoff, JournalEvent.Released What)
{
    public ImmutableDictionary<CallSign, Signoff> OnAir { get; init; } = [];

    public Signoff? OffAir { get; init; }

    /// <summary>When it went out, by the clock as it is now set.</summary>
    public DateTimeOffset At { get; init; } = Signoff.At;
}

/// <summary>An event that is open on the desk: its one current plan, and what has been done so far.</summary>
/// <param name="Revision">The last entry that changed what would be released.</param>
internal sealed record DeskEvent(ArrivalId Id, DateTimeOffset Began, Arrival Current, long Revision)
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

    public ImmutableList<OpenTask> Duties { get; init; } = [];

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

    public DeskEvent After(JournalEntry entry) => entry.What switch
    {
        JournalEvent.Answered answer => this with
        {
            Revision = entry.Number,
            Answers = answer.Value is null ? Answers.Remove(answer.Fact) : Answers.SetItem(answer.Fact, answer.Value),
        },
        JournalEvent.DetailsGiven details => this with { Revision = entry.Number, Details = details },
        JournalEvent.Edited edit => this with
        {
            Revision = entry.Number,
            Edits = edit.Text is null ? Edits.Remove(edit.Part) : Edits.SetItem(edit.Part, edit.Text),
        },
        JournalEvent.Released released => this with
        {
            Revision = entry.Number,
            Releases = Kept(Releases.Add(new Release(entry.Number, Signoff.Of(entry), released))),
            Owed = released.Broadcasts.Count > 0 || OwedTo.IsEmpty ? null : Owed,
            OwedTo = OwedTo.RemoveRange(released.Broadcasts.Select(sent => sent.Transmitter)),
        },
        JournalEvent.HeardOnAir heard => WithRelease(heard.Release, release =>
            release with { OnAir = release.OnAir.SetItems(heard.Transmitters.Select(id => KeyValuePair.Create(id, Signoff.Of(entry)))) }),
        JournalEvent.TakenOffAir taken => WithRelease(taken.Release, release => release with { OffAir = Signoff.Of(entry) }),
        JournalEvent.Called call =>
            WithDuty(call.Duty, duty => duty with { Done = Signoff.Of(entry) }) with { Calls = Kept(Calls.Add(new(Signoff.Of(entry), call))) },
        JournalEvent.Ticked tick => WithDuty(tick.Duty, duty => duty with { Done = tick.IsDone ? Signoff.Of(entry) : null }),
        JournalEvent.MessageQueued message =>
            WithDuty(message.Duty, duty => duty with { Messaged = Signoff.Of(entry), Failed = duty.Failed.Remove(message.Channel) }),
        JournalEvent.MessageTried tried =>
            WithDuty(tried.Duty, duty =>
                duty with { Failed = tried.Failure is null ? duty.Failed.Remove(tried.Channel) : duty.Failed.Add(tried.Channel) }),
        _ => this,
    };

    public DeskEvent AfterClockStep(TimeSpan step) => this with
    {
        ClockSteps = ClockSteps + step,
        Began = Began + step,
        Current = Current.AfterClockStep(step),
        Releases = Releases.ConvertAll(release => release with { At = release.At + step }),
    };

    /// <summary>A duty stays until it is done, whatever later plans say. Only a changed answer to its own plan withdraws it.</summary>
    public DeskEvent Asking(Arrival arrival, IReadOnlyList<DeskTask> asked)
    {
        var duties = Duties.RemoveAll(open =>
            open.RaisedBy == arrival.Id && open.Done is null && asked.All(duty => duty.Key != open.Duty.Key));
        foreach (var duty in asked)
        {
            var known = duties.Find(open => open.Duty.Key == duty.Key);
            duties = known is null ? duties.Add(new OpenTask(duty, arrival.Id))
                : arrival.IsNews && known.RaisedBy != arrival.Id ? duties.Replace(known, new OpenTask(duty, arrival.Id))
                : duties.Replace(known, known with { Duty = duty });
        }

        return this with { Duties = duties };
    }

    private static ImmutableList<T> Kept<T>(ImmutableList<T> items) => items.Count > MostKept ? items.RemoveAt(0) : items;

    private DeskEvent WithRelease(long entry, Func<Release, Release> change) =>
        this with { Releases = Releases.ConvertAll(release => release.Entry == entry ? change(release) : release) };

    private DeskEvent WithDuty(string? key, Func<OpenTask, OpenTask> change) =>
        this with { Duties = Duties.ConvertAll(open => open.Duty.Key == key ? change(open) : open) };
}
