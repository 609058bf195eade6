using System.Xml.Linq;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class CheckCommandTests
{
    [Test]
    public void Everything_shipped_passes_with_no_finding()
    {
        var run = Tsupol.Run("check", "--json");
        Assert.That(run.Json["findings"]!.AsArray(), Is.Empty);
        Assert.That(run.Json["offices"]!.AsArray(), Has.Count.GreaterThan(30));
        Assert.That(run.Json["policies"]!.AsArray().Select(each => (bool)each!["passed"]!), Is.Not.Empty.And.All.True);
    }

    [Test]
    public void Every_shipped_example_passes_and_every_rule_has_one()
    {
        var run = Tsupol.Run("test", "--json");
        Assert.That(run.Status, Is.Zero, run.Out);
        Assert.That(run.Json["policies"]!.AsArray().SelectMany(each => each!["unreached"]!.AsArray()), Is.Empty);
    }

    [Test]
    public void A_conflict_names_both_rules_and_has_a_place_in_SARIF()
    {
        using var folder = new AuditFolder()
            .Edit("when alert is watch and activation-due", "when alert is not advisory and activation-due");
        var text = Tsupol.Run("check", folder.Policy);
        Assert.That(text.Status, Is.EqualTo(1));
        Assert.That(text.Out, Does.Contain("'warning-activation'").And.Contain("'watch-activation'").And.Contain("given alert is warning"));

        var result = Tsupol.Run("check", folder.Policy, "--format", "sarif").Json["runs"]![0]!["results"]![0]!;
        var line = (int)result["locations"]![0]!["physicalLocation"]!["region"]!["startLine"]!;
        Assert.That((string?)result["ruleId"], Is.EqualTo("TP4001"));
        Assert.That(File.ReadAllLines(folder.Policy)[line - 1], Does.Contain("must activate TSA"));
    }

    [Test]
    public void A_policy_that_cannot_be_read_is_never_called_free_of_findings()
    {
        using var folder = new AuditFolder().Edit("must activate TSW", "must activate TSX");
        var run = Tsupol.Run("check", folder.Policy);
        Assert.That((run.Status, run.Out.Contains("nothing is proved"), run.Error.Contains("TSX")), Is.EqualTo((2, true, true)));
    }

    [TestCase("\noptions:\n  advisory-eas: TSW\n", "TP3102")]
    [TestCase("", "TP4008")]
    public void A_profile_is_held_against_its_policy(string more, string code)
    {
        using var folder = new AuditFolder();
        var profile = folder.Copy("policies/offices/MTR.yaml", more);
        AuditFolder.Edit(
            profile, "    site: Sonoma County\n", $"    site: Sonoma County\n    languages: [en{(more.Length == 0 ? ", fr" : "")}]\n");
        var run = folder.Run("check", "--office", "MTR", "--json");
        var errors = run.Json["findings"]!.AsArray().Where(each => (string?)each!["severity"] == "error");
        Assert.That(errors.Select(each => (string?)each!["code"]), Is.EqualTo(new[] { code }));
        Assert.That(run.Status, Is.EqualTo(1));
    }

    [Test]
    public void A_failing_example_shows_expected_beside_actual_in_text_and_JUnit()
    {
        using var folder = new AuditFolder().Edit("expect activate LAE with tone", "expect activate CEM with tone");
        var run = Tsupol.Run("test", folder.Policy);
        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Out, Does.Contain("expected: activate CEM with tone").And.Contain("actual:   may activate LAE with tone"));
        var suite = XDocument.Parse(Tsupol.Run("test", folder.Policy, "--format", "junit").Out).Root!.Element("testsuite")!;
        Assert.That(((int)suite.Attribute("failures")!, suite.Descendants("failure").Count()), Is.EqualTo((1, 1)));
    }

    [Test]
    public void A_rule_that_no_example_reaches_is_named()
    {
        using var folder = new AuditFolder();
        File.AppendAllText(folder.Policy, "\nrule late\n  cite \"1\"\n  when after-hours\n  must notify wr-roc\n");
        Assert.That(Tsupol.Run("test", folder.Policy).Out, Does.Contain("no example reaches rule 'late'"));
    }
}
