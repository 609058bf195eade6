using TsunamiPolicy.Desk.Tests.Feeds;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>
/// Follows a real server's memory through a day of bulletins, one for each quarter of an hour, with the waits between them left out.
/// Each is shown on every open page, spoken and released, and a feed then brings a copy of it.
/// </summary>
internal sealed class DayBenchmark(string folder, int days)
{
    private const int Pages = 50;
    private const int InSixHours = 24;

    private readonly BulletinStory story = new(DateTimeOffset.UtcNow.AddDays(-days), TimeSpan.FromMinutes(15));
    private readonly List<(string Id, DateTimeOffset Issued)> listed = [];

    public async Task Measure()
    {
        using var site = new LoopbackSite
        {
            [SiteContent.ProductList] = SiteContent.Page(null, ("old", DateTimeOffset.UnixEpoch)),
            [SiteContent.NationalAtom] = SiteContent.Atom(),
            [SiteContent.PacificAtom] = SiteContent.Atom(),
        };
        var feeds = $"feeds:\n  weather-api: {{address: '{site.Url}'}}\n  tsunami-gov: {{address: '{site.Url}'}}";
        using var server = new ServerProcess(story.WriteProfile(folder, feeds), folder);
        using var forecaster = new Visitor(server.Url);
        var pages = Enumerable.Range(1, Pages).Select(computer => new OpenPage(server.Url, computer)).ToList();
        await Task.WhenAll(pages.Select(page => page.Connect()));
        for (var hour = 6; hour <= 24 * days; hour += 6)
        {
            List<long> megabytes = [];
            while (megabytes.Count < InSixHours)
            {
                await Play(site, pages, forecaster);
                server.Process.Refresh();
                megabytes.Add(server.Process.WorkingSet64 / 1_000_000);
            }

            var peak = server.Process.PeakWorkingSet64 / 1_000_000;
            Console.WriteLine($"To hour {hour}: a median of {megabytes.Order().ElementAt(InSixHours / 2)} MB, and a peak of {peak} MB");
        }

        var metrics = (await forecaster.Read("/metrics")).Split('\n');
        Console.WriteLine(string.Join('\n', metrics.Where(line => line.StartsWith("tsupol_feed_copies", StringComparison.Ordinal))));
        pages.ForEach(page => page.Dispose());
    }

    private async Task Play(LoopbackSite site, List<OpenPage> pages, Visitor forecaster)
    {
        var text = story.Next();
        await forecaster.PostBulletin(text);
        await Task.WhenAll(pages.Select(async page =>
        {
            await page.WaitFor(story.LastHeadline);
            await page.FetchMap();
            await page.WaitFor("Audio ready");
        }));

        // A bulletin from hours ago needs the second check.
        await forecaster.Submit(await forecaster.Read(), "/desk/release", ("despite", "yes"));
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
