using System.Diagnostics;
using System.Net;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Web;

internal sealed class FullDiskTests
{
    [Test]
    public async Task A_full_disk_is_shown_and_loses_nothing_that_was_accepted()
    {
        using var probe = Process.Start(Needs.Program("unshare"), ["-rm", "true"]);
        await probe.WaitForExitAsync();
        if (probe.ExitCode != 0)
        {
            Assert.Ignore("This system does not let a user mount a small file system.");
        }

        using var folder = new ScratchFolder();
        var (scenario, now) = (new Scenario("MTR"), DateTimeOffset.UtcNow);

        // A small file system that only the server sees, which the test reaches through /proc.
        const string Mount = "mount -t tmpfs -o size=140m none \"$0\" && exec \"$@\"";
        using var office = new ScratchFolder();
        var profile = office.Write("MTR.yaml", QuickVoice.AddTo(scenario.Office.Source.Text));
        using var server = new ServerProcess(profile, folder.Root, Needs.Program("unshare"), "-rm", "sh", "-c", Mount, folder.Root);
        string Inside(string name) => $"/proc/{server.Process.Id}/root{folder.PathOf(name)}";
        using var visitor = new Visitor(server.Url);
        Assert.That(
            (await visitor.PostBulletin(scenario.Next(Level.Warning, now.AddMinutes(-2)))).StatusCode, Is.EqualTo(HttpStatusCode.Accepted));
        var (page, update) = (await visitor.Read(), scenario.Next(Level.Warning, now));
        File.WriteAllText(Inside("update.txt"), update);
        Assert.Throws<IOException>(() => Fill(Inside("ballast")));

        Assert.That((await visitor.Submit(page, "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.InsufficientStorage));
        Assert.That((await visitor.PostBulletin(update)).StatusCode, Is.EqualTo(HttpStatusCode.InsufficientStorage));
        File.Move(Inside("update.txt"), Inside("inbox/update.txt"));
        await Assert.ThatAsync(() => Shows(visitor, "update.txt is still in the inbox"), Is.True);
        Assert.That(await visitor.Read(), Does.Contain("The disk is full").And.Contain("TSUWCA number 1"));
        Assert.That((await visitor.Get("/healthz")).StatusCode, Is.EqualTo(HttpStatusCode.ServiceUnavailable));
        Assert.That(Directory.GetFiles(Inside("outbox")), Is.Empty);

        File.Delete(Inside("ballast"));
        await Assert.ThatAsync(() => Shows(visitor, "TSUWCA number 2"), Is.True);
        Assert.That((await visitor.Submit(await visitor.Read(), "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.Redirect));
        Assert.That(Directory.GetFiles(Inside("outbox"), "*.bmh").Select(File.ReadAllText), Has.Exactly(1).Contains("SFOTSWWCA"));
    }

    private static void Fill(string path)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 0);
        var block = new byte[1024 * 1024];
        for (var count = 0; count < 141; count++)
        {
            file.Write(block);
        }
    }

    private static async Task<bool> Shows(Visitor visitor, string text)
    {
        for (var tries = 0; tries < 300 && !(await visitor.Read()).Contains(text); tries++)
        {
            await Task.Delay(100);
        }

        return (await visitor.Read()).Contains(text);
    }
}
