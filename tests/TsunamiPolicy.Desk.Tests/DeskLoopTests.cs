using Microsoft.Extensions.Logging.Abstractions;
using TsunamiPolicy.Desk.Loops;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class DeskLoopTests
{
    [Test]
    public async Task A_loop_waits_for_the_host_and_shows_a_failure_as_a_fault_until_a_round_succeeds()
    {
        using var at = new TestDesk();
        using var loop = new FailingLoop(at.Desk);
        IEnumerable<string> Faults() => at.Desk.Snapshot.Faults.Select(fault => fault.Text);

        await loop.StartAsync(default);
        await Task.Delay(100);
        Assert.That(Faults(), Is.Empty);

        await loop.StartedAsync(default);
        Assert.That(Faults, Has.One.EndsWith("is being tried again. It broke.").After(20_000, 20));

        loop.Mend();
        Assert.That(Faults, Is.Empty.After(20_000, 20));
        await loop.StopAsync(default);
    }

    private sealed class FailingLoop(DutyDesk desk) : DeskLoop(desk, NullLogger.Instance)
    {
        private volatile bool isMended;

        public void Mend() => isMended = true;

        protected override void RunRound(CancellationToken stopping)
        {
            if (!isMended)
            {
                throw new InvalidOperationException("It broke.");
            }

            stopping.WaitHandle.WaitOne(10);
        }
    }
}
