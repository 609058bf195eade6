using Microsoft.Extensions.Logging;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Bundles;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Asks the region for bundles, as often as the profile says and whenever its settings change.</summary>
internal sealed class PullLoop(DutyDesk desk, RegionLink link, ILogger<PullLoop> logger) : DeskLoop(desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    private RegionSettings? pulledWith;
    private long pulledAt;

    protected override void RunRound(CancellationToken stopping)
    {
        var clock = Desk.Store.Clock;
        if (link.Region is { } region && (region != pulledWith || clock.GetElapsedTime(pulledAt) >= region.Every))
        {
            (pulledWith, pulledAt) = (region, clock.GetTimestamp());
            link.Pull(stopping);
        }

        stopping.WaitHandle.WaitOne(Pause);
    }
}
