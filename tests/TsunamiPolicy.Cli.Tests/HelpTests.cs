namespace TsunamiPolicy.Cli.Tests;

internal sealed class HelpTests
{
    private static IEnumerable<string> Commands() =>
        Tsupol.Run("--help").Out.Split("Commands:\n")[1].Split('\n')
            .Where(line => line is [' ', ' ', not ' ', ..]).Select(line => line.Trim().Split(' ')[0]);

    [TestCaseSource(nameof(Commands))]
    public void Each_commands_help_ends_with_an_example(string command) =>
        Assert.That(Tsupol.Run(command, "--help").Out, Does.Match($@"Example:\n  .*tsupol {command}.*\n\z"));

    [TestCase("cri", "criteria")]
    [TestCase("run x.txt --confirm-l", "--confirm-live")]
    [TestCase("run x.txt --office MT", "MTR")]
    [TestCase("felt --policy sr-s", "sr-sju")]
    public void The_shell_is_offered_commands_options_and_names(string typed, string offered) =>
        Assert.That(Tsupol.Run($"[suggest:{typed.Length}]", typed).Out.Trim(), Is.EqualTo(offered));

    [Test]
    public void An_empty_path_is_bad_usage() =>
        Assert.That(
            Tsupol.Run("drill", "--office", "MHX", "--out", ""),
            Has.Property("Status").EqualTo(2).And.Property("Error").StartsWith("--out"));
}
