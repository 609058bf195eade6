using System.IO.Compression;
using Microsoft.Data.Sqlite;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>Files that commit 13400e3 really wrote, under today's release.</summary>
internal sealed class StoredFilesTests
{
    private const string Version = "wr@2026-06-01";

    private ScratchFolder scratch = null!;

    private string[] Region => ["--policies", scratch.PathOf("region/policies"), "--templates", scratch.PathOf("region/templates")];

    [SetUp]
    public void Copy()
    {
        scratch = new ScratchFolder();
        var stored = Needs.RepositoryFile("tests/Stored/13400e3");
        foreach (var file in Directory.EnumerateFiles(stored, "*", SearchOption.AllDirectories))
        {
            var target = scratch.PathOf(Path.GetRelativePath(stored, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
    }

    [TearDown]
    public void Remove() => scratch.Dispose();

    [Test]
    public void A_signed_version_verifies_by_its_name_and_by_its_path([Values(Version, "region/policies/wr/2026-06-01.policy")] string name)
    {
        var run = Tsupol.Run(["verify", name == Version ? name : scratch.PathOf(name), "--office", "LOX", .. Region]);
        Assert.That(
            (run.Status, run.Out.Contains("is as published, signed"), run.Out.Contains("TP4204")), Is.EqualTo((0, true, true)), run.Out);
    }

    [Test]
    public void It_passes_check_and_its_focal_point_is_told_of_newer_wording()
    {
        var run = Tsupol.Run(["check", Version, .. Region]);
        Assert.That((run.Status, run.Out.Contains("tsupol new version wr")), Is.EqualTo((0, true)), run.Out);
    }

    [Test]
    public void The_desk_loads_it()
    {
        var library = new LibraryLoader(new DiskSourceFiles()).Open(Region[1], Region[3]);
        var files = PolicySnapshot.Unpack(PolicySnapshot.Of(library, library.Offices.Load("LOX")).Pack());
        var active = ActivePolicy.Checked(files, library.Policies.Resolve(Version, default));
        Assert.That(active.Provenance.Seal?.Signature?.Signer, Is.EqualTo("Regional focal point"));
    }

    [Test]
    public void It_keeps_its_sealed_sentences_and_its_next_version_takes_the_new_ones()
    {
        Assert.That(Script(Version), Does.Contain("The National Weather Service has issued").And.Not.Contain("Move inland or to"));
        Assert.That(Tsupol.Run(["new", "version", "wr", "--effective", "2027-01-01", .. Region]).Status, Is.Zero);
        Assert.That(Tsupol.Run(["publish", "wr@2027-01-01", .. Region]).Out, Does.Not.Contain("TP4204"));
        Assert.That(Script("wr@2027-01-01"), Does.Contain("Move inland or to").And.Contain("This region will update"));
    }

    [Test]
    public void An_edit_to_it_is_still_found()
    {
        File.AppendAllText(scratch.PathOf("region/templates/wr/2026-06-01/en/next-update.sbn"), "More.\n");
        Assert.That(Tsupol.Run(["verify", Version, .. Region]).Out, Does.Contain("templates/en/next-update.sbn was edited"));
    }

    [Test]
    public void An_offices_own_seal_over_a_shipped_version_holds()
    {
        var run = Tsupol.Run("verify", "sr-sju@2011-11-14", "--policies", scratch.PathOf("office/policies"));
        Assert.That((run.Status, run.Out.Contains("signed by Regional focal point")), Is.EqualTo((0, true)), run.Out);
    }

    [TestCase("policies", "--policies")]
    [TestCase("templates", "--templates")]
    public void A_copy_of_what_that_release_shipped_is_as_published(string folder, string option)
    {
        ZipFile.ExtractToDirectory(Needs.RepositoryFile("engine/TsunamiPolicy.Catalog/Seals/first-release.zip"), scratch.PathOf("copy"));
        var run = Tsupol.Run("verify", option, scratch.PathOf($"copy/{folder}"));
        var check = Tsupol.Run("check", option, scratch.PathOf($"copy/{folder}"));
        Assert.That((run.Status, check.Status), Is.EqualTo((0, 0)), run.Out + check.Out);
    }

    [Test]
    public void A_journal_with_releases_verifies()
    {
        var run = Tsupol.Run("verify", "--data", scratch.PathOf("desk"), "--json");
        var journal = run.Json["journal"]!;
        Assert.That((run.Status, (int)journal["releases"]!, journal["corrections"]!.AsArray().Count), Is.EqualTo((0, 2, 0)), run.Out);
    }

    [Test]
    public void A_header_changed_in_it_is_found_even_when_the_chain_is_made_again()
    {
        List<JournalRow> rows;
        using (var journal = Journal.OpenToRead(scratch.PathOf("desk")))
        {
            rows = [.. journal.Rows()];
        }

        using (var database = new SqliteConnection($"Data Source={scratch.PathOf("desk/journal.db")};Pooling=False"))
        {
            database.Open();
            Rewrite(database, rows);
        }

        var run = Tsupol.Run("verify", "--data", scratch.PathOf("desk"));
        Assert.That((run.Status, run.Out.Contains("its headers or scripts are not those of the plan")), Is.EqualTo((1, true)), run.Out);
    }

    private static void Rewrite(SqliteConnection database, List<JournalRow> rows)
    {
        using var command = database.CreateCommand();
        command.CommandText = "DROP TRIGGER no_update";
        command.ExecuteNonQuery();
        var previous = "";
        foreach (var row in rows.Select(row => row with { Body = row.Body.Replace("-TSW-", "-TSA-") }))
        {
            previous = row.HashAfter(previous);
            command.CommandText = "UPDATE entries SET body = $body, hash = $hash WHERE number = $number";
            command.Parameters.Clear();
            command.Parameters.AddRange(
                new SqliteParameter[] { new("$body", row.Body), new("$hash", previous), new("$number", row.Number) });
            command.ExecuteNonQuery();
        }
    }

    private string? Script(string version)
    {
        var bulletin = Needs.RepositoryFile("examples/exercise-warning.txt");
        var run = Tsupol.Run(["run", bulletin, "--office", "MTR", "--drill", "--policy", version, "--json", .. Region]);
        return (string?)run.Json["plans"]![0]!["broadcasts"]![0]!["text"];
    }
}
