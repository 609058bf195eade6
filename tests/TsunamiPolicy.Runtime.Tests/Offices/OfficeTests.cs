using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Offices;

internal sealed class OfficeTests
{
    private const string Smallest = "format: 1\nid: ABC\nname: Abc\nstation: KABC\npolicy: wr\nbasin: pacific\ntime-zone: UTC\n";

    private static readonly MemoryTree Shipped = MemoryTree.Shipped("policies");
    private static readonly OfficeCatalog Catalog = new(Shipped);

    [Test]
    public void Every_shipped_profile_fits_the_geography()
    {
        var atlas = new Atlas(Shipped);
        var offices = Catalog.Ids.Select(id => Catalog.Load($"{id}")).ToList();
        var coastal = offices.Where(office => office.Kind == OfficeKind.ForecastOffice).ToList();
        var counties = coastal.SelectMany(office => office.Transmitters).SelectMany(transmitter => transmitter.Counties);

        Assert.That(coastal, Has.Count.EqualTo(35));
        Assert.That(offices.Select(office => atlas.Basin(office.Basin).Id).Distinct().Count(), Is.EqualTo(6));
        Assert.That(coastal.Where(office => office.Transmitters.Count == 0 || office.Points.Count == 0), Is.Empty);
        Assert.That(coastal.SelectMany(atlas.ZonesOf), Is.EquivalentTo(atlas.States.SelectMany(state => atlas.ZonesOf(state.Id))));
        Assert.That(counties.Where(code => !atlas.StateOf(code)!.IsSea && atlas.Find(code) is null), Is.Empty);
    }

    [Test]
    public void San_Juan_leads_in_each_island_s_language()
    {
        var office = Catalog.Load("sju");
        Assert.That($"{office.Sender}", Is.EqualTo("TJSJ/NWS"));
        Assert.That(
            office.Transmitters.Select(one => $"{one.Id} {one.Languages[0]}"), Is.EqualTo(new[] { "WXJ68 es", "WXJ69 es", "WZ2561 en" }));
    }

    [TestCase("MFR", "Charleston", "Oregon", true)]
    [TestCase("CHS", "Charleston", "Oregon", false)]
    [TestCase("SJU", "MAYAGUEZ", null, true)]
    [TestCase("SJU", "Charlotte-Amalie", "Virgin Islands", true)]
    [TestCase("TBW", "St. Petersburg Florida", null, true)]
    [TestCase("ILM", "Myrtle Bch", "South Carolina", true)]
    [TestCase("MTR", "Port Orford", null, false)]
    public void A_site_belongs_to_its_own_office(string office, string name, string? region, bool expected) =>
        Assert.That(Catalog.Load(office).Points.Any(point => point.Matches(new PlaceName(name, region))), Is.EqualTo(expected));

    [TestCase("MTX", "did you mean 'MHX' or 'MTR'?")]
    [TestCase("../offices/MTR", "the offices are AFC, ")]
    public void An_unknown_office_gets_help(string id, string help) =>
        Assert.That(() => Catalog.Load(id), Throws.TypeOf<InputException>().With.Message.Contains(help));

    [Test]
    public void A_copied_profile_must_change_its_id() => Assert.That(
        () => new OfficeCatalog(new MemoryTree { ["offices/xyz.yml"] = Smallest }).Load("XYZ"),
        Throws.TypeOf<InputException>().With.Message.Contains("TP3020"));

    [Test]
    public void Local_choices_keep_their_agreement()
    {
        var office = Parse(
            "options:\n  tone: no\n  code: {value: TSW, agreed-with: The state, agreed-on: 2024-03-18}\nspeech-command: [say, -v]");
        Assert.That(
            office.Options.Select(choice => ($"{choice.Option}", choice.Place.Text, choice.AgreedWith, choice.AgreedOn)),
            Is.EqualTo(new (string, string, string?, DateOnly?)[] { ("tone", "no", null, null),
                ("code", "TSW", "The state", new(2024, 3, 18)) }));
        Assert.That(office.SpeechCommand, Is.EqualTo(new[] { "say", "-v" }));
    }

    [Test]
    public void All_errors_come_in_one_pass()
    {
        var refusal = Assert.Throws<InputException>(() => Parse("""
            role: forcast-office
            speech-command: say -v
            headings: [{id: SPSABC}, {id: SPSXYZ}]
            transmitters:
              KAB12: {site: Hill, counties: [6023], time-zone: America/Chicgo}
              KAB13: {site: Dale, counties: []}
            """))!;
        Assert.That(refusal.Diagnostics.Select(found => found.Code.Number), Is.EqualTo(new[] { 3006, 3005, 3021, 3006, 3006, 3022 }));
        Assert.That(refusal.Message, Does.Contain("'forecast-office'?").And.Contain("'006023'?").And.Contain("'America/Chicago'?"));
    }

    [Test]
    public void A_mangled_profile_is_read_or_refused_with_a_place()
    {
        const string Marks = "[]{}:,-#&*!|>'\"%@\\?\t\n \0";
        var random = new Random(1);
        var refused = 0;
        for (var round = 0; round < 1500; round++)
        {
            var text = Shipped["offices/KEY.yaml"].ToCharArray();
            for (var edit = 0; edit < 3; edit++)
            {
                text[random.Next(text.Length)] = Marks[random.Next(Marks.Length)];
            }

            try
            {
                OfficeCatalog.Parse(new SourceText("x.yaml", new string(text)));
            }
            catch (InputException refusal)
            {
                Assert.That(refusal.Message, Does.StartWith("x.yaml:"));
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(1, 1499));
    }

    private static Office Parse(string more) => OfficeCatalog.Parse(new SourceText("x.yaml", Smallest + more));
}
