using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds;

/// <summary>Tries one feed again and again, and keeps its status. Only the status may be read from another thread.</summary>
internal sealed class FeedRunner(FeedKind kind, IFeed feed, IFeedReceiver receiver, TimeProvider clock) : IFeedListener
{
    private volatile FeedStatus status = new(kind);
    private long heardAt = clock.GetTimestamp();
    private int failuresInRow;

    public FeedStatus Status => status with { Quiet = clock.GetElapsedTime(Volatile.Read(ref heardAt)) };

    public async Task RunAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var wait = await TryAsync(stop);
            await Task.Delay(wait, clock, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>How long to wait before the next try.</returns>
    public async Task<TimeSpan> TryAsync(CancellationToken stop)
    {
        try
        {
            await feed.ReceiveAsync(this, stop);
            failuresInRow = 0;
            return feed.Backoff.After(0);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            return TimeSpan.Zero;
        }
        catch (Exception failure)
        {
            // Whatever went wrong, even a fault of ours, the next bulletin may be a warning.
            Failed(FailureWords.Of(failure));
            failuresInRow++;
            var wait = feed.Backoff.After(failuresInRow);
            return failure is FeedException { Pause: { } pause } && pause > wait ? pause : wait;
        }
    }

    public void Heard()
    {
        Volatile.Write(ref heardAt, clock.GetTimestamp());
        failuresInRow = 0;
        Update(status with { WasHeard = true, Trouble = null });
    }

    public void Take(FeedBulletin bulletin)
    {
        var isFirst = receiver.Take(kind, bulletin);
        Update(isFirst ? status with { Firsts = status.Firsts + 1 } : status with { Copies = status.Copies + 1 });
    }

    public void Failed(string cause) => Update(status with { Trouble = cause, Failures = status.Failures + 1 });

    public void Missed(int count) => Update(status with { Missed = status.Missed + count });

    private void Update(FeedStatus next)
    {
        var isNews = next.Trouble != status.Trouble;
        status = next;
        if (isNews)
        {
            receiver.TroubleChanged(Status);
        }
    }
}
