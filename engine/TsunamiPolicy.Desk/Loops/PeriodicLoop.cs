using Microsoft.Extensions.Logging;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>A loop that pauses before each round, so that it leaves a starting desk alone.</summary>
internal abstract class PeriodicLoop(TimeSpan pause, DutyDesk desk, ILogger logger) : DeskLoop(desk, logger)
{
    protected abstract void Work(CancellationToken stopping);

    protected sealed override void RunRound(CancellationToken stopping)
    {
        var isStopping = stopping.WaitHandle.WaitOne(pause);
        if (!isStopping)
        {
            Work(stopping);
        }
    }
}
