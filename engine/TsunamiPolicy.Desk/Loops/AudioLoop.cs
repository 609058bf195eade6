using Microsoft.Extensions.Logging;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Makes each plan's audio ahead of its release.</summary>
internal sealed class AudioLoop(DutyDesk desk, ILogger<AudioLoop> logger) : DeskLoop(desk, logger)
{
    // Audio takes every core and much memory. The open pages need a moment of both first, to show the plan.
    private static readonly TimeSpan PagesFirst = TimeSpan.FromMilliseconds(40);

    protected override void RunRound(CancellationToken stopping)
    {
        var version = Desk.Snapshot.Version;
        if (!Desk.PrepareAudio())
        {
            Desk.Store.NextChange(version).Wait(stopping);
            stopping.WaitHandle.WaitOne(PagesFirst);
        }
    }
}
