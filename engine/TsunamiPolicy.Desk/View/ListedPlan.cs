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
        var releases = snapshot.Find(arrival.Event)?.DeskEvent.ReleasesOf(arrival.Id) ?? [];
        var sent = releases.SelectMany(release => release.What.Broadcasts).ToList();
        var asSent = plan with { Broadcasts = [.. plan.Broadcasts.Select(planned => AsSent(planned, sent))] };
        return new ListedPlan(arrival, asSent, StateOf(snapshot.FindCurrent(arrival)));
    }

    private static Broadcast AsSent(Broadcast planned, List<SentBroadcast> sent)
    {
        if (sent.FindAll(each => each.IsOf(planned)) is not [var first, ..] all)
        {
            return planned;
        }

        // A correction has the latest words, and no header.
        return planned with { Headers = first.Headers, Audio = first.Audio, Script = Script.Fixed(all[^1].Text) };
    }

    private static PlanState StateOf(EventView? eventView) => eventView switch
    {
        null or { DeskEvent.IsOvertaken: true } => PlanState.Past,
        { IsPending: true } => PlanState.Pending,
        _ when eventView.DeskEvent.CurrentReleases.Any() => PlanState.Released,
        _ => PlanState.Idle,
    };
}
