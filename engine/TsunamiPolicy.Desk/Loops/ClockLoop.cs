using Microsoft.Extensions.Logging;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Does what the clock has made due.</summary>
internal sealed class ClockLoop(DutyDesk desk, ILogger<ClockLoop> logger) : PeriodicLoop(Pause, desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    protected override void Work(CancellationToken stopping) => Desk.KeepTime();
}
