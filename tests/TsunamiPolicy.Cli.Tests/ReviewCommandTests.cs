namespace TsunamiPolicy.Cli.Tests;

internal sealed class ReviewCommandTests
{
    private const string Version = AuditFolder.Version;

    [Test]
    public void A_region_that_requires_approval_publishes_only_the_text_that_a_second_person_approved()
    {
        using var folder = new AuditFolder().Edit("none | LAE", "none | LAE | CFW");
        folder.Scratch.Write("policies/wr/review.yaml", "format: 1\napproval: required\n");
        Tsupol Step(string step, string by, params string[] more) => folder.Run(["review", step, Version, "--by", by, .. more]);

        using var all = Assert.EnterMultipleScope();
        Assert.That(folder.Run("publish", folder.Policy).Error, Does.Contain("requires an approval").And.Contain("not been submitted"));
        Step("submit", "focal-point", "--reason", "=Partners want CFW");
        Assert.That(folder.Run("review", "show", Version).Out, Does.Contain("Partners want CFW").And.Contain("may now also be \"CFW\""));
        Assert.That(Step("approve", "Focal-Point").Error, Does.Contain("a second person must approve"));
        Step("return", "reviewer", "--reason", "Name the partners");
        Assert.That(Step("approve", "reviewer").Error, Does.Contain("was returned by reviewer"));
        Step("submit", "focal-point", "--reason", "The state wants CFW");
        Assert.That(Step("approve", "reviewer", "--fingerprint", "sha256:000000000000").Error, Does.Contain("not the text that you read"));
        Assert.That(Step("approve", "reviewer").Out, Does.Contain("approved by reviewer"));

        var template = folder.Copy("templates/common/en/action.sbn", "Go to the beach.");
        Assert.That(folder.Run("publish", Version).Error, Does.Contain("the approval is void"));
        Assert.That(File.Exists(folder.Seal), Is.False);
        File.Delete(template);

        Assert.That(folder.Run("publish", Version, "--by", "focal-point").Status, Is.Zero);
        var rows = folder.Run("review", "export", Version, "--format", "csv").Out.Split("\r\n")[1..^1].Select(row => row.Split("\",\""));
        Assert.That(
            rows.Select(cells => $"{cells[3]} {cells[2]} {cells[4]}".Trim()),
            Is.EqualTo(
            [
                "focal-point submitted '=Partners want CFW", "reviewer returned Name the partners",
                "focal-point submitted The state wants CFW", "reviewer approved", "focal-point published",
            ]));
    }

    [Test]
    public void An_office_that_trusts_keys_takes_no_approval_that_they_did_not_sign_and_still_gets_its_plan()
    {
        using var folder = new AuditFolder();
        var (focal, reviewer) = (folder.Scratch.PathOf("focal.pem"), folder.Scratch.PathOf("reviewer.pem"));
        var record = Path.ChangeExtension(folder.Policy, ".review");
        string KeyOf(Tsupol run) => $"{run.Json["steps"]!.AsArray()[^1]!["key"]}";
        string Status() => $"{folder.Run("verify", Version, "--office", "MTR", "--json").Json["policies"]![0]!["status"]}";
        string[] approve = ["review", "approve", Version, "--by", "reviewer", "--json"];

        string[] submit = ["review", "submit", Version, "--by", "focal-point", "--reason", "New", "--json"];
        var focalKey = KeyOf(folder.Run([.. submit, "--new-key", focal]));
        var submitted = File.ReadAllText(record);
        var reviewerKey = KeyOf(folder.Run([.. approve, "--new-key", reviewer]));
        folder.Run("publish", Version, "--key", focal, "--signer", "focal-point");
        var approved = File.ReadAllText(record);
        folder.Copy("policies/offices/MTR.yaml", $"trusted-keys: [{focalKey}]\napproval: required\nreviewer-keys: [{reviewerKey}]\n");

        using var all = Assert.EnterMultipleScope();
        Assert.That(Status(), Is.EqualTo("published"));
        File.WriteAllText(record, approved.Replace("\"by\": \"reviewer\"", "\"by\": \"director\""));
        Assert.That(Status(), Is.EqualTo("unapproved"), "a name was edited");
        File.WriteAllText(record, submitted);
        Assert.That(folder.Run([.. approve, "--key", focal]).Error, Does.Contain("another must sign"));
        Assert.That(folder.Run(approve).Status, Is.Zero);
        Assert.That(Status(), Is.EqualTo("unapproved"), "an unsigned approval was put in");

        var warning = Needs.RepositoryFile("examples/exercise-warning.txt");
        var plan = folder.Run("run", warning, "--office", "MTR", "--drill", "--policy", Version);
        Assert.That(plan.Out, Does.Contain("TP4205").And.Contain("TSUNAMI WARNING"));
    }

    [Test]
    public void A_region_with_one_focal_point_keeps_the_short_way_and_its_seal_tells_who_published()
    {
        using var folder = new AuditFolder();
        folder.Run("publish", Version, "--new-key", folder.Scratch.PathOf("focal.pem"), "--signer", "focal-point");

        Assert.That(Directory.GetFiles(Path.GetDirectoryName(folder.Policy)!), Is.EquivalentTo([folder.Policy, folder.Seal]));
        Assert.That(folder.Run("review", "export", Version).Out, Does.Contain("focal-point published (signed with key-"));
    }

    [TestCase("{\"format\": 2}", "does not know")]
    [TestCase("<<<<<<< HEAD", "is damaged")]
    [TestCase("{\"format\": 1, \"steps\": [null]}", "step 1")]
    public void A_damaged_record_is_named_and_never_written_over(string text, string cause)
    {
        using var folder = new AuditFolder();
        var record = folder.Scratch.Write("policies/wr/2021-01-01.review", text);

        var run = folder.Run("review", "comment", Version, "--by", "reviewer", "--text", "Why?");

        Assert.That(run.Error, Does.Contain(cause).And.Contain(record));
        Assert.That(File.ReadAllText(record), Is.EqualTo(text));
    }
}
