using System.Globalization;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Which plan a person was looking at when they acted.</summary>
internal sealed record PlanRevision(DeskEventId Event, ArrivalId Arrival, long Revision)
{
    public static PlanRevision Of(EventView eventView) => new(eventView.DeskEvent.Id, eventView.Arrival.Id, eventView.Revision);
}
