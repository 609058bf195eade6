using System.Collections.Immutable;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Offices;

namespace TsunamiPolicy.Desk.State;

/// <summary>When and by whom something was done.</summary>
internal sealed record Mark(DateTimeOffset At, string? Who)
{
    public static Mark Of(Entry entry) => new(entry.At, entry.Who);
}

/// <param name="RaisedBy">The plan that first asked for it.</param>
internal sealed record OpenDuty(Errand Duty, ArrivalId RaisedBy, Mark? Done = null, Mark? Messaged = null)
{
    /// <summary>The channels whose last try failed.</summary>
    public ImmutableHashSet<Channel> Failed { get; init; } = [];
}

internal sealed record LoggedCall(Mark Mark, Happening.Called Call);

internal sealed record Release(long Entry, Mark Mark, Happening.Released What)
{
    public ImmutableDictionary<CallSign, Mark> OnAir { get; init; } = [];

    public Mark? OffAir { get; init; }

    /// <summary>When it went out, by the clock as it is now set.</summary>
    public DateTimeOffset At { get; init; } = Mark.At;
}

/// <summary>An event that is open on the desk: its one current plan, and what has been done so far.</summary>
/// <param name="Revision">The last entry that changed what would be released.</param>
internal sealed record Incident(ArrivalId Id, DateTimeOffset Began, Arrival Current, long Revision)
{
    // The page shows the latest, and the journal holds them all.
    private const int MostKept = 50;

    /// <summary>An alert of another event stands, so this one's drafts must not go out.</summary>
    public bool IsOvertaken { get; init; }

    /// <summary>What the next plan must carry over, unless it is released first.</summary>
    public Update? Owed { get; init; }

    public ImmutableDictionary<CallSign, Update> OwedTo { get; init; } = [];

    public ImmutableDictionary<Name, string> Answers { get; init; } = [];

    public Happening.DetailsGiven Details { get; init; } = new("", "", "");

    /// <summary>Of the current plan, by the key of the part.</summary>
    public ImmutableDictionary<string, string> Edits { get; init; } = [];

    /// <summary>What was typed into a plan that was replaced before its release.</summary>
    public IReadOnlyList<string> EarlierEdits { get; init; } = [];

    public ImmutableList<OpenDuty> Duties { get; init; } = [];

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

    public Incident After(Entry entry) => entry.What switch
    {
        Happening.Answered answer => this with
        {
            Revision = entry.Number,
            Answers = answer.Value is null ? Answers.Remove(answer.Fact) : Answers.SetItem(answer.Fact, answer.Value),
        },
        Happening.DetailsGiven details => this with { Revision = entry.Number, Details = details },
        Happening.Edited edit => this with
        {
            Revision = entry.Number,
            Edits = edit.Text is null ? Edits.Remove(edit.Part) : Edits.SetItem(edit.Part, edit.Text),
        },
        Happening.Released released => this with
        {
            Revision = entry.Number,
            Releases = Kept(Releases.Add(new Release(entry.Number, Mark.Of(entry), released))),
            Owed = released.Broadcasts.Count > 0 || OwedTo.IsEmpty ? null : Owed,
            OwedTo = OwedTo.RemoveRange(released.Broadcasts.Select(sent => sent.Transmitter)),
        },
        Happening.HeardOnAir heard => WithRelease(heard.Release, release =>
            release with { OnAir = release.OnAir.SetItems(heard.Transmitters.Select(id => KeyValuePair.Create(id, Mark.Of(entry)))) }),
        Happening.TakenOffAir taken => WithRelease(taken.Release, release => release with { OffAir = Mark.Of(entry) }),
        Happening.Called call =>
            WithDuty(call.Duty, duty => duty with { Done = Mark.Of(entry) }) with { Calls = Kept(Calls.Add(new(Mark.Of(entry), call))) },
        Happening.Ticked tick => WithDuty(tick.Duty, duty => duty with { Done = tick.IsDone ? Mark.Of(entry) : null }),
        Happening.MessageQueued message =>
            WithDuty(message.Duty, duty => duty with { Messaged = Mark.Of(entry), Failed = duty.Failed.Remove(message.Channel) }),
        Happening.MessageTried tried =>
            WithDuty(tried.Duty, duty =>
                duty with { Failed = tried.Failure is null ? duty.Failed.Remove(tried.Channel) : duty.Failed.Add(tried.Channel) }),
        _ => this,
    };

    public Incident AfterClockStep(TimeSpan step) => this with
    {
        ClockSteps = ClockSteps + step,
        Began = Began + step,
        Current = Current.AfterClockStep(step),
        Releases = Releases.ConvertAll(release => release with { At = release.At + step }),
    };

    /// <summary>A duty stays until it is done, whatever later plans say. Only a changed answer to its own plan withdraws it.</summary>
    public Incident Asking(Arrival arrival, IReadOnlyList<Errand> asked)
    {
        var duties = Duties.RemoveAll(open =>
            open.RaisedBy == arrival.Id && open.Done is null && asked.All(duty => duty.Key != open.Duty.Key));
        foreach (var duty in asked)
        {
            var known = duties.Find(open => open.Duty.Key == duty.Key);
            duties = known is null ? duties.Add(new OpenDuty(duty, arrival.Id))
                : arrival.IsNews && known.RaisedBy != arrival.Id ? duties.Replace(known, new OpenDuty(duty, arrival.Id))
                : duties.Replace(known, known with { Duty = duty });
        }

        return this with { Duties = duties };
    }

    private static ImmutableList<T> Kept<T>(ImmutableList<T> items) => items.Count > MostKept ? items.RemoveAt(0) : items;

    private Incident WithRelease(long entry, Func<Release, Release> change) =>
        this with { Releases = Releases.ConvertAll(release => release.Entry == entry ? change(release) : release) };

    private Incident WithDuty(string? key, Func<OpenDuty, OpenDuty> change) =>
        this with { Duties = Duties.ConvertAll(open => open.Duty.Key == key ? change(open) : open) };
}
