using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.View;

/// <summary>How long a real bulletin took to be ready for release, with its audio made.</summary>
/// <param name="SinceIssue">From the bulletin's own time, which a text gives only to the minute.</param>
internal sealed record ReadyTime(TimeSpan SinceArrival, TimeSpan SinceIssue);

/// <summary>Tells when each real bulletin is first ready. Not thread-safe.</summary>
/// <param name="atStart">Its bulletins were timed before the restart.</param>
internal sealed class ReadyTimes(DeskSnapshot atStart)
{
    private readonly Dictionary<DeskEventId, ArrivalId> timed =
        atStart.EventViews.ToDictionary(each => each.DeskEvent.Id, each => each.Arrival.Id);

    public event Action<ReadyTime>? Measured;

    /// <summary>Audio that is made again, as after an edit, is not timed again.</summary>
    public void AudioMade(EventView eventView, DateTimeOffset now)
    {
        var arrival = eventView.Arrival;
        if (!eventView.DeskEvent.IsLive || arrival.Bulletin is null || timed.GetValueOrDefault(eventView.DeskEvent.Id) == arrival.Id)
        {
            return;
        }

        timed[eventView.DeskEvent.Id] = arrival.Id;
        Measured?.Invoke(new ReadyTime(now - arrival.Received, now - arrival.Bulletin.Issued));
    }
}
