using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class ShellWordTests
{
    [TestCase("wr@2020-04-08", "wr@2020-04-08", "wr@2020-04-08")]
    [TestCase("my policies", "'my policies'", "\"my policies\"")]
    [TestCase("Pat's", @"'Pat'\''s'", "\"Pat's\"")]
    [TestCase(@"C:\next\policies", @"'C:\next\policies'", @"C:\next\policies")]
    [TestCase(@"my policies\", @"'my policies\'", "\"my policies\\\\\"")]
    public void A_word_is_quoted_for_the_shell_of_each_system(string word, string unix, string windows) =>
        Assert.That((ShellWord.ForUnix(word), ShellWord.ForWindows(word)), Is.EqualTo((unix, windows)));

    [Test]
    public void The_commands_that_drill_and_new_suggest_need_no_wildcard_and_quote_their_folders()
    {
        using var scratch = new ScratchFolder();
        var (drill, policies) = (scratch.PathOf("my drill"), scratch.PathOf("my policies"));

        Assert.That(Tsupol.Run("drill", "--office", "MTR", "--out", drill).Out, Does.Contain($"run {ShellWord.Of(drill)} --office"));
        Assert.That(Tsupol.Run("new", "office", "MTR", "--policies", policies).Out, Does.Contain($"--policies {ShellWord.Of(policies)}"));
    }
}
