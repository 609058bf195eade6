using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class InboxTests
{
    [Test]
    public void A_file_that_is_still_open_is_not_taken_until_it_is_whole()
    {
        using var at = new TestDesk();
        var bytes = Encoding.UTF8.GetBytes(at.Scenario.Next(Level.Warning, at.Now));
        using (var file = new FileStream(at.Folder.PathOf("inbox/slow.txt"), FileMode.Create, FileAccess.Write, FileShare.Read, 0))
        {
            file.Write(bytes.AsSpan(0, 300));
            Look(at, seconds: 10);
            Assert.That(at.Journalled<JournalEvent.Received>(), Is.Empty);
            file.Write(bytes.AsSpan(300));
        }

        Look(at, seconds: 6);
        Assert.That(at.Journalled<JournalEvent.Received>(), Has.Count.EqualTo(1));
        Assert.That((at.EventView.Title, at.EventView.Plan.Bulletin!.IsDamaged), Is.EqualTo(("Tsunami warning", false)));
        Assert.That(at.Outbox(name: "inbox"), Is.Empty);
    }

    [Test]
    public void A_writer_that_stalls_and_goes_on_loses_nothing()
    {
        using var at = new TestDesk();
        var text = at.Scenario.Next(Level.Warning, at.Now);
        var path = at.Folder.Write("inbox/slow.txt", text[..^40]);
        Look(at, seconds: 20);
        Assert.That(at.EventView.Plan.Bulletin!.IsDamaged, Is.True);

        File.AppendAllText(path, text[^40..]);
        Look(at, seconds: 3);

        Assert.That((at.EventView.Plan.Bulletin!.IsDamaged, at.EventView.Plan.Broadcasts[0].Tone), Is.EqualTo((false, true)));
    }

    [Test]
    public void Files_that_came_while_it_was_down_are_taken_in_order_and_once()
    {
        using var at = new TestDesk();
        at.Restart(() =>
        {
            File.SetLastWriteTimeUtc(
                at.Folder.Write("inbox/b.txt", at.Scenario.Next(Level.Warning, at.Now)), DateTime.UtcNow.AddMinutes(-5));
            at.Folder.Write("inbox/a.txt", Encoding.Unicode.GetBytes(at.Scenario.Next(Level.Advisory, at.Now.AddMinutes(5))));
        });

        Look(at, seconds: 2);
        Assert.That(at.Outbox(name: "inbox"), Has.Length.EqualTo(2));
        at.Restart();
        Look(at, seconds: 6);

        Assert.That(at.Journalled<JournalEvent.Received>().Select(each => each.Name), Is.EqualTo(["b.txt", "a.txt"]));
        Assert.That(at.Outbox(name: "inbox"), Is.Empty);
    }

    [Test]
    public void What_cannot_be_read_is_kept_and_shown_until_it_is_dismissed()
    {
        using var at = new TestDesk();
        at.Folder.Write("inbox/photo.bin", [0xFF, 0xD8, 0, 1]);
        at.Folder.Write("inbox/empty.txt", "");
        at.Folder.Write("inbox/huge.txt", new byte[BulletinLimits.MaxBytes + 100]);

        Look(at, seconds: 70);
        at.Silence();
        at.Restart();

        Assert.That(
            at.Desk.Snapshot.Unreadable.Select(file => file.Reason.Split(':')[0]), Is.EquivalentTo(["photo.bin", "empty.txt", "huge.txt"]));
        Assert.That(new FileInfo(at.Outbox(name: "too-large").Single()), Has.Length.EqualTo(BulletinLimits.MaxBytes + 100));
        at.Forecaster.Dismiss(State.AlarmKeys.Of(at.Desk.Snapshot.Unreadable[0]));
        Assert.That(at.Desk.Snapshot.Unreadable, Has.Count.EqualTo(2));
    }

    private static void Look(TestDesk at, int seconds)
    {
        for (var passed = 0; passed < seconds; passed++)
        {
            at.Desk.LookAtInbox();
            at.Clock.Advance(TimeSpan.FromSeconds(1));
        }
    }
}
