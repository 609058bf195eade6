namespace TsunamiPolicy.Cli.Tests;

internal sealed class ExplainCommandTests
{
    [TestCase("--office MTR --given alert=advisory --about tone", "rule advisory-activation (2.1)", "the option advisory-eas is none")]
    [TestCase("--office BOX --given change=continued --about tone", "rule warning-activation (2.6.1.a.1", "tone-updates is no")]
    [TestCase("--office SJU --given change=cancelled --about tone", "rule cancellation-toned (8.2.4)", "cancellation-tone is no")]
    [TestCase("--office SJU --given alert=advisory --about tone", "must activate TSA with tone", "because of rule advisory-activation")]
    [TestCase("--office SJU --given alert=warning --about pep", "rule radio-off-the-air (8.2.1.3)", "off-air is no")]
    [TestCase("--office SJU --given occasion=information --about broadcast", "perhaps should broadcast",
        "only if felt or epicenter in pr-usvi")]
    [TestCase("--office SJU --given alert=warning --about tonne", "no rule of this policy", "Did you mean 'tone'?")]
    public void The_answer_names_the_rule_and_the_condition_in_a_few_lines(string args, string rule, string condition)
    {
        var run = Tsupol.Run(["explain", .. args.Split(' ')]);
        Assert.That(run.Out, Does.Contain(rule).And.Contain(condition));
        Assert.That(run.Out.Count(each => each == '\n'), Is.LessThanOrEqualTo(6));
    }

    [Test]
    public void A_real_bulletin_is_explained()
    {
        var run = Tsupol.Run(
            "explain", Needs.SharedFile("bulletins/20241205-1849-TSUWCA.txt"), "--office", "MTR", "--about", "tone", "--json");
        Assert.That($"{run.Json["explanations"]![0]!["held"]![0]!["rules"]![0]!["name"]}", Is.EqualTo("warning-activation"));
    }

    [Test]
    public void A_code_that_the_rules_ask_for_and_the_plan_withholds_is_owned_up_to()
    {
        using var folder = new ScratchFolder();
        var first = Needs.RepositoryFile("examples/exercise-warning.txt");
        var lines = File.ReadLines(first).Where(line => !line.StartsWith("CAZ", StringComparison.Ordinal) && !line.StartsWith('/'));
        var companion = folder.Write("public.txt", string.Join('\n', lines).Replace("TSUWCA", "TSUAK1"));

        var run = Tsupol.Run("explain", first, companion, "--office", "MTR", "--drill", "--about", "tone");

        Assert.That(run.Error, Does.Contain("sends no code").And.Contain("TP5011"));
    }

    [TestCase("--policy wr --given alrt=watch", "did you mean 'alert'?")]
    [TestCase("--policy wr --given alert=tornado", "use warning, advisory, watch or none")]
    [TestCase("--policy wr --given magnitude=70", "from 0.0 to 10.0")]
    [TestCase("--policy wr --given alert=watch --given change=upgraded", "cannot occur")]
    [TestCase("--given alert=watch", "--policy P or --office ID")]
    public void A_bad_situation_is_refused_with_help(string args, string help)
    {
        var run = Tsupol.Run(["explain", .. args.Split(' ')]);
        Assert.That((run.Status, run.Error.Contains(help)), Is.EqualTo((2, true)), run.Error);
    }
}
