using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.View;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>
/// Repeats one part of the desk's work on a thread of its own, so that a slow voice or a long proof never delays a bulletin.
/// </summary>
internal abstract partial class DeskLoop(DutyDesk desk, ILogger logger) : IHostedLifecycleService, IDisposable
{
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource stop = new();
    private Task running = Task.CompletedTask;

    protected DutyDesk Desk => desk;

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Called once every service has started, so a server that cannot listen takes in nothing and sends nothing.</summary>
    public Task StartedAsync(CancellationToken cancellationToken)
    {
        Begin();
        running = Task.Factory.StartNew(() => Run(stop.Token), TaskCreationOptions.LongRunning);
        return Task.CompletedTask;
    }

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Waits for the round however long it takes, since the journal is closed next.</summary>
    public Task StopAsync(CancellationToken cancellationToken) => Stop();

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose()
    {
        // A host that fails after it has started is disposed of without being stopped.
        Stop().Wait();
        stop.Dispose();
    }

    /// <summary>Does the work once, and waits until it is due again.</summary>
    protected abstract void RunRound(CancellationToken stopping);

    protected virtual void Begin()
    {
    }

    protected virtual void End()
    {
    }

    private void Run(CancellationToken stopping)
    {
        var hasFailed = false;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                RunRound(stopping);
                if (hasFailed)
                {
                    desk.Store.Report(FaultKind.Internal, null);
                    hasFailed = false;
                }
            }
            catch (Exception) when (stopping.IsCancellationRequested)
            {
                return;
            }
            catch (Exception failure)
            {
                // A loop that ended in silence would leave a desk that looks calm and takes nothing in.
                hasFailed = true;
                desk.Store.Report(FaultKind.Internal, $"Part of the desk's work failed, and is being tried again. {failure.Message}");
                LogFailedRound(logger, failure);
                stopping.WaitHandle.WaitOne(PauseAfterFailure);
            }
        }
    }

    // The store logs the fault once, as an error. This is every try, with its stack.
    [LoggerMessage(Level = LogLevel.Warning, Message = "A round failed, and will be tried again.")]
    private static partial void LogFailedRound(ILogger logger, Exception failure);

    private Task Stop()
    {
        if (!stop.IsCancellationRequested)
        {
            End();
            stop.Cancel();
        }

        return running;
    }
}
