using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

internal enum PlanState
{
    Past,
    Pending,
    Released,
    Idle,
}

/// <summary>An open or recent plan, for other programs. A broadcast that has been released is given as it was sent.</summary>
internal sealed record ListedPlan(Arrival Arrival, Plan Plan, PlanState State)
{
    /// <summary>The oldest first.</summary>
    public static IReadOnlyList<ListedPlan> AllOf(DeskSnapshot snapshot) =>
    [
        .. snapshot.EventViews
            .Select(eventView => (eventView.Arrival, eventView.Plan))
            .UnionBy(snapshot.Recent, each => each.Arrival.Id)
            .OrderBy(each => (each.Arrival.Id.Entry, each.Arrival.Id.Part))
            .Select(each => Of(each.Arrival, each.Plan, snapshot)),
    ];

    private static ListedPlan Of(Arrival arrival, Plan plan, DeskSnapshot snapshot)
    {
        var releases = snapshot.Find(arrival.Event)?.DeskEvent.Releases ?? [];
        var sent = releases.Where(release => release.What.Arrival == arrival.Id).SelectMany(release => release.What.Broadcasts).ToList();
        var asSent = plan with { Broadcasts = [.. plan.Broadcasts.Select(planned => AsSent(planned, sent))] };
        return new ListedPlan(arrival, asSent, StateOf(snapshot.FindCurrent(arrival)));
    }

    private static Broadcast AsSent(Broadcast planned, List<SentBroadcast> sent)
    {
        var identity = (planned.Transmitter.Id, planned.Language, planned.Level, planned.IsCancellation);
        if (sent.Find(each => (each.Transmitter, each.Language, each.Level, each.IsCancellation) == identity) is not { } match)
        {
            return planned;
        }

        return planned with { Headers = match.Headers, Audio = match.Audio, Script = Script.Fixed(match.Text) };
    }

    private static PlanState StateOf(EventView? eventView) => eventView switch
    {
        null or { DeskEvent.IsOvertaken: true } => PlanState.Past,
        { IsPending: true } => PlanState.Pending,
        _ when eventView.DeskEvent.CurrentReleases.Any() => PlanState.Released,
        _ => PlanState.Idle,
    };
}
