using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Changes;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Keeps the checkpoint near the journal's end, so that a restart is quick.</summary>
internal sealed class CheckpointLoop(DutyDesk desk, CheckpointKeeper keeper, ILogger<CheckpointLoop> logger) : DeskLoop(desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    protected override void RunRound(CancellationToken stopping)
    {
        var isStopping = stopping.WaitHandle.WaitOne(Pause);
        if (!isStopping)
        {
            keeper.Look();
        }
    }
}
