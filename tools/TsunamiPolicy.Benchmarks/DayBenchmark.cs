using TsunamiPolicy.Desk.Tests.Feeds;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>
/// Follows a real server's memory through a simulated day, with a bulletin every quarter of an hour. Weather Wire brings each among
/// other products. It is shown on every open page, spoken and released, and a web feed then brings a copy of it.
/// </summary>
internal sealed class DayBenchmark : IDisposable
{
    private const int Pages = 50;
    private const int InSixHours = 24;

    private static readonly TimeSpan Apart = TimeSpan.FromMinutes(15);

    // For the feeds to do what a step has made due.
    private static readonly TimeSpan RealTimeOfAStep = TimeSpan.FromMilliseconds(8);
    private static readonly string OtherProduct = string.Concat(Enumerable.Repeat("THE RIVER IS STEADY AT THE BRIDGE.\n", 60));

    private readonly string folder;
    private readonly SimulatedClock clock = new();
    private readonly BulletinStory story;
    private readonly List<(string Id, DateTimeOffset Issued)> listed = [];

    private readonly LoopbackSite site = new()
    {
        [SiteContent.ProductList] = SiteContent.Page(null, ("old", DateTimeOffset.UnixEpoch)),
        [SiteContent.NationalAtom] = SiteContent.Atom(),
        [SiteContent.PacificAtom] = SiteContent.Atom(),
    };

    private DayBenchmark(string folder)
    {
        this.folder = folder;
        story = new BulletinStory(clock.Now, Apart);
    }

    public static async Task Measure(string folder, int days)
    {
        using var benchmark = new DayBenchmark(folder);
        using var wire = await Prosody.StartAsync("prosody");
        await benchmark.Measure(wire, days);
    }

    public void Dispose()
    {
        clock.Dispose();
        site.Dispose();
    }

    private async Task Measure(Prosody wire, int days)
    {
        var feeds = $"feeds:\n  {wire.Settings}\n  weather-api: {{address: '{site.Url}'}}\n  tsunami-gov: {{address: '{site.Url}'}}";
        using var server = new ServerProcess(story.WriteProfile(folder, feeds), folder, clock.Wrapper);
        using var forecaster = new Visitor(server.Url);
        var pages = Enumerable.Range(1, Pages).Select(computer => new OpenPage(server.Url, computer)).ToList();
        await Task.WhenAll(pages.Select(page => page.Connect()));
        await wire.NextToJoinAsync();
        for (var hour = 6; hour <= 24 * days; hour += 6)
        {
            List<long> megabytes = [];
            while (megabytes.Count < InSixHours)
            {
                await WaitForNextBulletin(wire);
                await Play(wire, pages, forecaster);
                server.Process.Refresh();
                megabytes.Add(server.Process.WorkingSet64 / 1_000_000);
            }

            var peak = server.Process.PeakWorkingSet64 / 1_000_000;
            Console.WriteLine($"To hour {hour}: a median of {megabytes.Order().ElementAt(InSixHours / 2)} MB, and a peak of {peak} MB");
        }

        var metrics = (await forecaster.Read("/metrics")).Split('\n');
        Console.WriteLine(string.Join('\n', metrics.Where(line => line.StartsWith("tsupol_feed_", StringComparison.Ordinal))));
        Console.WriteLine($"The web feeds made {site.Requests.Count:N0} requests.");
        pages.ForEach(page => page.Dispose());
    }

    private async Task WaitForNextBulletin(Prosody wire)
    {
        while (clock.Now < story.LastIssued + Apart)
        {
            await wire.PostAsync("RRMLMK", OtherProduct, "SRUS43");
            clock.Advance();
            await Task.Delay(RealTimeOfAStep);
        }
    }

    private async Task Play(Prosody wire, List<OpenPage> pages, Visitor forecaster)
    {
        var text = story.Next();
        await wire.PostAsync("TSUWCA", text);
        await Task.WhenAll(pages.Select(async page =>
        {
            await page.WaitFor(story.LastHeadline);
            await page.FetchMap();
            await page.WaitFor("Audio ready");
        }));

        await forecaster.Submit(await forecaster.Read(), "/desk/release");
        await Task.WhenAll(pages.Select(page => page.WaitFor("Listen for it on the air")));
        foreach (var released in Directory.GetFiles(Path.Combine(folder, "outbox")))
        {
            File.Delete(released);
        }

        listed.Insert(0, ($"{story.Count}", story.LastIssued));
        site[$"/products/{story.Count}"] = SiteContent.Product(text);
        site[SiteContent.ProductList] = SiteContent.Page(null, [.. listed]);
    }
}
