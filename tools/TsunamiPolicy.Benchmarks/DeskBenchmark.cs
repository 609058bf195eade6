using System.Diagnostics;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>
/// Times a real server from a bulletin's write to the inbox until the page has its plan, its map and its audio. It wants percentiles of
/// one long-lived process, which BenchmarkDotNet does not give.
/// </summary>
internal sealed class DeskBenchmark(string folder, int samples)
{
    // Time enough to speak the stock sentences.
    private static readonly TimeSpan Calm = TimeSpan.FromSeconds(30);

    /// <summary>In the voice that an office gets when it chooses none.</summary>
    public async Task Measure()
    {
        await Measure("written as soon as a new desk answers", TimeSpan.Zero, count: 1);
        await Measure($"on a desk that has been calm for {Calm.TotalSeconds} s", Calm, samples);
    }

    private static void Report(string step, List<TimeSpan> times)
    {
        var sorted = times.Select(time => time.TotalMilliseconds).Order().ToList();
        var (first, median, high) = (times[0].TotalMilliseconds, sorted[sorted.Count / 2], sorted[^(1 + (sorted.Count / 100))]);
        Console.WriteLine($"  {step}: first {first:0} ms, median {median:0} ms, 99th percentile {high:0} ms");
    }

    private async Task Measure(string occasion, TimeSpan wait, int count)
    {
        var data = Directory.CreateDirectory(Path.Combine(folder, $"{wait.TotalSeconds}")).FullName;
        var story = new BulletinStory(DateTimeOffset.UtcNow.AddMinutes(-count), TimeSpan.FromMinutes(1));
        using var server = new ServerProcess("MTR", data);
        using var page = new OpenPage(server.Url);
        await page.Connect();
        await Task.Delay(wait);
        List<Timing> timings = [];
        while (timings.Count < count)
        {
            timings.Add(await TimeOne(page, story, data));
            await Task.Delay(50);
        }

        server.Process.Refresh();
        Console.WriteLine($"{count} {occasion}, with a peak memory of {server.Process.PeakWorkingSet64 / 1_000_000} MB:");
        Report("plan on the page", timings.ConvertAll(timing => timing.Plan));
        Report("map fetched", timings.ConvertAll(timing => timing.Map));
        Report("audio ready", timings.ConvertAll(timing => timing.Audio));
    }

    private static async Task<Timing> TimeOne(OpenPage page, BulletinStory story, string data)
    {
        var text = story.Next();
        var watch = Stopwatch.StartNew();
        async Task<TimeSpan> Timed(Task step)
        {
            await step;
            return watch.Elapsed;
        }

        File.WriteAllText(Path.Combine(data, "inbox", $"{story.Count:00000}.txt"), text);
        var plan = await Timed(page.WaitFor(story.LastHeadline));
        var map = Timed(page.FetchMap());
        var audio = await Timed(page.WaitFor("Audio ready"));
        return new Timing(plan, await map, audio);
    }

    private sealed record Timing(TimeSpan Plan, TimeSpan Map, TimeSpan Audio);
}
