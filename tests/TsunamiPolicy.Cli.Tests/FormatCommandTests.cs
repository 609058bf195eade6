using System.Text;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class FormatCommandTests
{
    private const string Untidy = "term big # año\nmeans magnitude>=7.9";
    private const string Tidy = "term big  # año\n  means magnitude >= 7.9\n";

    [Test]
    public void Check_names_the_place_and_changes_nothing()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.policy", Untidy);
        var run = Tsupol.Run("fmt", "--check", path);
        Assert.That((run.Status, run.Out, File.ReadAllText(path)), Is.EqualTo((1, $"{path}:1:10: needs formatting\n", Untidy)));
    }

    [Test]
    public void A_folder_is_formatted_past_a_broken_file_and_a_published_one()
    {
        using var folder = new ScratchFolder();
        string[] paths = [folder.Write("a/1.policy", "trem x"), folder.Write("a/2.policy", Untidy), folder.Write("b/1.policy", Untidy)];
        folder.Write("a/2.seal", "");
        var run = Tsupol.Run("fmt", folder.Root);
        Assert.That(paths.Select(path => File.ReadAllText(path)), Is.EqualTo(["trem x", Untidy, Tidy]));
        Assert.That((run.Status, run.Error.Contains("TP1001"), run.Out.Contains("published")), Is.EqualTo((2, true, true)));
    }

    [Test]
    public void How_a_tidy_file_was_saved_is_no_finding()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.policy", Encoding.Unicode.GetBytes("\uFEFF" + Tidy.Replace("\n", "\r\n")));
        Assert.That(Tsupol.Run("fmt", "--check", path).Status, Is.Zero);
    }

    [TestCase("año", 0)]
    [TestCase("\u00C4\u00A0\u00E3", 2)]
    public void A_file_in_an_old_code_page_keeps_its_bytes_or_is_left_alone(string letters, int status)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.policy", Encoding.Latin1.GetBytes(Untidy.Replace("año", letters)));
        Assert.That(Tsupol.Run("fmt", path).Status, Is.EqualTo(status));
        Assert.That(File.ReadAllText(path, Encoding.Latin1), Is.EqualTo((status == 0 ? Tidy : Untidy).Replace("año", letters)));
    }

    [Test]
    [Platform("Linux")]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void A_link_stays_a_link_and_the_file_keeps_its_permissions()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("real.txt", Untidy);
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Tsupol.Run("fmt", File.CreateSymbolicLink(folder.PathOf("link.policy"), "real.txt").FullName);
        Assert.That(
            (File.ReadAllText(path), File.GetUnixFileMode(path)), Is.EqualTo((Tidy, UnixFileMode.UserRead | UnixFileMode.UserWrite)));
    }

    [Test]
    public void Standard_input_goes_to_standard_output() =>
        Assert.That(Tsupol.RunWith(_ => { }, Encoding.UTF8.GetBytes(Untidy), "fmt", "-").Out, Is.EqualTo(Tidy));
}
