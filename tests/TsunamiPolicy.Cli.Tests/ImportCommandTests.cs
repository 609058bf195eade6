namespace TsunamiPolicy.Cli.Tests;

internal sealed class ImportCommandTests
{
    private static readonly byte[] Zones = "AZ|001|KEY|Rim|AZ001|Mohave|04015|M\n"u8.ToArray();

    [Test]
    public void Changes_are_shown_first_and_written_only_when_asked()
    {
        using var folder = new ScratchFolder();

        Assert.That(Import("--policies", folder.Root).Out, Does.Contain("AZZ001 Rim: added for KEY").And.Contain("Nothing was written"));
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);

        Assert.That(Import("--policies", folder.Root, "--write").Out, Does.Contain("Wrote 3 files"));
        Assert.That(Import("--policies", folder.Root).Out, Does.Contain("Nothing would change"));
    }

    [Test]
    public void An_office_s_own_profile_is_edited_where_it_is()
    {
        using var folder = new ScratchFolder();
        var before = "# Ours\r\n" + File.ReadAllText(Needs.RepositoryFile("policies/offices/KEY.yaml")).ReplaceLineEndings("\r\n");
        var profile = folder.Write("offices/key.yml", before);

        Import("--policies", folder.Root, "--write");

        Assert.That(Directory.GetFiles(folder.PathOf("offices")), Is.EqualTo(new[] { profile }));
        Assert.That(File.ReadAllText(profile), Is.EqualTo(before.Replace("[FL, GM]", "[FL, GM, AZ]", StringComparison.Ordinal)));
    }

    [Test]
    public void Writing_needs_a_folder() => Assert.That(Import("--write").Error, Does.StartWith("--write needs --policies"));

    [Test]
    public void The_wrong_kind_of_file_is_named()
    {
        var run = Tsupol.RunWith(_ => { }, Zones, "import", "--transmitters", "-");
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.StartWith("standard input:1: this is not the NWS transmitter list"));
    }

    private static Tsupol Import(params string[] options) => Tsupol.RunWith(_ => { }, Zones, ["import", "--zones", "-", .. options]);
}
