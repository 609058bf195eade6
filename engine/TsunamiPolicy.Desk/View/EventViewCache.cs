using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>Keeps each event's draft until its revision changes. Not thread-safe.</summary>
internal sealed class EventViewCache(DeskState state, TimeProvider clock)
{
    private readonly Dictionary<ArrivalId, EventView> eventViews = [];
    private readonly Dictionary<ArrivalId, Plan> plans = [];

    public EventView Of(DeskEvent deskEvent)
    {
        var revision = Math.Max(deskEvent.Revision, state.PolicyLoaded?.Number ?? 0);
        if (eventViews.GetValueOrDefault(deskEvent.Id) is { } known && known.Revision == revision
            && ReferenceEquals(known.Arrival, deskEvent.Current))
        {
            return eventViews[deskEvent.Id] = known with { DeskEvent = deskEvent };
        }

        var edited = EditedPlan.Of(state.Active, deskEvent, clock.GetUtcNow());
        var named = edited.Plan.NeedsZones ? NamedZones.Suggested(deskEvent.Current.Bulletin!, state.Active.Area) : [];
        plans[deskEvent.Current.Id] = edited.Plan;
        return eventViews[deskEvent.Id] = new EventView(deskEvent, edited, revision, named);
    }

    /// <summary>The last plan that an arrival had.</summary>
    public Plan PlanOf(Arrival arrival) => plans.GetValueOrDefault(arrival.Id)
        ?? (plans[arrival.Id] = ArrivalPlanner.Plan(state.Active, arrival, state.OpenEvents.Find(arrival.Event), arrival.Received));

    public void Rehearsed(EventView eventView, Plan spoken, ActivePolicy active)
    {
        if (eventViews.GetValueOrDefault(eventView.DeskEvent.Id) is { } known && ReferenceEquals(known.Edited, eventView.Edited))
        {
            eventViews[eventView.DeskEvent.Id] = known with { Edited = known.Edited.Rehearsed(spoken, active) };
            plans[eventView.Arrival.Id] = eventViews[eventView.DeskEvent.Id].Plan;
        }
    }

    public void ForgetWhatHasGone()
    {
        eventViews.Keys.Where(id => state.OpenEvents.Find(id) is null).ToList().ForEach(id => eventViews.Remove(id));
        plans.Keys.Except(state.Recent.Select(arrival => arrival.Id)).ToList().ForEach(id => plans.Remove(id));
    }
}
