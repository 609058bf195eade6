using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Intake;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Watches over the feeds, each of which receives on its own.</summary>
internal sealed class FeedLoop(DutyDesk desk, DeskFeeds feeds, ILogger<FeedLoop> logger) : DeskLoop(desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    protected override void RunRound(CancellationToken stopping)
    {
        feeds.Look();
        stopping.WaitHandle.WaitOne(Pause);
    }

    protected override void End() => feeds.Stop();
}
