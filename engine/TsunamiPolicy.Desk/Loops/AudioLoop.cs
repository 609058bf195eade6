using Microsoft.Extensions.Logging;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Makes each plan's audio ahead of its release.</summary>
internal sealed class AudioLoop(DutyDesk desk, ILogger<AudioLoop> logger) : DeskLoop(desk, logger)
{
    protected override void RunRound(CancellationToken stopping)
    {
        var version = Desk.Snapshot.Version;
        if (!Desk.PrepareAudio())
        {
            Desk.Store.NextChange(version).Wait(stopping);
        }
    }
}
