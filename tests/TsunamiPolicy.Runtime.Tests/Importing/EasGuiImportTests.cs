using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Importing.EasGui;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Importing;

internal sealed class EasGuiImportTests
{
    public const string Portland = """
        node = "abc"
        warningPIL = "TSWXYZ"
        watchPIL = "ABCTSAXYZ"
        advisoryPIL = "TSYXYZ"
        pending = "yes"
        localphrase = "the shores of pacific...clatsop...marion...tillamook...lincoln...and lane counties"
        local_actions = "check on your neighbours"
        zone_list = {"ORZ001": "NORTHERN OREGON BEACHES", "ORZ103": "Central Coast of Oregon OR"}
        county_list = {"ORC007": "ORZ001", "ORC051": "ORZ001, ORZ103",}
        arrival_list = ["Seaside,Oregon,IGNORE", "Port Orford,Oregon,ADD"]
        arrival_localname = {"HAMMOND OREGON": "FORT STEVENS OREGON"}
        """;

    [Test]
    public void The_settings_reach_the_air()
    {
        var office = ProfileOf(Import(Portland));
        var zones = string.Join(',', new Shift("PQR").Area.Coast.Select(zone => zone.Id));
        var plan = new Shift(office).Take(At(0, Set(Level.Warning, zones + ",ORZ021")) with
        {
            Forecasts = [Arrival("Seaside", 30, "Oregon"), Arrival("Hammond", 35, "Oregon"), Arrival("Port Orford", 20, "Oregon")],
        });
        using var all = Assert.EnterMultipleScope();
        Assert.That(
            $"{office.RadioNode} {string.Join(' ', office.Radio.Ids)} {office.Radio.UncodedId} {office.Radio.Folder}",
            Is.EqualTo("ABC TSWXYZ TSAXYZ TSYXYZ Pending"));
        Assert.That(plan.Script(), Does.Contain("the shores of Pacific, Clatsop, Tillamook, Lincoln, and Lane counties"));
        Assert.That(plan.Script(), Does.Contain("Fort Stevens").And.Contain("Port Orford").And.Not.Contain("Seaside"));
        Assert.That(plan.Script(), Does.EndWith("Check on your neighbours."));
        Assert.That(office.Local.In(LanguageCode.English).Zones.Values, Is.EqualTo(new[] { "Northern Oregon Beaches" }));
    }

    [Test]
    public void The_extra_counties_of_a_retired_zone_go_to_those_that_replaced_it()
    {
        var plan = new Shift(ProfileOf(Import(Portland))).Take(At(0, Set(Level.Warning, "ORZ102")));
        Assert.That(plan.Activated(), Is.EqualTo("TSW 041051 041057"));
    }

    [TestCase("")]
    [TestCase("local-words: {es: {closing: Gracias.}}  # Agreed in March\nextra-counties: {}\n")]
    [TestCase("local-words:\n  en:\n    closing: >\n      Old\n      words.\n    # Agreed in March\n    whole-coast: our coast\n")]
    public void Comments_stay_and_a_second_import_changes_nothing(string more)
    {
        var before = Shift.Shipped.Offices.Load("PQR").Source.Text + more;
        var after = Import(Portland, profile: before).File!.Text;
        static IEnumerable<string> Comments(string text) => text.Split('\n').SelectMany(line => line.Split('#').Skip(1));
        Assert.That(Comments(after), Is.EqualTo(Comments(before)));
        Assert.That(Import(Portland, profile: after).File, Is.Null);
    }

    [TestCase("fontsize = 9", "fontsize: tsupol has no such window")]
    [TestCase("colour = 'red'", "colour: tsupol knows no such setting")]
    [TestCase("import os", "line 2: it is Python code")]
    [TestCase("node = os.environ['NODE']", "node: line 2 does not give it a plain value")]
    [TestCase("node = ['PDX']", "node: line 2 does not give it a text")]
    [TestCase("tz = 7", "tz: it says 7 hours from UTC")]
    [TestCase("warningPIL = 'WRNPQR'", "warningPIL: WRNPQR starts with no alert's EAS code")]
    [TestCase("watchPIL = 'TSAWCA'\nadvisoryPIL = 'TSAADV'", "advisoryPIL: a profile has one id for each EAS code")]
    [TestCase("localphrase = 'the coast of Lane and Coos counties'", "localphrase: it names Coos, on another office's coast")]
    [TestCase("localphrase = 'Pacific, Clatsop, Lincoln and Lane'", "localphrase: it lists places on the coast and leaves out Tillamook")]
    [TestCase("zone_list = {'ORZ101': 'Kingston'}", "zone_list: 'Kingston' does not look like a name for ORZ101")]
    [TestCase("county_list = {'ORC001': 'ORZ101'}", "county_list: no transmitter of the profile serves 041001")]
    [TestCase("county_list = {'ORC007': 'ORZ999'}", "county_list: the geography has no zone 'ORZ999'")]
    [TestCase("county_list = {'ORC007': 'ORZ102', 'ORC007': 'ORZ101'}", "county_list: 'ORC007: ORZ102' is replaced")]
    [TestCase("arrival_list = ['Seaside']", "arrival_list: an entry needs a site, a state and ADD or IGNORE")]
    public void What_is_not_carried_over_is_named(string setting, string reason)
    {
        var import = Import($"zone_list = {{}}\n{setting}", "PQR");
        Assert.That(import.NotCarried, Has.One.Items.And.All.StartWith(reason));
        Assert.That(import.File, Is.Null);
    }

    [Test]
    public void An_advisory_id_with_an_alert_s_code_is_a_coded_id()
    {
        var radio = ProfileOf(Import("node = 'PDX'\nadvisoryPIL = 'CEMPQR'", "PQR")).Radio;
        Assert.That(string.Join(' ', radio.Ids), Is.EqualTo("TSWWCA TSAWCA CEMPQR"));
    }

    [TestCase(Portland, "MTR", "has zones of PQR, and none of MTR")]
    [TestCase("node = 'ABC'", null, "--office")]
    [TestCase("format: 1", null, "this is not TsunamiEasGui's")]
    public void The_wrong_file_is_refused(string file, string? office, string message) =>
        Assert.That(() => Import(file, office), Throws.TypeOf<InputException>().With.Message.Contain(message));

    private static Office ProfileOf(EasGuiImport import) => OfficeCatalog.Parse(new SourceText("profile", import.File!.Text));

    private static EasGuiImport Import(string file, string? office = null, string? profile = null)
    {
        var library = Shift.Shipped;
        if (profile is not null)
        {
            var policies = MemoryTree.Shipped("policies");
            policies["offices/PQR.yaml"] = profile;
            library = new Library(policies, library.TemplateFiles);
        }

        return EasGuiImport.Prepare(library, new SourceText("config_tsu.py", file), office);
    }
}
