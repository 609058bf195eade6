using System.Collections.Immutable;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds;

/// <summary>The feeds that are on. Only the statuses may be read from another thread.</summary>
internal sealed class FeedSet(FeedFactory factory)
{
    private volatile ImmutableList<RunningFeed> running = [];

    /// <summary>How long every feed may go unheard before someone must be told.</summary>
    public static TimeSpan LongestSilence { get; } = TimeSpan.FromMinutes(3);

    public IReadOnlyList<FeedStatus> Statuses => [.. running.Select(feed => feed.Runner.Status).OrderBy(status => status.Kind)];

    public bool IsSilent => Statuses is { Count: > 0 } statuses && statuses.All(status => status.Quiet >= LongestSilence);

    /// <summary>Starts and stops feeds until just these are on. One whose settings are unchanged keeps its connection.</summary>
    public async Task RunOnlyAsync(IReadOnlyList<FeedSettings> wanted, IFeedReceiver receiver)
    {
        foreach (var feed in running.Where(feed => !wanted.Contains(feed.Settings)))
        {
            await feed.Stop.CancelAsync();
            await feed.Work;
            feed.Stop.Dispose();
            running = running.Remove(feed);
        }

        foreach (var settings in wanted.Except(running.Select(feed => feed.Settings)))
        {
            var runner = factory.Create(settings, receiver);
            var stop = new CancellationTokenSource();
            running = running.Add(new RunningFeed(settings, runner, stop, Task.Run(() => runner.RunAsync(stop.Token))));
        }
    }

    private sealed record RunningFeed(FeedSettings Settings, FeedRunner Runner, CancellationTokenSource Stop, Task Work);
}
