using System.Text;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class LocalSettingsCommandTests
{
    private const string Settings =
        "zone_list = {'CAZ006': 'San Francisco'}\r\nlocal_actions = 'Mind the café’s steps.'\r\nfontsize = 9\r\n";

    [Test]
    public void Settings_are_shown_first_and_written_only_when_asked()
    {
        using var folder = new ScratchFolder();

        Assert.That(Import(folder).Out, Does.Contain("local-words.en.closing").And.Contain("Not carried over").And.Contain("fontsize"));
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);

        Assert.That(Import(folder, "--write").Out, Does.Contain("Wrote 1 file"));
        Assert.That(File.ReadAllText(folder.PathOf("offices/MTR.yaml")), Does.Contain("Mind the café"));
        Assert.That(Import(folder).Out, Does.Contain("Nothing would change"));
    }

    [Test]
    public void Check_finds_the_local_settings_that_have_no_effect()
    {
        using var folder = new ScratchFolder();
        folder.Write("offices/MTR.yaml", File.ReadAllText(Needs.RepositoryFile("policies/offices/MTR.yaml")) + """
            extra-counties: {CAZ006: [041051], CAZ513: [006069]}
            ignored-points: {California: [Pacifika]}
            local-words: {en: {zones: {ORZ101: Far away}}}
            """);

        var run = Tsupol.Run("check", "--policies", folder.Root);

        Assert.That(run.Out + run.Error, Does.Contain("TP4030: no transmitter serves 041051").And.Contain("TP4030: no center lists CAZ513")
            .And.Contain("did you mean 'Pacifica'").And.Contain("TP4030: ORZ101 is neither"));
    }

    private static Tsupol Import(ScratchFolder folder, params string[] more)
    {
        byte[] savedAsUtf16 = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Settings)];
        return Tsupol.RunWith(_ => { }, savedAsUtf16, ["import", "-", "--policies", folder.Root, .. more]);
    }
}
