using System.Collections.Concurrent;
using System.Text;
using Microsoft.Extensions.Time.Testing;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>One feed, tried when the test says so, on a clock that stands still.</summary>
internal sealed class FeedBench : IFeedReceiver
{
    private readonly FeedRunner runner;

    /// <param name="flag">It must give a loopback address, so that no test can reach a real service.</param>
    public FeedBench(string flag)
    {
        Assert.That(flag, Does.Match(",address=(https?://)?127.0.0.1:"));
        var choice = FeedChoice.Of([FeedFlag.Parse(flag)]);
        Assert.That(choice.Faults, Is.Empty);
        runner = new FeedFactory(new FeedCredentials(new DiskSourceFiles()), Clock).Create(choice.Feeds.Single(), this);
    }

    public static DateTimeOffset Start { get; } = new(2026, 3, 17, 17, 0, 0, TimeSpan.Zero);

    public FakeTimeProvider Clock { get; } = new(Start);

    public ConcurrentQueue<FeedBulletin> Taken { get; } = [];

    public IEnumerable<string> Texts => Taken.Select(bulletin => Encoding.UTF8.GetString(bulletin.Text ?? []).Trim());

    public bool IsDiskFull { get; set; }

    public FeedStatus Status => runner.Status;

    public TimeSpan LookBack => TimeSpan.FromHours(3);

    public static async Task UntilAsync(Func<bool> isSo)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!isSo())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    /// <returns>The seconds that the feed would now wait.</returns>
    public async Task<double> TryAsync(CancellationToken stop = default) => (await runner.TryAsync(stop)).TotalSeconds;

    public bool Take(FeedKind feed, FeedBulletin bulletin)
    {
        if (IsDiskFull)
        {
            throw new IOException("The journal cannot be written.");
        }

        Taken.Enqueue(bulletin);
        return true;
    }

    public void TroubleChanged(FeedStatus status) => TestContext.Out.WriteLine(status.Trouble);
}
