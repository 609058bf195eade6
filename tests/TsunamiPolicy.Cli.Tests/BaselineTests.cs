namespace TsunamiPolicy.Cli.Tests;

internal sealed class BaselineTests
{
    [Test]
    public void A_region_starts_its_own_policy_from_the_baseline_and_moves_an_office_to_it()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("templates"));

        Assert.That(Run(folder, "new policy islands --from baseline --effective 2030-01-15").Status, Is.Zero);
        Assert.That(Run(folder, "new office HFO --policy islands").Status, Is.Zero);
        var published = Run(folder, "publish islands");

        Assert.That(published.Status, Is.Zero, published.Out + published.Error);
        Assert.That(File.ReadAllText(folder.PathOf("policies/offices/HFO.yaml")), Does.Contain("policy: islands").And.Contain("KBA99"));
        Assert.That(
            File.ReadAllText(folder.PathOf("policies/islands/2030-01-15.policy")),
            Does.Contain("must activate TSW with tone").And.Not.Contain("regional supplement"));
    }

    [Test]
    public void A_copy_of_a_policy_keeps_the_templates_of_its_own()
    {
        using var folder = new ScratchFolder();

        Run(folder, "new policy keys --from sr-sju --effective 2030-01-15");

        Assert.That(
            File.ReadAllText(folder.PathOf("templates/keys/2030-01-15/es/next-update.sbn")),
            Is.EqualTo(File.ReadAllText(Needs.RepositoryFile("templates/sr-sju/2011-11-14/es/next-update.sbn"))));
    }

    [Test]
    public void An_import_gives_a_new_office_its_transmitters_and_those_of_a_service_office()
    {
        using var folder = new ScratchFolder();
        var profile = folder.Write(
            "policies/offices/AFC.yaml",
            "format: 1\nid: AFC\nname: Anchorage AK\nstation: PAFC\npolicy: baseline\nbasin: pacific\ntime-zone: UTC\nstates: [AK]\n");
        var list = Entry(0, "002020", "WXX01", "Anchorage|AK") + Entry(1, "002150", "WXX02", "Kodiak|AK (WSO)")
            + Entry(2, "002020", "WXX03", "Inland|AK") + Entry(3, "002090", "WXX04", "Inland|AK");

        var run = Tsupol.Run("import", "--transmitters", folder.Write("CCL.js", list), "--policies", folder.PathOf("policies"), "--write");

        Assert.That(run.Status, Is.Zero, run.Error);
        Assert.That(File.ReadAllText(profile), Does.Contain("WXX01").And.Contain("WXX02").And.Not.Contain("WXX03"));
    }

    private static string Entry(int number, string county, string callSign, string office) =>
        $"SAME[{number}] = \"{county}\"; COUNTY[{number}] = \"Any\"; SITENAME[{number}] = \"Hill\"; "
        + $"CALLSIGN[{number}] = \"{callSign}\"; WFO[{number}] = \"{office}\";\n";

    private static Tsupol Run(ScratchFolder folder, string line) =>
        Tsupol.Run([.. line.Split(' '), "--policies", folder.PathOf("policies"), "--templates", folder.PathOf("templates")]);
}
