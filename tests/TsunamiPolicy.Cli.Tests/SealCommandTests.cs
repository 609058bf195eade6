using System.Text;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class SealCommandTests
{
    private AuditFolder folder = null!;

    [SetUp]
    public void Open() => folder = new AuditFolder();

    [TearDown]
    public void Close() => folder.Dispose();

    [Test]
    public void A_plan_carries_its_fingerprint_and_says_when_the_policy_is_unpublished_or_altered()
    {
        Assert.That(Plan().Codes, Is.EqualTo(new[] { "TP4201" }));
        var published = (string?)Publish("--json").Json["policies"]![0]!["fingerprint"];
        Assert.That(Plan().Codes, Is.Empty);
        Assert.That(Plan().Fingerprint, Is.EqualTo(published));
        folder.Edit("should issue TMA", "must issue TMA");
        Assert.That(Plan().Codes, Is.EqualTo(new[] { "TP4202" }));
        Assert.That(Plan().Fingerprint, Is.Not.EqualTo(published));
    }

    [TestCase("policies/common/1.policy", "policies/common/1.policy was edited")]
    [TestCase("templates/common/en/warning.sbn", "templates/en/warning.sbn was edited")]
    public void An_edit_to_an_include_or_a_template_is_found(string file, string words)
    {
        Publish();
        folder.Copy(file, "# more\n");
        var run = folder.Run("verify", AuditFolder.Version);
        Assert.That((run.Status, run.Out.Contains(words)), Is.EqualTo((1, true)), run.Out);
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    public void Line_ends_and_byte_order_marks_change_nothing(string encoding)
    {
        Sign();
        foreach (var path in new[] { folder.Policy, folder.Seal, folder.Copy("templates/common/en/warning.sbn") })
        {
            File.WriteAllText(path, File.ReadAllText(path).ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));
        }

        Assert.That(Status(), Is.EqualTo("published"));
    }

    [TestCase("signer: Focal point", "signer: Someone else")]
    [TestCase("published: 20", "published: 19")]
    [TestCase("fingerprint: sha256:", "fingerprint: sha256:0")]
    [TestCase("signature: ", "signature: ?")]
    [TestCase("format: 2", "format: 3")]
    [TestCase("format: 2\n", "format: 1\n")]
    [TestCase("|  Move inland or to high ground now.", "|  Go to the beach.")]
    [TestCase("key: ", "lock: ")]
    public void An_edit_to_the_seal_is_found_and_stops_no_plan(string old, string replacement)
    {
        Sign();
        AuditFolder.Edit(folder.Seal, old, replacement);
        Assert.That(Status(), Is.EqualTo("altered"));
        Assert.That(Plan().Codes, Is.EqualTo(new[] { "TP4202" }));
    }

    [Test]
    public void An_office_that_lists_keys_accepts_no_other()
    {
        var key = (string?)Sign().Json["policies"]![0]!["key"];
        folder.Copy("policies/offices/MTR.yaml", $"\ntrusted-keys: [{key}]\n");
        Assert.That(Status("--office", "MTR"), Is.EqualTo("published"));
        Publish("--new-key", folder.Scratch.PathOf("other.pem"), "--signer", "Focal point");
        Assert.That(Status("--office", "MTR"), Is.EqualTo("untrusted"));
        File.Delete(folder.Seal);
        Publish();
        Assert.That(Plan().Codes, Is.EqualTo(new[] { "TP4203" }));
    }

    [TestCase("when alert is watch and alert-stands", "when alert is watch and alert-begins", "TP4002")]
    [TestCase("expect activate LAE with tone", "expect activate CEM with tone", "TP4101")]
    public void A_version_that_fails_check_or_test_is_refused(string old, string replacement, string code)
    {
        var run = folder.Edit(old, replacement).Run("publish", AuditFolder.Version);
        Assert.That((run.Status, run.Error.Contains(code), File.Exists(folder.Seal)), Is.EqualTo((2, true, false)));
    }

    [Test]
    public void Neither_a_seal_nor_a_key_is_overwritten()
    {
        Sign();
        var (seal, key) = (File.ReadAllText(folder.Seal), File.ReadAllText(folder.Scratch.PathOf("key.pem")));
        Publish();
        Assert.That(folder.Run("publish", AuditFolder.Version, "--new-key", folder.Scratch.PathOf("key.pem"), "--signer", "X").Status,
            Is.EqualTo(2));
        Assert.That(folder.Edit("Top priority", "Priority").Run("publish", AuditFolder.Version).Error, Does.Contain("already published"));
        Assert.That((File.ReadAllText(folder.Seal), File.ReadAllText(folder.Scratch.PathOf("key.pem"))), Is.EqualTo((seal, key)));
    }

    [Test]
    public void A_seal_holds_what_its_version_needs_when_a_release_rewords_it_or_the_file_is_lost()
    {
        var own = folder.Copy("templates/common/en/next-update.sbn", "  Our own sentence.\n");
        Sign();
        File.Delete(own);
        var bulletin = Needs.RepositoryFile("examples/exercise-warning.txt");
        var plan = folder.Run("run", bulletin, "--office", "MTR", "--drill", "--policy", AuditFolder.Version, "--json").Json["plans"]![0]!;
        Assert.That((string?)plan["seal"], Is.EqualTo("published"));
        Assert.That((string?)plan["broadcasts"]![0]!["text"], Does.Contain("Our own sentence."));
    }

    [Test]
    public void A_published_version_that_was_deleted_is_found()
    {
        Publish();
        File.Delete(folder.Policy);
        Assert.That(folder.Run("verify").Out, Does.Contain("its policy file is gone"));
    }

    private Tsupol Publish(params string[] more)
    {
        var run = folder.Run(["publish", AuditFolder.Version, .. more]);
        Assert.That(run.Status, Is.Zero, run.Error);
        return run;
    }

    private Tsupol Sign() => Publish("--new-key", folder.Scratch.PathOf("key.pem"), "--signer", "Focal point", "--json");

    private string? Status(params string[] more) =>
        (string?)folder.Run(["verify", AuditFolder.Version, "--json", .. more]).Json["policies"]![0]!["status"];

    private (string? Fingerprint, List<string> Codes) Plan()
    {
        var plan = folder.Run("felt", "--office", "MTR", "--shaking", "light", "--seconds", "5", "--policy", AuditFolder.Version, "--json")
            .Json["plans"]![0]!;
        var codes = plan["notices"]!.AsArray().Select(notice => $"{notice!["code"]}")
            .Where(code => code.StartsWith("TP42", StringComparison.Ordinal));
        return ((string?)plan["fingerprint"], [.. codes]);
    }
}
