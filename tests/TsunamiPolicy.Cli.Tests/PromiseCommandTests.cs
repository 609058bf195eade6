namespace TsunamiPolicy.Cli.Tests;

internal sealed class PromiseCommandTests
{
    [TestCase("en", "move inland or to high ground now", "go to the beach now")]
    [TestCase("es", "vaya ahora tierra adentro o a un lugar alto", "vaya ahora a la playa")]
    public void A_warning_that_sends_people_to_the_beach_fails_check_and_is_not_published(string language, string old, string replacement)
    {
        using var folder = new AuditFolder();
        AuditFolder.Edit(folder.Copy($"templates/common/{language}/action.sbn"), old, replacement);
        var check = folder.Run("check", AuditFolder.Version);
        Assert.That(check.Status, Is.EqualTo(1));
        Assert.That(check.Out, Does.Contain("action.sbn:2:").And.Contain("TP4040").And.Match($"> .*{replacement}"));
        Assert.That(folder.Run("publish", AuditFolder.Version).Error, Does.Contain("TP4040").And.Contain("was not published"));
        Assert.That(folder.Seal, Does.Not.Exist);
    }

    [Test]
    public void A_broken_promise_does_not_cost_an_alert_its_plan()
    {
        using var folder = new AuditFolder().Edit("# Guarantees", "promise brief\n  script has at most 5 words");
        var run = folder.Run("run", Needs.RepositoryFile("examples/exercise-warning.txt"), "--office", "MTR", "--drill", "--json");
        Assert.That(run.Out, Does.Contain(AuditFolder.Version).And.Contain("Move inland").And.Not.Contain("TP4040"));
    }

    [Test]
    public void An_offices_closing_sentence_is_held_to_what_is_never_said()
    {
        using var folder = new AuditFolder();
        folder.Copy("policies/offices/MTR.yaml", "local-words:\n  en:\n    closing: There is no danger in the bay.\n");
        var check = folder.Run("check", "--office", "MTR");
        Assert.That(check.Status, Is.Zero);
        Assert.That(check.Out, Does.Contain("TP4044").And.Contain("|     closing: There is no danger"));
    }

    [Test]
    public void Going_back_to_a_common_policy_without_promises_is_a_weakening()
    {
        using var folder = new AuditFolder().Edit("include common@2", "include common@1");
        var diff = folder.Run("diff", AuditFolder.Shipped, AuditFolder.Version);
        Assert.That(diff.Status, Is.EqualTo(1));
        Assert.That(diff.Out, Does.Contain("Weakened: The policy no longer promises that"));
    }

    [Test]
    public void Show_gives_each_promise_as_a_sentence() => Assert.That(
        Tsupol.Run("show", AuditFolder.Shipped).Out,
        Does.Contain("Promise warning-is-named").IgnoreCase
            .And.Contain("The script in Spanish says \"aviso de tsunami\" within the first"));
}
