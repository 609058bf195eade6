using TsunamiPolicy.Desk.View;

namespace TsunamiPolicy.Desk;

/// <summary>Runs the desk's rounds, each on its own thread, so that a slow voice or a long proof never delays a bulletin.</summary>
internal sealed class DeskWorker : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly AutoResetEvent inboxChanged = new(false);
    private readonly DutyDesk desk;
    private readonly IDisposable? watch;
    private readonly Task[] rounds;

    public DeskWorker(DutyDesk desk)
    {
        this.desk = desk;
        watch = desk.Inbox.Watch(() => inboxChanged.Set());
        rounds = [Repeat(TakeBulletins), Repeat(MakeAudio), Repeat(Every(500, desk.KeepTime)), Repeat(Every(2000, desk.LookAtSettings))];
    }

    public void Dispose()
    {
        watch?.Dispose();
        stop.Cancel();
        Task.WaitAll(rounds);
        stop.Dispose();
    }

    // A network share sends no events, so the inbox is also looked at on the clock.
    private void TakeBulletins()
    {
        desk.LookAtInbox();
        WaitHandle.WaitAny([inboxChanged, stop.Token.WaitHandle], desk.Inbox.IsSettling ? 21 : 250);
    }

    private void MakeAudio()
    {
        var version = desk.Snapshot.Version;
        if (!desk.Rehearse())
        {
            desk.Store.NextChange(version).Wait(stop.Token);
        }
    }

    private Action Every(int milliseconds, Action round) => () =>
    {
        if (!stop.Token.WaitHandle.WaitOne(milliseconds))
        {
            round();
        }
    };

    private Task Repeat(Action round) => Task.Factory.StartNew(
        () =>
        {
            for (var hasFailed = false; !stop.IsCancellationRequested;)
            {
                try
                {
                    round();
                    if (hasFailed)
                    {
                        desk.Store.Report(FaultKind.Internal, null);
                        hasFailed = false;
                    }
                }
                catch (Exception fault)
                {
                    // A round that ended in silence would leave a desk that looks calm and takes nothing in.
                    hasFailed = !stop.IsCancellationRequested;
                    desk.Store.Report(FaultKind.Internal, hasFailed
                        ? $"Part of the desk's work failed, and is being tried again. {fault.Message}"
                        : null);
                    stop.Token.WaitHandle.WaitOne(1000);
                }
            }
        },
        TaskCreationOptions.LongRunning);
}
