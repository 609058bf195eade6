using System.Net;
using System.Text;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Web;

/// <summary>Ends the server with SIGKILL at seeded points. TSUPOL_KILLS=200 gives the long run.</summary>
internal sealed class CrashTests
{
    private const int FilesInARelease = 18;

    private enum Moment
    {
        Inbox,
        Posting,
        Staging,
        Committing,
        Delivering,
    }

    [Test]
    public async Task No_kill_loses_a_bulletin_releases_twice_or_shows_part_of_a_file()
    {
        var kills = int.TryParse(Environment.GetEnvironmentVariable("TSUPOL_KILLS"), out var count) ? count : 3;
        using var data = new ScratchFolder();
        using var visitor = new Visitor("");
        var (random, scenario, start) = (new Random(1964), new Scenario("MTR"), DateTimeOffset.UtcNow.AddMinutes(-kills));
        var profile = data.Write("MTR.yaml", QuickVoice.AddTo(scenario.Office.Source.Text));
        List<string> accepted = [], taken = [], left = [];
        var (page, mustRelease) = ("", 0);
        Task<HttpResponseMessage> Release() => visitor.Submit(page, "/desk/release", ("despite", "yes"));
        int Count(string folder) => Names(data.PathOf(folder)).Length;

        for (var kill = 0; kill <= kills; kill++)
        {
            Task<HttpResponseMessage>? request = null;
            var (moment, text) =
                ((Moment)(kill % 5), scenario.Next(kill % 2 == 0 ? Level.Warning : Level.Advisory, start.AddMinutes(kill)));
            using (var server = new ServerProcess(profile, data.Root))
            {
                // The forecaster presses Release again, not knowing whether it went.
                visitor.Url = server.Url;
                var again = page.Length > 0 ? (await Release()).StatusCode : HttpStatusCode.Conflict;
                Assert.That(again, Is.AnyOf(HttpStatusCode.Redirect, HttpStatusCode.Conflict));
                TakeFromOutbox(data, taken);
                page = "";
                if (kill == kills)
                {
                    Assert.That(() => Count("inbox"), Is.Zero.After(60_000, 100));
                    break;
                }

                if (moment == Moment.Inbox)
                {
                    data.Write($"inbox/{kill}.txt", text);
                    accepted.Add(text);
                    await KillPoint(data, random);
                }
                else if (moment == Moment.Posting)
                {
                    await visitor.Get("/healthz");
                    request = visitor.PostBulletin(text);
                    await KillPoint(data, random);
                }
                else
                {
                    Assert.That((await visitor.PostBulletin(text)).StatusCode, Is.EqualTo(HttpStatusCode.Accepted));
                    accepted.Add(text);
                    (page, mustRelease) = (await visitor.Read(), mustRelease + 1);
                    request = Release();
                    var staged = moment == Moment.Staging ? random.Next(1, FilesInARelease) : FilesInARelease;
                    Spin(() => request.IsCompleted || Count("outbox") > 0 || (moment != Moment.Delivering && Count("staging") >= staged));
                    Thread.SpinWait(random.Next(moment == Moment.Committing ? 200_000 : 1));
                }
            }

            left.Add($"{moment}: " + (Count("staging"), Count("outbox")) switch
            {
                (0, 0) => "no files",
                (0, _) => "delivered",
                (_, 0) => "staged",
                _ => "part delivered",
            });
            TakeFromOutbox(data, taken);
            await ((Task?)request ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            accepted.AddRange(moment == Moment.Posting && request is { IsCompletedSuccessfully: true } ? [text] : []);
        }

        using var journal = Journal.OpenToRead(data.Root);
        var entries = journal.Rows().Select(row => row.Read()).ToList();
        var releases = entries.Select(entry => entry.What).OfType<JournalEvent.Released>().ToList();
        var received = entries.Where(entry => entry.What is JournalEvent.Received)
            .Select(entry => Encoding.UTF8.GetString(entry.Attachment!));
        TestContext.Out.WriteLine(string.Join('\n', left.CountBy(each => each).Select(pair => $"{pair.Key} {pair.Value}").Order()));
        Assert.That(received, Is.SupersetOf(accepted).And.Unique);
        Assert.That(releases.Select(release => release.Arrival), Is.Unique.And.Exactly(mustRelease).Items);
        Assert.That(taken, Is.EquivalentTo(releases.SelectMany(release => release.Files)));
        Assert.That(JournalAudit.Of(data.Root).Findings, Is.Empty);
    }

    // Half at a seeded time, and half just as the journal is first written to.
    private static async Task KillPoint(ScratchFolder data, Random random)
    {
        DateTime Written() => File.GetLastWriteTimeUtc(data.PathOf("journal.db-wal"));
        var before = Written();
        if (random.Next(2) == 0)
        {
            await Task.Delay(random.Next(400));
            return;
        }

        Spin(() => Written() != before);
        Thread.SpinWait(random.Next(100_000));
    }

    private static void Spin(Func<bool> isReached)
    {
        for (var deadline = Environment.TickCount64 + 60_000; !isReached(); Thread.Yield())
        {
            Assert.That(Environment.TickCount64, Is.LessThan(deadline));
        }
    }

    private static string[] Names(string folder)
    {
        try
        {
            return Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    // As the radio system would, so that a file which came twice is seen twice.
    private static void TakeFromOutbox(ScratchFolder data, List<string> taken)
    {
        foreach (var path in Names(data.PathOf("outbox")))
        {
            var bytes = File.ReadAllBytes(path);
            var isWhole = Path.GetExtension(path) switch
            {
                ".wav" => bytes.Length > 44 && BitConverter.ToInt32(bytes, 4) == bytes.Length - 8,
                ".bmh" => bytes is [.., 0x1B, (byte)'b'],
                _ => bytes is [.., (byte)'.', (byte)'\n'],
            };
            Assert.That(isWhole, path);
            taken.Add(Path.GetFileName(path));
            File.Delete(path);
        }
    }
}
