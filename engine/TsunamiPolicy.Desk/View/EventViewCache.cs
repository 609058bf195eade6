using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.EditChecks;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>Keeps each event's draft until its revision changes. Not thread-safe.</summary>
internal sealed class EventViewCache(DeskState state, TimeProvider clock)
{
    private readonly Dictionary<DeskEventId, EventView> eventViews = [];
    private readonly Dictionary<ArrivalId, Plan> plans = [];

    public EventView Of(DeskEvent deskEvent)
    {
        var revision = Math.Max(deskEvent.Revision, state.PolicyLoaded?.Number ?? 0);
        var known = eventViews.GetValueOrDefault(deskEvent.Id);
        var eventView = known?.Revision == revision && ReferenceEquals(known.Arrival, deskEvent.Current)
            ? known with { DeskEvent = deskEvent }
            : Draft(deskEvent, revision);
        eventViews[deskEvent.Id] = eventView;
        return eventView;
    }

    /// <summary>The last plan that an arrival had.</summary>
    public Plan PlanOf(Arrival arrival)
    {
        if (!plans.TryGetValue(arrival.Id, out var plan))
        {
            plan = ArrivalPlanner.Plan(state.Active, arrival, state.OpenEvents.Find(arrival.Event), arrival.Received);
            plans[arrival.Id] = plan;
        }

        return plan;
    }

    /// <summary>Does nothing if the draft has changed while it was being spoken.</summary>
    public void KeepSpoken(EventView eventView, Plan spoken, ActivePolicy active)
    {
        if (eventViews.GetValueOrDefault(eventView.DeskEvent.Id) is { } known && ReferenceEquals(known.Edited, eventView.Edited))
        {
            var edited = known.Edited.AsSpoken(spoken, active);
            var prepared = known with { Edited = edited, EditWarnings = new EditChecker(edited, known.DeskEvent, active).FindWarnings() };
            eventViews[eventView.DeskEvent.Id] = prepared;
            plans[eventView.Arrival.Id] = prepared.Plan;
        }
    }

    public void ForgetWhatHasGone()
    {
        foreach (var closed in eventViews.Keys.Where(id => state.OpenEvents.Find(id) is null).ToList())
        {
            eventViews.Remove(closed);
        }

        foreach (var old in plans.Keys.Except(state.Recent.Select(arrival => arrival.Id)).ToList())
        {
            plans.Remove(old);
        }
    }

    private EventView Draft(DeskEvent deskEvent, long revision)
    {
        var edited = EditedPlan.Of(state.Active, deskEvent, clock.GetUtcNow());
        var suggested = edited.Plan.NeedsZones ? NamedZones.Suggested(deskEvent.Current.Bulletin!, state.Active.Area) : [];
        plans[deskEvent.Current.Id] = edited.Plan;
        return new EventView(deskEvent, edited, revision, suggested)
        {
            Overview = OverviewOf(edited.Plan, deskEvent.Current),
            EditWarnings = new EditChecker(edited, deskEvent, state.Active).FindWarnings(),
            PolicyEntry = state.PolicyLoaded?.Number ?? 0,
        };
    }

    private Overview? OverviewOf(Plan plan, Arrival arrival)
    {
        try
        {
            return state.Active.Planner.OverviewOf(plan, arrival.AsIssued);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The plan must reach the page all the same. Its headline then gives the zones' codes.
            return null;
        }
    }
}
