using Microsoft.Extensions.Logging;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Takes bulletins from the inbox. A network share sends no events, so it is also looked at on the clock.</summary>
internal sealed class InboxLoop(DutyDesk desk, ILogger<InboxLoop> logger) : DeskLoop(desk, logger)
{
    private static readonly TimeSpan UsualPause = TimeSpan.FromMilliseconds(250);

    // Just over the time for which a whole, closed file must stay the same.
    private static readonly TimeSpan PauseWhileSettling = TimeSpan.FromMilliseconds(21);

    // Never disposed of, since the watcher may call back once more after it has been stopped.
    private readonly AutoResetEvent inboxChanged = new(false);

    private IDisposable? watch;

    protected override void Begin() => watch = Desk.Inbox.Watch(() => inboxChanged.Set());

    protected override void End() => watch?.Dispose();

    protected override void RunRound(CancellationToken stopping)
    {
        Desk.LookAtInbox();
        WaitHandle.WaitAny([inboxChanged, stopping.WaitHandle], Desk.Inbox.IsSettling ? PauseWhileSettling : UsualPause);
    }
}
