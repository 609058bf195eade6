using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Which plan a person was looking at when they acted.</summary>
internal sealed record PlanRevision(DeskEventId Event, ArrivalId Arrival, long Revision)
{
    public static PlanRevision Of(EventView eventView) => new(eventView.DeskEvent.Id, eventView.Arrival.Id, eventView.Revision);
}
