using System.Diagnostics;
using System.Net;
using System.Net.WebSockets;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>
/// Times a real server from a bulletin's write to the inbox until the page has its plan, its map and its audio. It wants percentiles of
/// one long-lived process, which BenchmarkDotNet does not give.
/// </summary>
internal sealed partial class DeskBenchmark(string folder, int bulletins)
{
    private const int Samples = 200;
    private const int Batch = 100;

    private static readonly Level?[] Story =
        [Level.Watch, Level.Warning, Level.Warning, Level.Warning, Level.Warning, Level.Advisory, Level.Advisory, null];

    private readonly Scenario scenario = new("MTR");
    private readonly DateTimeOffset start = DateTimeOffset.UtcNow.AddMinutes(-bulletins - Samples);
    private int written;

    private string Inbox => Path.Combine(folder, "inbox");

    public static async Task<int> Run(int bulletins)
    {
        var folder = Directory.CreateTempSubdirectory("tsupol-");
        try
        {
            await new DeskBenchmark(folder.FullName, bulletins).Measure();
            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private async Task Measure()
    {
        // A clear voice takes seconds for each script, which would hide the desk's own time.
        var profile = Path.Combine(folder, "MTR.yaml");
        var voice = """speech-command: [espeak-ng, -v, "{voice}", -s, "165", -b, "1", --stdin, --stdout]""";
        await File.WriteAllTextAsync(profile, $"{scenario.Office.Source.Text}\n{voice}\n");
        using (var server = new ServerProcess(profile, folder))
        {
            await Sample(server);
            while (written < bulletins)
            {
                Enumerable.Range(0, Math.Min(Batch, bulletins - written)).ToList().ForEach(_ => Write());
                await Drain(written < bulletins ? 5 * Batch : 0);
            }

            await Sample(server);
        }

        var watch = Stopwatch.StartNew();
        using var again = new ServerProcess(profile, folder);
        Console.WriteLine($"A restart with {written:N0} bulletins in the journal took {watch.Elapsed.TotalSeconds:0.0} s.");
    }

    private async Task Drain(int mostLeft)
    {
        while (Directory.GetFiles(Inbox).Length > mostLeft)
        {
            await Task.Delay(100);
        }
    }

    /// <summary>Each bulletin is a minute later than the last, so each has a script of its own to be spoken.</summary>
    /// <returns>What the page's headline says of it.</returns>
    private string Write()
    {
        var (step, issued) = (written % Story.Length, start.AddMinutes(written));
        File.WriteAllText(Path.Combine(Inbox, $"{written++:00000}.txt"), scenario.Next(Story[step], issued));
        return $"number {step + 1}, issued";
    }

    // As the page's script does: fetch the page whenever the socket says that something changed.
    private async Task Sample(ServerProcess server)
    {
        using var http = new HttpClient();
        using var socket = new ClientWebSocket();
        await http.GetStringAsync(server.Url);
        await socket.ConnectAsync(new Uri($"{server.Url.Replace("http", "ws")}/desk/changes"), default);
        var before = written;
        List<Timing> timings = [];
        while (timings.Count < Samples)
        {
            timings.Add(await TimeOne(server, http, socket));
            await Task.Delay(50);
        }

        server.Process.Refresh();
        Console.WriteLine($"After {before:N0} bulletins, with a peak memory of {server.Process.PeakWorkingSet64 / 1_000_000} MB:");
        Report("plan on the page", timings.Select(timing => timing.Plan));
        Report("map fetched", timings.Select(timing => timing.Map));
        Report("audio ready", timings.Select(timing => timing.Audio));
    }

    private async Task<Timing> TimeOne(ServerProcess server, HttpClient http, ClientWebSocket socket)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var watch = Stopwatch.StartNew();
        var headline = Write();
        var page = "";
        async Task<TimeSpan> Until(string words)
        {
            while (!page.Contains(words))
            {
                await socket.ReceiveAsync(new byte[64], patience.Token);
                page = await http.GetStringAsync(server.Url);
            }

            return watch.Elapsed;
        }

        async Task<TimeSpan> FetchMap()
        {
            // An earlier build, named by TSUPOL_TOOL, has no map.
            if (MapAddress().Match(page) is { Success: true } map)
            {
                await http.GetByteArrayAsync(server.Url + WebUtility.HtmlDecode(map.Groups[1].Value));
            }

            return watch.Elapsed;
        }

        var plan = await Until(headline);
        var mapFetched = FetchMap();
        var audio = await Until("Audio ready");
        return new Timing(plan, await mapFetched, audio);
    }

    private static void Report(string step, IEnumerable<TimeSpan> times)
    {
        var sorted = times.Select(time => time.TotalMilliseconds).Order().ToList();
        Console.WriteLine($"  {step}: median {sorted[Samples / 2]:0} ms, 99th percentile {sorted[(Samples * 99 / 100) - 1]:0} ms");
    }

    [GeneratedRegex("""<img id="map-[^"]*" src="([^"]*)""")]
    private static partial Regex MapAddress();

    private sealed record Timing(TimeSpan Plan, TimeSpan Map, TimeSpan Audio);
}
