using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Importing;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Importing;

internal sealed class ImportTests
{
    private const string Keys = """
        FL|076|KEY|Monroe Upper Keys|FL076|Monroe|12087|E
        FL|077|KEY|Monroe Middle Keys|FL077|Monroe|12087|E

        """;

    private const string LowerKeys = "FL|078|KEY|Monroe Lower Keys|FL078|Monroe|12087|E\n";

    private MemoryTree tree = [];

    [SetUp]
    public void CopyShippedPolicies() => tree = MemoryTree.Shipped("policies");

    [Test]
    public void A_zone_that_vanishes_is_kept_as_retired_and_its_heirs_are_named()
    {
        var import = Apply(zones: Keys + "FL|178|KEY|Keys, West|FL178|Monroe|12087|E\n");

        Assert.That(
            import.Files.Single().Changes,
            Is.EqualTo(new[] { "FLZ178 Keys, West: added for KEY, in 012087 Monroe", "FLZ078 Monroe Lower Keys: retired" }));
        Assert.That(import.Notices, Has.One.StartsWith("FLZ078 was coastal, and its counties now hold FLZ178"));
        Assert.That((Zone("FLZ078").IsRetired, Zone("FLZ178").Name, Zone("FLZ168").IsRetired), Is.EqualTo((true, "Keys, West", false)));
    }

    [Test]
    public void A_zone_in_a_new_state_reaches_the_profile()
    {
        Apply(zones: Keys + LowerKeys + "HI|001|KEY|Niihau|HI001|Kauai|15007|H\n");
        Assert.That(new Atlas(tree).ZonesOf(Office("KEY")).Select(zone => zone.Name), Does.Contain("Niihau"));
    }

    [TestCase("FL|078|KEY|Monroe Lower Keys|FL078|Monroe||E")]
    [TestCase("FL|078|KEY|Monroe Lower Keys|FL078|Monroe|1208")]
    [TestCase("FL.|078|KEY|Monroe Lower Keys|FL078|Monroe|12087|E")]
    public void A_damaged_row_changes_nothing(string row)
    {
        var import = Apply(zones: Keys + row);
        Assert.That(import.Files, Is.Empty);
        Assert.That(import.Notices, Has.One.StartsWith("zones:3: "));
    }

    [TestCase("Zones\n\nSTATE,ZONE,CWA,NAME,STATE_ZONE,COUNTY,FIPS\nCA,6,MTR,\"San Francisco, City\",CA006,San Francisco,6075\n,,,,,,\n")]
    [TestCase("fips;name;cwa;zone;state;county\n06075; San Francisco, City ;mtr;006;ca;San Francisco")]
    public void A_spreadsheet_s_copy_reads_the_same(string text)
    {
        var file = ZoneCountyFile.Parse(new SourceText("zones", text));
        Assert.That(
            file.Rows.Select(row => $"{row.Zone} {row.Office} {row.County} {row.Name}"),
            Is.EqualTo(new[] { "CAZ006 MTR 006075 San Francisco, City" }));
        Assert.That(file.Skipped, Is.Empty);
    }

    [Test]
    public void Transmitters_change_and_the_rest_of_the_profile_stays()
    {
        var before =
            tree["offices/KEY.yaml"].Replace("Tea Table Key", "Teatable # as we say it", StringComparison.Ordinal) + "options: {a: b}\n";
        tree["offices/KEY.yaml"] = before;

        var import = Apply(transmitters: Entry(0, "012087", "") + Entry(1, "012086", "WWG60") + Entry(2, "012086", "WZ9999"));

        Assert.That(tree["offices/KEY.yaml"], Is.EqualTo(before
            .Replace(
                "transmitters:\n", "transmitters:\n  WZ9999:\n    site: Hill\n    languages: [en]\n    counties: [012086]\n",
                StringComparison.Ordinal)
            .Replace("[012087, 077031", "[077031", StringComparison.Ordinal)
            .Replace("077072, 077073]", "077072, 077073, 012086]", StringComparison.Ordinal)));
        Assert.That(import.Notices, Has.One.Contains("KEY's WXJ95"));
    }

    [Test]
    public void A_list_that_is_cut_off_is_refused() => Assert.That(
        () => Apply(transmitters: Entry(0, "012087", "WWG60")[..40]), Throws.TypeOf<InputException>().With.Message.Contains("cut off"));

    [Test]
    public void Every_shipped_state_file_is_as_the_import_would_write_it()
    {
        var atlas = new Atlas(tree);
        var files = atlas.States.Select(state => atlas.FileOf(state.Id)).OfType<StateFile>().ToList();
        Assert.That(
            files.Select(file => StateFileWriter.Write(file, null, tree.Read(StateFile.PathOf(file.State)))),
            Is.Not.Empty.And.EqualTo(files.Select(file => tree[StateFile.PathOf(file.State)])));
    }

    [Test]
    public void The_shipped_geography_is_that_of_the_newest_NWS_files() =>
        Assert.That(Apply(Published("zone-county-2026.csv"), Published("CCL.js")).Files.SelectMany(file => file.Changes), Is.Empty);

    [Test]
    public void An_older_edition_applies_once([Values("bp31my11.dbx", "bp02ap19.dbx")] string edition)
    {
        Apply(Published(edition));
        Assert.That((Zone("ORZ001").IsRetired, Zone("ORZ101").IsRetired), Is.EqualTo((false, true)));
        Assert.That(Apply(Published(edition)).Files, Is.Empty);
    }

    private static string Published(string name) => TextDecoder.Decode(File.ReadAllBytes(Needs.SharedFile($"geography/nws/{name}")));

    private static string Entry(int number, string county, string callSign) => $"""
        SAME[{number}] = "{county}";
        COUNTY[{number}] = "Any";
        SITENAME[{number}] = "Hill";
        CALLSIGN[{number}] = "{callSign}";
        WFO[{number}] = "Key West|FL";

        """;

    private Zone Zone(string id) => new Atlas(tree).Find(ZoneId.Parse(id))!;

    private Office Office(string id) => new OfficeCatalog(tree).Load(id);

    private GeographyImport Apply(string? zones = null, string? transmitters = null)
    {
        var import = GeographyImport.Prepare(
            tree,
            zones is null ? null : ZoneCountyFile.Parse(new SourceText("zones", zones)),
            transmitters is null ? null : TransmitterList.Parse(new SourceText("list", transmitters)));
        import.Files.ToList().ForEach(file => tree[file.Path] = file.Text);
        return import;
    }
}
