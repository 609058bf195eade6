using TsunamiPolicy.Desk.State;

namespace TsunamiPolicy.Desk.View;

/// <summary>Tells whether the desk is in an event, during which its version must not change by itself.</summary>
internal static class EventInProgress
{
    public static bool Among(IEnumerable<EventView> eventViews, DateTimeOffset now) =>
        eventViews.Any(eventView => IsInProgress(eventView) && !OpenEvents.HasLapsed(eventView.DeskEvent, now));

    // A cancelled alert still has its all-clear and its calls, so it counts until it is closed.
    private static bool IsInProgress(EventView eventView)
    {
        var deskEvent = eventView.DeskEvent;
        if (deskEvent.IsDrill || eventView.Arrival.IsHeld)
        {
            return true;
        }

        return deskEvent.IsLive && eventView.IsActive && (deskEvent.HasAlert || eventView.IsPending);
    }
}
