using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Desk.Tests.Feeds;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Benchmarks.Growth;

/// <summary>A web feed catches up on 20 bulletins after an outage. The loopback site's own work is counted too.</summary>
[MemoryDiagnoser]
public class FeedBenchmark
{
    private string url = "";
    private Action closeSite = () => { };

    [Params(1, 10)]
    public int Times { get; set; }

    private int Bulletins => 20 * Times;

    [GlobalSetup]
    public void Prepare()
    {
        var site = new LoopbackSite();
        (url, closeSite) = (site.Url, site.Dispose);
        var story = new BulletinStory(DateTimeOffset.UtcNow.AddHours(-1), TimeSpan.FromSeconds(10));
        List<(string Id, DateTimeOffset Issued)> listed = [];
        while (story.Count < Bulletins)
        {
            var product = SiteContent.Product(story.Next());
            site[$"/products/{story.Count}"] = product;
            listed.Insert(0, ($"{story.Count}", story.LastIssued));
        }

        site[SiteContent.ProductList] = SiteContent.Page(null, [.. listed]);
    }

    [Benchmark]
    public async Task CatchUp()
    {
        var settings = FeedChoice.Of([FeedFlag.Parse($"weather-api,address={url}")]).Feeds.Single();
        var receiver = new CountingReceiver();
        await new FeedFactory(new FeedCredentials(new DiskSourceFiles()), TimeProvider.System).Create(settings, receiver).TryAsync(default);
        if (receiver.Taken != Bulletins)
        {
            throw new InvalidOperationException($"The feed brought {receiver.Taken} bulletins.");
        }
    }

    [GlobalCleanup]
    public void Close() => closeSite();

    private sealed class CountingReceiver : IFeedReceiver
    {
        public int Taken { get; private set; }

        public TimeSpan LookBack => TimeSpan.FromHours(3);

        public bool Take(FeedKind feed, FeedBulletin bulletin)
        {
            Taken++;
            return true;
        }

        public void TroubleChanged(FeedStatus status) => Console.Error.WriteLine(status.Trouble);
    }
}
