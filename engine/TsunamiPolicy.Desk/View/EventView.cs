using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.EditChecks;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>An open event with its draft: one page of the desk. Immutable.</summary>
/// <param name="Revision">A release must name it, so that nobody releases what they have not seen.</param>
/// <param name="NamedZones">For a bulletin without zones, those that its coasts suggest.</param>
internal sealed record EventView(DeskEvent DeskEvent, EditedPlan Edited, long Revision, IReadOnlyList<ZoneId> NamedZones)
{
    private static readonly TimeSpan LifeWithoutExpiry = TimeSpan.FromHours(3);

    public IReadOnlyList<EditWarning> EditWarnings { get; init; } = [];

    /// <summary>The entry that loaded the policy.</summary>
    public long PolicyEntry { get; init; }

    public Arrival Arrival => DeskEvent.Current;

    public Plan Plan => Edited.Plan;

    /// <summary>Null for a felt quake, and if it could not be made.</summary>
    public Overview? Overview { get; init; }

    public string Title => PlanTitles.Marked(Plan, DeskEvent.IsDrill, Arrival.IsHeld);

    public IReadOnlyList<Countdown> Countdowns => Countdown.Of(this);

    public IReadOnlyList<Deadline> Deadlines => View.Deadlines.Of(this);

    public bool CanRelease => !Arrival.IsHeld && !DeskEvent.IsOvertaken;

    /// <summary>Those with a broadcast that has not been released.</summary>
    public IReadOnlyList<Transmitter> Waiting =>
        [.. Plan.Broadcasts.Select(each => each.Transmitter).Distinct().Where(each => DeskEvent.ReleaseTo(each.Id) is null)];

    /// <summary>It asks something and has not gone out.</summary>
    public bool IsPending => !DeskEvent.IsOvertaken && Asks && !HasGoneOut && !IsWithdrawn;

    /// <summary>It was retracted, and no alert stands that would require it again.</summary>
    public bool IsWithdrawn => DeskEvent.IsRetracted && !DeskEvent.AlertStands;

    public OnAirView OnAir => new(DeskEvent, Edited);

    /// <summary>A real alert, or what may be one, waits for a person.</summary>
    public bool IsUnreleasedAlert => IsPending && Urgency >= EventUrgency.Uncertain;

    /// <summary>Whether it deserves the desk's first page.</summary>
    public bool IsActive => !DeskEvent.IsOvertaken && (DeskEvent.HasAlert || Asks || DeskEvent.IsDrill);

    public bool NeedsAudio => CanRelease && !Edited.IsAudioPrepared && Plan.Broadcasts.Count > 0;

    /// <summary>The current plan has gone to at least one transmitter.</summary>
    public bool IsOnRadio => DeskEvent.CurrentReleases.Any(release => release.What.Broadcasts.Count > 0);

    public bool HasSomethingToRelease => CanRelease && (Plan.Broadcasts.Count > 0 || Edited.Products.Count > 0);

    public EventUrgency Urgency => this switch
    {
        { IsActive: false } => EventUrgency.Inactive,
        { DeskEvent: { IsLive: true, AlertStands: true } } => EventUrgency.Alert,
        { DeskEvent: { IsLive: true, HasAlert: true }, IsPending: true } => EventUrgency.Alert,
        { Arrival.IsHeld: true } => EventUrgency.Uncertain,
        { DeskEvent.IsLive: true, IsPending: true } => EventUrgency.Pending,
        { DeskEvent.IsDrill: true } => EventUrgency.Drill,
        _ => EventUrgency.Routine,
    };

    /// <summary>In the order in which to make them.</summary>
    public IReadOnlyList<OpenTask> Calls =>
    [
        .. DeskEvent.Tasks
            .Where(open => open.Task.Call is not null)
            .OrderByDescending(open => open.Task.IsBeforeRelease)
            .ThenBy(open => open.Task.Strength),
    ];

    public IReadOnlyList<OpenTask> Posts => DeskEvent.Tasks.FindAll(open => open.Task.Post is not null);

    /// <summary>Every task but the calls and the posts, with those that come before the release first.</summary>
    public IReadOnlyList<OpenTask> Checklist =>
        [.. DeskEvent.Tasks.Where(open => open.Task is { Call: null, Post: null }).OrderByDescending(open => open.Task.IsBeforeRelease)];

    /// <summary>The transmitters that were given a header which nobody has yet heard, so that a recording can confirm it.</summary>
    public IReadOnlyList<CallSign> UnheardWithHeaders =>
    [
        .. DeskEvent.CurrentReleases
            .SelectMany(release => release.What.Broadcasts.Where(sent => release.Unheard.Contains(sent.Transmitter)))
            .Where(sent => sent.Headers.Count > 0)
            .Select(sent => sent.Transmitter)
            .Distinct(),
    ];

    /// <summary>That of the most urgent alert, which need not be the one that the last bulletin was about.</summary>
    public Quake? Quake
    {
        get
        {
            if (Plan.NewsWithoutZones is not null)
            {
                return Plan.Bulletin?.Quake;
            }

            var alerts = Arrival.Standing.OrderByDescending(alert => alert.Level).Concat(Arrival.Local);
            return alerts.FirstOrDefault()?.SameQuake.Quake ?? Plan.Bulletin?.Quake;
        }
    }

    // A call that an earlier bulletin asked for is not dropped because the next asks nothing.
    private bool Asks => Edited.Asks || DeskEvent.Tasks.Exists(open => open is { Done: null, Task.Call: not null });

    // A statement alone does not settle a plan that has broadcasts.
    private bool HasGoneOut => Plan.Broadcasts.Count > 0 ? IsOnRadio : DeskEvent.CurrentReleases.Any();

    /// <summary>Whether a message may go for the call. A retraction can always be passed on, and a retracted plan never.</summary>
    public bool CanPassOn(DeskTask call) => call.Retraction is not null || (CanRelease && !IsWithdrawn);

    /// <summary>It is still to be done, or it comes round again.</summary>
    public bool IsToDo(OpenTask open) => open.Done is null || Deadlines.Any(each => each.Task == open.Task && each.DoneAt is null);

    /// <summary>Those that have been met or missed, and that the journal lacks.</summary>
    public IEnumerable<Deadline> DeadlinesToRecord(DateTimeOffset now) =>
        Deadlines.Where(deadline => deadline.IsSettledAt(now) && !DeskEvent.SettledDeadlines.Contains(deadline.Key));

    public bool IsOffAir(CallSign transmitter)
    {
        var offAir = DeskEvent.Answers.GetValueOrDefault(Facts.OffAir.Name)?.Split(',') ?? [];
        return offAir.Contains($"{transmitter}", StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Whether a release goes to the transmitter unless it is unticked.</summary>
    public bool StartsTicked(CallSign transmitter) => DeskEvent.ReleaseTo(transmitter) is null && !IsOffAir(transmitter);

    public bool IsReleased(EditedScript script) =>
        Edited.BroadcastsOf(script).All(each => DeskEvent.ReleaseTo(each.Transmitter.Id) is not null);

    public ScriptState StateOf(EditedScript script) => this switch
    {
        _ when IsReleased(script) && OnAir.HasUnsentChange(script) => ScriptState.NotCorrected,
        _ when IsReleased(script) => ScriptState.Released,
        { CanRelease: false } => ScriptState.Held,
        { Edited.IsAudioPrepared: false } => ScriptState.MakingAudio,
        _ when Plan.Has(NoticeCode.DidNotReadBack) => ScriptState.AudioFailed,
        _ when Plan.Has(NoticeCode.LiveReading) => ScriptState.NoVoice,
        _ => ScriptState.AudioReady,
    };

    public Release? LastIssue(EditedProduct product) =>
        DeskEvent.CurrentReleases.LastOrDefault(release =>
            release.Products.Any(sent => EditedProduct.KeyOf(sent.Code, sent.Template) == product.Key));

    /// <summary>Whether the product goes out with the radio unless it is unticked.</summary>
    public bool GoesWithRelease(EditedProduct product) =>
        product.First is { BetweenBulletins: false } first && first.Justification.Strength.IsDue() && LastIssue(product) is null;

    /// <summary>Why a release needs a second check. Null when it needs none.</summary>
    public string? ReasonForSecondCheck(DateTimeOffset now)
    {
        if (!DeskEvent.IsLive)
        {
            return null;
        }

        // A cancellation that is carried over must not hide that what stands has expired, nor the other way round.
        var alerts = Arrival.Standing.Any() ? Arrival.Standing : Arrival.Local;
        var expiry = alerts.Max(alert => alert.Segment.Expires) ?? (Arrival.Bulletin?.Issued ?? Arrival.Received) + LifeWithoutExpiry;
        var clockDisagreement = Arrival.Bulletin is null ? null : ClockDisagreement.Of(Arrival.Timing);
        if (expiry > now)
        {
            return clockDisagreement;
        }

        var source = Arrival.Bulletin is null ? "report" : "bulletin";
        var unlessAhead = clockDisagreement is null ? "" : ", unless this computer's clock is ahead";
        return $"This {source} expired at {expiry.UtcDateTime:HH:mm 'UTC on' d MMM yyyy}{unlessAhead}.";
    }
}
