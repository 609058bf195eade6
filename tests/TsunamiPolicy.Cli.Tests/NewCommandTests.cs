namespace TsunamiPolicy.Cli.Tests;

internal sealed class NewCommandTests
{
    [TestCase("policy north", "policies/north", "north")]
    [TestCase("version wr --effective 2030-01-15", "policies/wr", "wr@2030-01-15")]
    [TestCase("template wr action", "templates/wr/2020-04-08/es", "wr")]
    [TestCase("office BOX", "policies/offices", "--office BOX")]
    [TestCase("office XYZ --policy wr --basin pacific --time-zone America/Anchorage", "policies/offices", "--office XYZ")]
    public void What_is_started_passes_check_and_is_never_overwritten(string request, string written, string subject)
    {
        using var folder = new ScratchFolder();
        Assert.That(Run(folder, $"new {request}").Status, Is.Zero);
        Directory.CreateDirectory(folder.PathOf("policies"));
        Directory.CreateDirectory(folder.PathOf("templates"));
        var check = Run(folder, $"check {subject}");
        Assert.That(check.Status, Is.Zero, check.Out + check.Error);

        var file = Directory.GetFiles(folder.PathOf(written)).Single();
        File.AppendAllText(file, "# mine\n");
        Assert.That(Run(folder, $"new {request}").Status, Is.EqualTo(2));
        Assert.That(File.ReadAllText(file), Does.EndWith("# mine\n"));
    }

    [TestCase("version wx", "did you mean 'wr'")]
    [TestCase("version wr --effective 1/15/2030", "2030-01-15")]
    [TestCase("template wr acton", "did you mean 'action'")]
    [TestCase("office XYZ", "--policy, --basin and --time-zone")]
    [TestCase("office XYZ --policy wr --basin pacific --time-zone America/Anchorag", "America/Anchorage")]
    [TestCase("office ../X", "not an office id")]
    public void A_bad_request_says_why_and_writes_nothing(string request, string reason)
    {
        using var folder = new ScratchFolder();
        var run = Run(folder, $"new {request}");
        Assert.That((run.Status, Directory.GetFileSystemEntries(folder.Root).Length), Is.EqualTo((2, 0)));
        Assert.That(run.Error, Does.Contain(reason));
    }

    private static Tsupol Run(ScratchFolder folder, string line) =>
        Tsupol.Run([.. line.Split(' '), "--policies", folder.PathOf("policies"), "--templates", folder.PathOf("templates")]);
}
