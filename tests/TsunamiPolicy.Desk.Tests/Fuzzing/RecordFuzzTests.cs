using System.Text;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Catalog.Reports;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Offices;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>The JSON that the tool writes for itself to read.</summary>
internal sealed class RecordFuzzTests
{
    private const string Key = "key-0123456789012345678901234567890123456789";

    private const string Entry = """
        {"telephone_entry": 1, "entered": "2030-03-04T18:00:00Z", "product": "TSUWCA", "center": "PAAQ", "drill": true,
         "level": "warning", "cancelled": false, "coast": "the bay", "whole_coast": false, "zones": "CAZ006,CAZ505",
         "shared_zones": "CAZ505", "magnitude": 8.1, "quake_time": "2030-03-04T17:50:00Z", "depth_km": 20, "place": "Eureka"}
        """;

    private const string Report = """
        {"format": 1, "office": "MTR", "release": "0.1.0", "every_seconds": 30, "version": "wr@2030-03-01", "fingerprint": "0a",
         "choices": [{"option": "siren", "value": "yes"}], "faults": ["No voice"], "refusals": [], "last_drill": "2030-01-01",
         "coming": [{"version": "wr@2030-03-05", "acknowledged_by": "AB", "acknowledged_at": "2030-03-04T18:00:00Z"}]}
        """;

    private const string Held = $$"""
        {"format": 1, "key": "{{Key}}", "issued": "2030-03-04T18:00:00Z", "key_changes": [{"from": "{{Key}}", "to": "{{Key}}"}],
         "bundles": ["wr@2030-03-01 0123456789012345678901234567890123456789012345678901234567890123 512"],
         "withdrawals": ["wr@2030-03-05 2030-03-04T18:00:00Z No bell"], "refusals": ["Altered"], "trouble": null, "trouble_since": null}
        """;

    private const string Accounts = """
        {"format": 1, "people": [{"name": "ab", "role": "forecaster", "password_hash": "AQAAAAIAAAABAAAAEA=="}],
         "token_digest": "0a", "office_tokens": {"MTR": "0b"}}
        """;

    private static readonly Lazy<List<JournalRow>> Rows = new(ReadStoredJournal);

    private ScratchFolder folder = null!;

    [SetUp]
    public void MakeFolder() => folder = new ScratchFolder();

    [TearDown]
    public void RemoveFolder() => folder.Dispose();

    [Test]
    public void A_damaged_record_is_refused_or_can_be_used() =>
        Fuzzer.Run(420, Row, AttachedPolicy, Telephoned, OfficesReport, HeldList, AccountsFile);

    [Test]
    public void Null_in_a_list_counts_as_damage()
    {
        folder.Write("bundles/held.json", Held.Replace("\"Altered\"", "null"));
        folder.Write("accounts.json", Accounts.Replace("[{", "[null, {"));
        var received = $$"""{"at": "2030-03-04T18:00:00Z", "report": {{Report}} }""";
        folder.Write("reports/MTR.json", received);
        folder.Write("reports/LOX.json", received.Replace("\"No voice\"", "null"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(new BundleStore(folder.Root).Read().Refusals.Single(), Does.Contain("damaged"));
        Assert.That(new AccountFile(folder.Root).Read, Throws.TypeOf<InputException>().With.Message.Contains("damaged"));
        Assert.That(new ReportStore(folder.Root, TimeProvider.System).All(), Has.One.Items);
        Assert.That(() => JournalJson.Read("edit-warned", """{"warnings": [null]}"""), Throws.TypeOf<InvalidDataException>());
    }

    [Test]
    public void A_damaged_hash_accepts_no_password() => Assert.That(new Account("ab", AccountRole.Forecaster, "?").Accepts("?"), Is.False);

    [Test]
    public void A_copy_of_the_policy_that_has_lost_a_field_is_refused() => Assert.That(AttachedPolicy(new Mutator(14_545)), Is.False);

    private static List<JournalRow> ReadStoredJournal()
    {
        using var copy = new ScratchFolder();
        File.Copy(Needs.RepositoryFile("tests/Stored/13400e3/desk/journal.db"), copy.PathOf("journal.db"));
        using var journal = Journal.OpenToRead(copy.Root);
        return [.. journal.Rows()];
    }

    private static bool Telephoned(Mutator mutator)
    {
        var result = TelephoneFile.Read("entry", mutator.Damage(Entry));
        if (result?.Error is { } error)
        {
            Refusals.RequireClear("entry", error);
        }

        if (result?.Bulletin is not { } bulletin)
        {
            return false;
        }

        var again = TelephoneFile.Read("entry", Encoding.UTF8.GetBytes(TelephoneFile.Write(bulletin)));
        Fuzzer.Require(again?.Bulletin?.Mode == bulletin.Mode, $"an entry does not read back: {again?.Error}");
        return true;
    }

    private static bool OfficesReport(Mutator mutator)
    {
        OfficeReport report;
        try
        {
            report = OfficeReport.Read(mutator.Damage(Report));
        }
        catch (InputException)
        {
            return false;
        }

        Fuzzer.Require(OfficeReport.Read(report.Write()).Version == report.Version, "a report does not read back");
        return true;
    }

    private static bool Row(Mutator mutator)
    {
        var row = mutator.OneOf(Rows.Value);
        var damaged = mutator.Next(8) switch
        {
            0 => row with { At = mutator.Edit(row.At) },
            1 => row with { Event = mutator.Edit(row.Event) },
            2 => row with { Kind = mutator.OneOf(Rows.Value).Kind },
            _ => row with { Body = Encoding.UTF8.GetString(mutator.Damage(row.Body)) },
        };
        Fuzzer.Require(damaged == row || damaged.HashAfter("") != row.HashAfter(""), "the hash misses the damage");
        JournalEntry entry;
        try
        {
            entry = damaged.Read();
        }
        catch (InvalidDataException)
        {
            return false;
        }

        var written = JournalJson.Write(entry.What);
        Fuzzer.Require(JournalJson.Write(JournalJson.Read(damaged.Kind, written)) == written, "an entry does not read back");
        return true;
    }

    private static bool AttachedPolicy(Mutator mutator)
    {
        var whole = Rows.Value[0].Attachment!;
        var bytes = mutator.Next(10) == 0 ? whole : mutator.Garble(whole);
        try
        {
            return PolicySnapshot.Unpack(bytes).Digest.Length > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private bool HeldList(Mutator mutator)
    {
        folder.Write("bundles/held.json", mutator.Damage(Held));
        var held = new BundleStore(folder.Root).Read();
        IEnumerable<object?> items = [.. held.KeyChanges, .. held.Bundles, .. held.Withdrawals, .. held.Refusals];
        Fuzzer.Require(!items.Contains(null), "a list holds nothing in place of an item");
        return held.Bundles.Count > 0;
    }

    private bool AccountsFile(Mutator mutator)
    {
        var path = folder.Write("accounts.json", mutator.Damage(Accounts));
        if (Refusals.ReadOrRefuse(path, new AccountFile(folder.Root).Read) is not { } accounts)
        {
            return false;
        }

        var letsIn = accounts.AcceptsToken("") || accounts.OfficeOf("") is not null || accounts.Find("ab")?.Accepts("") == true;
        Fuzzer.Require(!letsIn, "damage lets someone in without a secret");
        return true;
    }
}
