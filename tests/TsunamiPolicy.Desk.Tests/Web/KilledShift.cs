using System.Net;
using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.Tests.Bundles;
using TsunamiPolicy.Model;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Tests.Web;

/// <summary>A forecaster's work at a desk that is killed in each step of it, with a tally of what must have come of that work.</summary>
internal sealed partial class KilledShift : IDisposable
{
    private const int FilesInARelease = 18;
    private const int FilesInACorrection = 8;

    private readonly ScratchFolder data = new();
    private readonly TestRegion region = new();
    private readonly Visitor visitor = new("");
    private readonly Scenario scenario = new("MTR");
    private readonly DateTimeOffset start;
    private readonly KillPoints points;
    private readonly string profile;
    private readonly int kills;
    private int bulletins;
    private Task<HttpResponseMessage>? request;
    private Func<Task>? afterRestart;

    public KilledShift(int kills)
    {
        this.kills = kills;
        start = DateTimeOffset.UtcNow.AddMinutes(-kills);
        points = new KillPoints(Data);
        var following = $"region: {{bundles: '{region.Site}', keys: [{region.KeyId}]}}\n";
        profile = data.Write("MTR.yaml", QuickVoice.AddTo(scenario.Office.Source.Text) + following);
    }

    // In the order in which they take turns. A correction needs the release before it.
    private enum Work
    {
        Inbox,
        Release,
        Correction,
        Switch,
        Posting,
    }

    public string Data => data.Root;

    public List<string> Accepted { get; } = [];

    public int Releases { get; private set; }

    public List<string> Corrections { get; } = [];

    public List<string> Versions { get; } = [];

    /// <summary>The files that the radio system took from the outbox.</summary>
    public List<string> Taken { get; } = [];

    /// <summary>What each kill left behind.</summary>
    public List<string> Left { get; } = [];

    public async Task Play()
    {
        var works = Enum.GetValues<Work>();
        for (var kill = 0; kill < kills; kill++)
        {
            await KillDuring(works[kill % works.Length]);
        }

        using var server = await Restart();
    }

    public void Dispose()
    {
        visitor.Dispose();
        region.Dispose();
        data.Dispose();
    }

    private async Task KillDuring(Work work)
    {
        var fingerprint = work == Work.Switch ? DeliverVersion() : "";
        var checkpoint = points.LastWritten(CheckpointFile.FileName);
        using (await Restart())
        {
            // Only a desk that is left alone writes a checkpoint. The next starts then begin from it, and not from the first entry.
            if (work == Work.Posting && Versions.Count > 3 && Versions.Count % 3 == 0)
            {
                Assert.That(() => points.LastWritten(CheckpointFile.FileName), Is.GreaterThan(checkpoint).After(120_000, 100));
            }

            await (work switch
            {
                Work.Release => StartRelease(),
                Work.Correction => StartCorrection(),
                Work.Switch => StartSwitch(fingerprint),
                Work.Inbox => StartInbox(),
                Work.Posting => StartPosting(),
            });
        }

        Left.Add($"{work}: {WhatIsLeft()}");
        TakeFromOutbox();
        await ((Task?)request ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task<ServerProcess> Restart()
    {
        // In so short a life, compiling the busy methods a second time would double the cost.
        var server = new ServerProcess(profile, Data, "env", "DOTNET_TC_CallCountThreshold=FFFF");
        try
        {
            visitor.Url = server.Url;
            await (afterRestart?.Invoke() ?? Task.CompletedTask);
            TakeFromOutbox();
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    private async Task StartRelease()
    {
        await PostBulletin();
        var page = await visitor.Read();
        Releases++;
        points.InSending(Press(page, "/desk/release", ("despite", "yes")), FilesInARelease);
    }

    private async Task StartCorrection()
    {
        var reason = $"Correction {Corrections.Count + 1}";
        var page = await visitor.Read();
        var edit = (FirstScript().Match(page).Groups[1].Value, $"{reason}. Move inland now.");
        Assert.That((await visitor.Submit(page, "/desk/save", edit)).StatusCode, Is.EqualTo(HttpStatusCode.Redirect));
        page = await visitor.Read();
        Corrections.Add(reason);
        points.InSending(Press(page, "/desk/correct", ("correction-reason", reason), ("despite", "yes")), FilesInACorrection);
    }

    // A switch finds in turn a plan that is on the air, which must not go again, and one that must still go out.
    private async Task StartSwitch(string fingerprint)
    {
        var hasPlanWaiting = Versions.Count % 2 == 0;
        if (hasPlanWaiting)
        {
            await PostBulletin();
        }

        var page = await visitor.Read();
        points.InJournal(() => Press(page, "/desk/version-switch", ("fingerprint", fingerprint)));
        var pressAgain = afterRestart!;
        afterRestart = async () =>
        {
            await pressAgain();
            if (hasPlanWaiting)
            {
                Releases++;
                await visitor.Submit(await visitor.Read(), "/desk/release", ("despite", "yes"));
            }
        };
    }

    private Task StartInbox()
    {
        var text = NextBulletin();
        Accepted.Add(text);
        points.InJournal(() => data.Write($"inbox/{bulletins}.txt", text));
        afterRestart = () =>
        {
            Assert.That(() => points.FilesIn("inbox"), Is.Empty.After(60_000, 100));
            return Task.CompletedTask;
        };
        return Task.CompletedTask;
    }

    // A sender that had no answer sends again, so the desk owes nothing for a bulletin until it has answered.
    private async Task StartPosting()
    {
        var text = NextBulletin();
        await visitor.Get("/healthz");
        points.InJournal(() => request = visitor.PostBulletin(text));
        afterRestart = () =>
        {
            Accepted.AddRange(request!.IsCompletedSuccessfully ? [text] : []);
            return Task.CompletedTask;
        };
    }

    // After the restart the forecaster presses the button again, not knowing whether it worked.
    private Task Press(string page, string path, params (string Name, string Value)[] fields)
    {
        afterRestart = async () =>
        {
            var answer = await visitor.Submit(page, path, fields);
            Assert.That(answer.StatusCode, Is.AnyOf(HttpStatusCode.Redirect, HttpStatusCode.Conflict));
        };
        request = visitor.Submit(page, path, fields);
        return request;
    }

    private string NextBulletin()
    {
        var level = bulletins % 2 == 0 ? Level.Warning : Level.Advisory;
        return scenario.Next(level, start.AddMinutes(bulletins++));
    }

    private async Task PostBulletin()
    {
        var text = NextBulletin();
        Assert.That((await visitor.PostBulletin(text)).StatusCode, Is.EqualTo(HttpStatusCode.Accepted));
        Accepted.Add(text);
    }

    /// <returns>Its fingerprint. It is in force already, and only the event holds it back.</returns>
    private string DeliverVersion()
    {
        var day = $"{new DateOnly(2021, 1, 1).AddDays(Versions.Count):yyyy-MM-dd}";
        region.Draft(day);
        region.Publish(day);
        TestRegion.Succeed("bundle", "pull", "--office", profile, "--data", Data);
        Versions.Add($"wr@{day}");
        return SealReader.Read(FolderTree.ReadFile(Path.Combine(region.Policies, "wr", $"{day}.seal"))).Fingerprint.Value;
    }

    private string WhatIsLeft()
    {
        var files = (points.FilesIn("staging").Length, points.FilesIn("outbox").Length) switch
        {
            (0, 0) => "no files",
            (0, _) => "delivered",
            (_, 0) => "staged",
            _ => "part delivered",
        };

        // Opening the journal would recover it, and that is left to the desk.
        using var copy = new ScratchFolder();
        foreach (var path in Directory.GetFiles(Data, "journal.db*"))
        {
            File.Copy(path, copy.PathOf(Path.GetFileName(path)));
        }

        using var journal = Journal.OpenToRead(copy.Root);
        return $"{files}, after {journal.Rows().Last().Kind}";
    }

    // As the radio system would, so that a file which came twice is seen twice.
    private void TakeFromOutbox()
    {
        foreach (var path in points.FilesIn("outbox"))
        {
            var bytes = File.ReadAllBytes(path);
            var isWhole = Path.GetExtension(path) switch
            {
                ".wav" => bytes.Length > 44 && BitConverter.ToInt32(bytes, 4) == bytes.Length - 8,
                ".bmh" => bytes is [.., 0x1B, (byte)'b'],
                _ => bytes is [.., (byte)'.', (byte)'\n'],
            };
            Assert.That(isWhole, path);
            Taken.Add(Path.GetFileName(path));
            File.Delete(path);
        }
    }

    [GeneratedRegex("name=\"(text:[^\"]+)\"")]
    private static partial Regex FirstScript();
}
