using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Changes;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Keeps the checkpoint near the journal's end, so that a restart is quick.</summary>
internal sealed class CheckpointLoop(DutyDesk desk, CheckpointKeeper keeper, ILogger<CheckpointLoop> logger)
    : PeriodicLoop(Pause, desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    protected override void Work(CancellationToken stopping) => keeper.Look();
}
