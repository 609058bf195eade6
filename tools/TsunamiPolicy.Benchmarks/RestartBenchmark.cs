using System.Diagnostics;
using System.Text;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>Times a real server from its start until it answers, with ever more bulletins in its journal.</summary>
internal sealed class RestartBenchmark(string folder, IReadOnlyList<int> sizes)
{
    private const int Runs = 7;

    private readonly BulletinStory story = new(DateTimeOffset.UtcNow.AddMinutes(-sizes[^1]), TimeSpan.FromMinutes(1));

    private string CheckpointPath => Path.Combine(folder, CheckpointFile.FileName);

    public async Task Measure()
    {
        await TakeFirstBulletin();
        Console.WriteLine($"With one bulletin: {await MedianStart()}");
        foreach (var size in sizes)
        {
            FillJournal(size);
            File.Delete(CheckpointPath);
            var replay = await ReplayUntilCheckpoint();
            var megabytes = new FileInfo(CheckpointPath).Length / 1e6;
            Console.WriteLine($"With {size:N0}: {await MedianStart()}, from a checkpoint of {megabytes:0.0} MB; {replay:0.0} s without it");
        }
    }

    private async Task TakeFirstBulletin()
    {
        using var server = new ServerProcess("MTR", folder);
        using var http = new HttpClient();
        await http.PostAsync($"{server.Url}/api/bulletins", new StringContent(story.Next()));
    }

    // Planning each would take most of an hour, so every bulletin is given a copy of the first one's decision.
    private void FillJournal(int size)
    {
        using var journal = Journal.OpenToWrite(folder);
        var decided = (JournalEvent.Decided)journal.Last<JournalEvent.Decided>()!.What;
        while (story.Count < size)
        {
            var bytes = Encoding.UTF8.GetBytes(story.Next());
            var received = new JournalEvent.Received($"{story.Count}.txt", IntakeSource.Inbox, Stamp: $"{story.Count}");
            var entry = journal.Append(story.LastIssued, who: null, eventId: null, received, bytes);
            journal.Append(entry.At, who: null, eventId: null, decided with { Arrival = new ArrivalId(entry.Number) }, attachment: null);
        }
    }

    private async Task<double> ReplayUntilCheckpoint()
    {
        var watch = Stopwatch.StartNew();
        using var server = new ServerProcess("MTR", folder);
        var seconds = watch.Elapsed.TotalSeconds;
        while (!File.Exists(CheckpointPath))
        {
            await Task.Delay(100);
        }

        return seconds;
    }

    private async Task<string> MedianStart()
    {
        List<double> listening = [], shown = [];
        using var http = new HttpClient();
        while (shown.Count < Runs)
        {
            var watch = Stopwatch.StartNew();
            using var server = new ServerProcess("MTR", folder);
            listening.Add(watch.Elapsed.TotalSeconds);
            var page = await http.GetStringAsync(server.Url);
            shown.Add(page.Contains(story.LastHeadline) ? watch.Elapsed.TotalSeconds : throw new InvalidDataException("A plan was lost."));
        }

        return $"listening in {listening.Order().ElementAt(Runs / 2):0.00} s, first page in {shown.Order().ElementAt(Runs / 2):0.00} s";
    }
}
