using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class CheckpointTests
{
    [Test]
    public void A_desk_that_starts_from_a_checkpoint_at_every_step_journals_what_one_that_never_stops_does()
    {
        using TestDesk steady = new(), restarted = new();
        Action<TestDesk>[] steps =
        [
            at => at.Issue(Level.Watch),
            at => at.Release(),
            at => at.Issue(Level.Warning),
            at => at.Type(at.EventView.Edited.Scripts[0].Key, "Tsunami warning. Move inland now."),
            at => at.Release(at.Order("KHB49")),
            at => at.Post("Not a bulletin."),
            at => at.Issue(Level.Warning, cancelCounty: "Monterey"),
            at => at.Silence(),
            at => at.Release(),
            at => at.Issue(level: null),
            at => at.Release(),
        ];

        foreach (var step in steps)
        {
            step(steady);
            step(restarted);
            restarted.Checkpoints.Write();
            restarted.Restart();

            Assert.That(restarted.CheckpointEntry, Is.EqualTo(steady.Desk.Store.Journal.Head.Number));
            Assert.That(restarted.Desk.Store.Journal.Head, Is.EqualTo(steady.Desk.Store.Journal.Head));
            Assert.That(restarted.Alarms, Is.EqualTo(steady.Alarms));
        }
    }

    [Test]
    public void Entries_after_the_checkpoint_are_replayed()
    {
        using var at = WithCheckpoint();
        var advisory = at.Issue(Level.Advisory);

        at.Restart();

        Assert.That(at.CheckpointEntry, Is.InRange(1, advisory.Arrival.Id.Entry - 1));
        Assert.That((at.EventView.Title, at.EventView.DeskEvent.Releases.Count), Is.EqualTo((advisory.Title, 1)));
    }

    [TestCase(0.0)]
    [TestCase(0.5)]
    [TestCase(1.0)]
    public void A_checkpoint_with_one_wrong_bit_is_passed_over(double place)
    {
        using var at = WithCheckpoint();
        var bytes = File.ReadAllBytes(PathOf(at));
        bytes[(int)(place * (bytes.Length - 1))] ^= 1;

        AssertReplayedAfter(at, () => File.WriteAllBytes(PathOf(at), bytes));
    }

    [Test]
    public void An_empty_checkpoint_is_passed_over()
    {
        using var at = WithCheckpoint();

        AssertReplayedAfter(at, () => File.WriteAllBytes(PathOf(at), []));
    }

    [Test]
    public void The_checkpoint_of_another_journal_is_passed_over()
    {
        using TestDesk at = WithCheckpoint(), other = WithCheckpoint(Level.Watch);
        at.Issue(Level.Warning);

        AssertReplayedAfter(at, () => File.Copy(PathOf(other), PathOf(at), overwrite: true));
    }

    [Test]
    public void A_checkpoint_beyond_the_end_of_a_restored_journal_is_passed_over()
    {
        using TestDesk at = WithCheckpoint(), later = WithCheckpoint();
        later.Issue(level: null);
        later.Checkpoints.Write();

        AssertReplayedAfter(at, () => File.Copy(PathOf(later), PathOf(at), overwrite: true));
    }

    [Test]
    public void A_checkpoint_is_passed_over_when_the_files_have_changed()
    {
        using var at = WithCheckpoint();

        at.Restart(() => at.Policies["offices/MTR.yaml"] += "\n# Changed.\n");

        Assert.That((at.CheckpointEntry, at.EventView.DeskEvent.Releases.Count), Is.EqualTo((0, 1)));
    }

    [Test]
    public void A_checkpoint_waits_for_enough_entries_and_for_a_quiet_moment()
    {
        using var at = new TestDesk();
        at.Checkpoints.Look();
        at.Checkpoints.Look();
        Assert.That(PathOf(at), Does.Not.Exist);

        AddEntries(at, CheckpointKeeper.EntriesWhenQuiet);
        at.Checkpoints.Look();
        Assert.That(PathOf(at), Does.Not.Exist);

        at.Checkpoints.Look();
        Assert.That(PathOf(at), Does.Exist);
    }

    [Test]
    public void A_checkpoint_that_cannot_be_written_raises_no_alarm()
    {
        using var at = new TestDesk();
        Directory.CreateDirectory(PathOf(at));

        at.Checkpoints.Write();
        at.Restart();

        Assert.That((at.CheckpointEntry, at.Alarms.Count()), Is.EqualTo((0, 0)));
    }

    [Test]
    public void No_type_but_a_name_keeps_a_hash_code_which_another_process_would_find_wrong()
    {
        Type[] ofEachProject = [typeof(Name), typeof(Bulletins.Bulletin), typeof(Runtime.Planning.Plan), typeof(Journal)];
        var fields = ofEachProject.SelectMany(type => type.Assembly.DefinedTypes).SelectMany(type => type.DeclaredFields);

        var kept = fields.Where(field => field.FieldType == typeof(int) && field.Name.Contains("hash", StringComparison.OrdinalIgnoreCase));

        Assert.That(kept.Select(field => field.DeclaringType), Is.EqualTo([typeof(Name)]));
    }

    private static string PathOf(TestDesk at) => at.Folder.PathOf(CheckpointFile.FileName);

    private static TestDesk WithCheckpoint(Level level = Level.Warning)
    {
        var at = new TestDesk();
        at.Issue(level);
        at.Release();
        at.Checkpoints.Write();
        return at;
    }

    private static void AddEntries(TestDesk at, int count)
    {
        var store = at.Desk.Store;
        foreach (var number in Enumerable.Range(0, count))
        {
            store.Change(() => store.Append(new JournalEvent.PolicyRefused($"Reason {number}")));
        }
    }

    private static void AssertReplayedAfter(TestDesk at, Action spoil)
    {
        var before = at.PackState();

        at.Restart(spoil);

        Assert.That(at.CheckpointEntry, Is.Zero);
        Assert.That(at.PackState().SequenceEqual(before));
    }
}
