using System.Collections.Immutable;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.State;

/// <summary>An event that is open on the desk: its one current plan, and what has been done so far.</summary>
/// <param name="Revision">The last entry that changed what would be released.</param>
internal sealed partial record DeskEvent(DeskEventId Id, DateTimeOffset Began, Arrival Current, long Revision)
{
    /// <summary>An alert of another event stands, so this one's drafts must not go out.</summary>
    public bool IsOvertaken { get; init; }

    /// <summary>What the next plan must carry over, unless it is released first.</summary>
    public EventUpdate? Owed { get; init; }

    public ImmutableDictionary<CallSign, EventUpdate> OwedTo { get; init; } = [];

    public ImmutableDictionary<Name, string> Answers { get; init; } = [];

    public JournalEvent.DetailsGiven Details { get; init; } = new("", "", "");

    public SharedDraft Draft { get; init; } = new();

    public ImmutableList<OpenTask> Tasks { get; init; } = [];

    public ImmutableList<LoggedCall> Calls { get; init; } = [];

    public ImmutableList<Release> Releases { get; init; } = [];

    /// <summary>Each party once, as it was last told.</summary>
    public ImmutableList<ToldParty> Told { get; init; } = [];

    /// <summary>When the current plan's broadcast became required: when it came, or when it was retracted.</summary>
    public Moment RequiredSince { get; init; } = new(Revision, Began);

    public Moment? LastSilenced { get; init; }

    /// <summary>The subjects of which the office's contacts have been told.</summary>
    public ImmutableList<string> Escalations { get; init; } = [];

    /// <summary>The keys of the deadlines that the journal has as met or missed.</summary>
    public ImmutableHashSet<string> SettledDeadlines { get; init; } = [];

    /// <summary>How far the clock has been set forward since it began.</summary>
    public TimeSpan ClockSteps { get; init; }

    public bool IsDrill => Current.Mode == Mode.Drill;

    /// <summary>Real, or confirmed as real.</summary>
    public bool IsLive => Current is { Mode: Mode.Live or Mode.Uncertain, IsHeld: false };

    public bool HasAlert => Current.Local.Count > 0;

    public bool AlertStands => !Current.IsHeld && Current.Standing.Any();

    /// <summary>What went out for the current plan, and has not been retracted.</summary>
    public IEnumerable<Release> CurrentReleases => ReleasesOf(Current.Id);

    /// <summary>The current plan's releases, and every retraction that nothing has replaced.</summary>
    public IEnumerable<Release> Playing =>
        CurrentReleases.Concat(Releases.Where(release => release.IsRetraction)).Where(release => release.OffAir is null);

    /// <summary>The current plan was retracted, and has not been released again.</summary>
    public bool IsRetracted => !CurrentReleases.Any() && Releases.Exists(release => release.What.Arrival == Current.Id);

    public IEnumerable<Release> ReleasesOf(ArrivalId arrival) =>
        Releases.Where(release => release.What.Arrival == arrival && release is { IsRetracted: false, IsRetraction: false });

    /// <summary>The last that the transmitter was given of the current plan.</summary>
    public Release? ReleaseTo(CallSign transmitter) =>
        CurrentReleases.FirstOrDefault(release => release.Transmitters.Contains(transmitter));

    public DeskTask? FindTask(string? key) => Tasks.Find(open => open.Task.Key == key)?.Task;
}
