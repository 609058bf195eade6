using System.Text;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Tests.Web;

/// <summary>Ends the server with SIGKILL at seeded points. TSUPOL_KILLS=200 gives the long run.</summary>
internal sealed class CrashTests
{
    [Test]
    public async Task No_kill_loses_anything_sends_twice_or_shows_part_of_a_file()
    {
        var kills = int.TryParse(Environment.GetEnvironmentVariable("TSUPOL_KILLS"), out var count) ? count : 2;
        using var shift = new KilledShift(kills);

        await shift.Play();

        using var journal = Journal.OpenToRead(shift.Data);
        var entries = journal.Rows().Select(row => row.Read()).ToList();
        List<T> All<T>() => [.. entries.Select(entry => entry.What).OfType<T>()];
        var received = entries.Where(entry => entry.What is JournalEvent.Received)
            .Select(entry => Encoding.UTF8.GetString(entry.Attachment!)).ToList();
        TestContext.Out.WriteLine(string.Join('\n', shift.Left.CountBy(each => each).Select(pair => $"{pair.Key} {pair.Value}").Order()));
        TestContext.Out.WriteLine($"{received.Count} bulletins, {shift.Releases} releases, {shift.Taken.Count} files");

        using var all = Assert.EnterMultipleScope();
        Assert.That(received, Is.SupersetOf(shift.Accepted).And.Unique);
        Assert.That(All<JournalEvent.Decided>().DistinctBy(plan => plan.Arrival), Has.Exactly(received.Count).Items);
        Assert.That(All<JournalEvent.Released>().Select(release => release.Arrival), Is.Unique.And.Exactly(shift.Releases).Items);
        Assert.That(All<JournalEvent.Corrected>().Select(correction => correction.Reason), Is.EqualTo(shift.Corrections));
        Assert.That(All<JournalEvent.SwitchOrdered>().Select(order => order.Policy).Distinct(), Is.EqualTo(shift.Versions));
        Assert.That(All<JournalEvent.PolicyLoaded>().Skip(1).Select(loaded => loaded.Policy), Is.EqualTo(shift.Versions));
        Assert.That(shift.Taken, Is.Unique.And.EquivalentTo(All<JournalEvent.Sending>().SelectMany(sending => sending.Files)));
        Assert.That(JournalAudit.Of(shift.Data).Findings, Is.Empty);
    }
}
