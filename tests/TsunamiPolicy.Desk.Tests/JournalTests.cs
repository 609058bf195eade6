using Microsoft.Data.Sqlite;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class JournalTests
{
    private const string Unguard = "DROP TRIGGER no_update; DROP TRIGGER no_delete;";

    [Test]
    public void Verify_replays_a_journal_while_its_desk_runs()
    {
        using var at = Released();

        var run = Tsupol.Run("verify", "--data", at.Folder.Root, "--json");

        Assert.That((run.Status, (int)run.Json["journal"]!["decisions"]!, (int)run.Json["journal"]!["releases"]!), Is.EqualTo((0, 1, 1)));
        Assert.That(() => Sql(at, "DELETE FROM entries"), Throws.TypeOf<SqliteException>().With.Message.Contains("append-only"));
    }

    [TestCase("UPDATE entries SET who = 'ZZ' WHERE number = 4", "Entry 4: it does not match its hash")]
    [TestCase("UPDATE entries SET attachment = x'00' WHERE number = 2", "Entry 2: it does not match its hash")]
    [TestCase("UPDATE entries SET body = 'nonsense' WHERE number = 1", "Entry 1: it does not match its hash")]
    [TestCase("DELETE FROM entries WHERE number = 3", "Entry 4: entry 3, before it, is missing")]
    public void Verify_names_the_entry_that_was_altered(string change, string finding)
    {
        using var at = Released();
        Sql(at, Unguard + change);

        var run = Tsupol.Run("verify", "--data", at.Folder.Root);

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Out, Does.StartWith(finding));
    }

    [TestCase("TSW with tone", "TSA with tone", "which the replay does not decide")]
    [TestCase("WXR-TSW", "WXR-TSA", "not those of the plan")]
    public void The_replay_finds_a_forgery_whose_chain_was_made_whole_again(string was, string forged, string finding)
    {
        using var at = Released();
        using var copy = new ScratchFolder();
        using (Journal from = Journal.OpenToRead(at.Folder.Root), to = Journal.OpenToWrite(copy.Root))
        {
            foreach (var entry in from.Rows().Select(row => (row with { Body = row.Body.Replace(was, forged) }).Read()))
            {
                to.Append(entry.At, entry.Who, entry.Event, entry.What, entry.Attachment);
            }
        }

        Assert.That(JournalAudit.Of(copy.Root).Findings.Single().Message, Does.Contain(finding));
    }

    [Test]
    public void A_migration_keeps_the_entries_and_an_earlier_release_then_refuses_the_journal()
    {
        using var folder = new ScratchFolder();
        string hash;
        using (var journal = Journal.OpenToWrite(folder.Root))
        {
            hash = journal.Append(default, null, null, new JournalEvent.Closed(false), null).Hash;
        }

        Assert.Throws<InputException>(() => Journal.OpenToWrite(folder.Root, [.. Journal.Migrations, "CREATE TABLE notes (a); not sql"]));
        using (var later = Journal.OpenToWrite(folder.Root, [.. Journal.Migrations, "CREATE TABLE notes (a)"]))
        {
            Assert.That(later.Head, Is.EqualTo((1L, hash)));
        }

        Assert.That(
            Tsupol.Run("verify", "--data", folder.Root), Has.Property("Status").EqualTo(2).And.Property("Error").Contains("later tsupol"));
    }

    [Test]
    public void The_stored_names_of_format_1_never_change()
    {
        static IEnumerable<string> Members(string kind, IEnumerable<string> names) => names.Select(name => $"{kind}.{name}");
        var kinds = typeof(JournalEvent).GetNestedTypes(System.Reflection.BindingFlags.NonPublic).Where(type => !type.IsAbstract);
        var types = kinds.ToDictionary(JournalJson.KindOf);

        // The parts of an entry have no stored name of their own. These are what format-1.txt calls them.
        types["drill-bulletin"] = typeof(ScheduledBulletin);
        types["sent-broadcast"] = typeof(SentBroadcast);
        types["sent-product"] = typeof(SentProduct);
        types["errand"] = typeof(DeskTask);
        types["call-details"] = typeof(CallDetails);
        var today = types.SelectMany(type => Members(type.Key, type.Value.GetProperties().Select(member => member.Name)));
        var stored = File.ReadAllLines(Needs.RepositoryFile("tests/TsunamiPolicy.Desk.Tests/format-1.txt"))
            .Select(line => line.Split(['(', ' ', ')'], StringSplitOptions.RemoveEmptyEntries))
            .SelectMany(words => Members(words[0], words[1..]));

        Assert.That(today, Is.SupersetOf(stored));
    }

    [Test]
    public void A_folder_serves_one_desk_of_one_office()
    {
        using var at = new TestDesk();
        string Refusal(string office) =>
            Tsupol.Run("serve", "--office", office, "--data", at.Folder.Root, "--urls", "http://127.0.0.1:0").Error;

        Assert.That(Refusal("MTR"), Does.Contain("another desk"));
        at.Restart(() => Assert.That(Refusal("JAX"), Does.Contain("holds the journal of MTR")));
    }

    [Test]
    public void The_timeline_holds_the_bulletin_and_typed_text_stays_text_in_a_spreadsheet()
    {
        using var at = Released();
        at.Desk.As("=1+1").LogCall(at.EventView.DeskEvent.Id, isIncoming: true, "the \"harbor\"", "@SUM(A1), and more");
        using var journal = Journal.OpenToRead(at.Folder.Root);

        var entries = journal.Of(at.EventView.DeskEvent.Id);

        Assert.That(entries.Select(Timeline.KindOf), Is.EqualTo(["received", "decided", "released", "called"]));
        Assert.That(
            TimelineExport.Csv(entries),
            Does.Contain("\"'=1+1\",\"called\",\"Call from the \"\"harbor\"\"\",\"'@SUM(A1), and more\""));
    }

    private static TestDesk Released()
    {
        var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();
        return at;
    }

    private static void Sql(TestDesk at, string sql)
    {
        using var connection = new SqliteConnection($"Data Source={Journal.PathIn(at.Folder.Root)};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
        at.IsTampered = true;
    }
}
