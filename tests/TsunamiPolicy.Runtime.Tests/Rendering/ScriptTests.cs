using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

internal sealed partial class ScriptTests
{
    [Test]
    public void A_script_names_the_offices_own_sites_in_order_of_arrival()
    {
        var bulletin = At(0, Set(Warning, "ORZ021,022")) with
        {
            Forecasts =
            [
                Arrival("Charleston", 40, "Oregon"),
                Arrival("Crescent City", 10),
                Arrival("Port Orford", 20, "Oregon"),
                Arrival("Charleston", 5, "South Carolina"),
            ],
        };
        Assert.That(
            new Shift("MFR").Take(bulletin).Script(),
            Does.Contain("reach Port Orford at 10:25 AM. The first wave is expected to reach Charleston at 10:45 AM.\n"));
    }

    [Test]
    public void A_break_point_has_no_slash_for_the_voice_to_read_out()
    {
        var coast = new CoastStretch(new("Davenport", "California"), new("Douglas/Lane Line", "Oregon"));
        var script = new Shift("MTR").Take(At(0, Set(Warning, "CAZ006,109,104,103,101,ORZ021") with { Coast = [coast] })).Script();
        Assert.That(script, Does.Contain("to the Douglas-Lane line, Oregon"));
    }

    [Test]
    public void Spanish_has_its_own_times_and_directions()
    {
        var bulletin = At(0, Set(Warning, "PRZ010")) with { Forecasts = [Arrival("Mayaguez", 12 * 60, "Puerto Rico")] };
        Assert.That(
            new Shift("SJU").Take(bulletin).Script("es"),
            Does.Contain("a la 1:05 de la tarde, hora estándar del Atlántico").And.Contain(
                "a 70 millas al oeste de Eureka").And.Contain("en Mayagüez a la 1:05 de la madrugada del miércoles."));
    }

    [TestCase("north of Honduras", "8.1, al norte de Honduras, a la")]
    [TestCase("off the coast of central Chile", "8.1, frente a la costa del centro de Chile, a la")]
    [TestCase("in the Izu Islands, Japan region", "8.1, en las islas Izu, región de Japón, a la")]
    [TestCase("somewhere beyond the reef", "8.1, a la")]
    public void A_place_is_put_into_Spanish_or_left_out(string english, string spanish) => Assert.That(
        new Shift("SJU").Take(
            At(0, Set(Warning, "PRZ001")) with { Quake = OffEureka with { Location = new QuakeLocation.Described(english) } }).Script("es"),
        Does.Contain(spanish));

    [Test]
    public void Each_transmitter_speaks_in_its_own_time_zone()
    {
        var shift = new Shift("TAE");
        var script = shift.Take(At(0, Set(Warning, string.Join(',', shift.Area.Coast.Select(zone => zone.Id))))).Script();
        Assert.That(script, Does.Contain("1:05 PM Eastern Daylight Time").And.Contain("12:05 PM Central Daylight Time"));
    }

    [Test]
    public void An_office_with_two_clocks_says_which_one_its_arrival_times_keep()
    {
        var bulletin = At(0, Set(Warning, "FLZ112")) with { Forecasts = [Arrival("Panama City", 60, "Florida")] };
        var script = new Shift("TAE").Take(bulletin).Script();
        Assert.That(script, Does.Contain("Panama City at 1:05 PM. All times are Central Daylight Time."));
    }

    [Test]
    public void Counties_of_two_states_are_named_with_their_states() => Assert.That(
        new Shift("EKA").Take(At(0, Set(Warning, "CAZ101,ORZ021,022"))).Script(),
        Does.Contain("Del Norte County in California and Curry County in Oregon"));

    [Test]
    public void A_cancellation_says_how_far_it_reaches()
    {
        var coast = new CoastStretch(new("Davenport", "California"), new("Cape Mendocino", "California"));
        const string Zones = "CAZ006,109,104";
        var plan = new Shift("MTR").Take(At(0, Set(Warning, Zones)), At(30, Cancel(Warning, Zones) with { Coast = [coast] }));
        Assert.That(plan.Script(), Does.Contain("The cancellation covers the coast from Davenport, California, to Cape Mendocino"));
    }

    [TestCase("MTR", "CAZ006", "* RECOMMENDED ACTIONS...\nIf you are")]
    [TestCase("MHX", "NCZ205", "* PRECAUTIONARY/PREPAREDNESS ACTIONS... If you are")]
    public void A_statement_sets_its_headings_as_its_region_does(string office, string zone, string part) =>
        Assert.That(new Shift(office).Take(At(0, Set(Warning, zone))).Products.Single().Text, Does.Contain(part));

    [TestCase(true)]
    [TestCase(false)]
    public void A_statement_explains_heights_only_when_it_gives_one(bool hasHeight)
    {
        var site = Arrival("Alameda", 70) with { Height = hasHeight ? new WaveHeight(1, 2) : null };
        var statement = new Shift("MTR").Take(At(0, Set(Warning, "CAZ508")) with { Forecasts = [site] }).Statement();
        Assert.That(statement.Contains("above the tide"), Is.EqualTo(hasHeight));
    }

    [TestCase("MTR", "CAZ006", "San Francisco", "California")]
    [TestCase("MHX", "NCZ205", "Cape Hatteras", "North Carolina")]
    [TestCase("MFL", "FLZ173", "Miami", "Florida")]
    [TestCase("SJU", "PRZ001", "San Juan", "Puerto Rico")]
    public void Texts_read_well_with_any_fact_missing(string office, string zone, string site, string region)
    {
        foreach (var (level, known) in new[] { Warning, Advisory, Watch }.SelectMany(
            level => Enumerable.Range(0, 32).Select(known => (level, known))))
        {
            bool Has(int fact) => (known & (1 << fact)) != 0;
            var quake = new Quake
            {
                Magnitude = Has(0) ? OffEureka.Magnitude : null,
                Origin = Has(1)
                ? OffEureka.Origin
                : null,
                Location = Has(2) ? OffEureka.Location : null
            };
            SiteForecast[] sites =
                [new(new(site, region), Has(3) ? Start.AddHours(1) : null, Has(4) ? new WaveHeight(null, 1) : null, null)];
            var shift = new Shift(office);
            Plan[] plans =
            [
                shift.Take(At(0, Set(level, zone)) with { Quake = quake, Forecasts = sites }),
                shift.Take(At(30, Cancel(level, zone)) with { Quake = quake }),
            ];
            var texts = string.Join('\n', plans.SelectMany(plan => new[] { plan.Script(), plan.Script("es"), plan.Statement() }));
            Assert.That(Blemish().Match(texts).Value, Is.Empty, texts);
            Assert.That(string.Concat(plans.Select(plan => plan.Notices())), Does.Not.Contain("TP502"));
            Assert.That(plans[0].Script().Contains("magnitude"), Is.EqualTo(Has(0)));
        }
    }

    [Test]
    public void A_long_list_of_sites_is_shortened_and_the_call_to_action_is_not()
    {
        var shift = new Shift("MTR");
        var sites = shift.Area.Office.Points.Select(
            (point, index) => Arrival(point.Name, 30 + index) with { Height = new WaveHeight(1.4m, 2.6m) });
        var plan = shift.Take(At(0, Set(Warning, "CAZ006,505,508")) with { Forecasts = [.. sites] });
        Assert.That(
            plan.Broadcasts[0].Script.Text,
            Has.Length.LessThan(1700).And.Contain("Alameda at 10:35 AM").And.Contain("high ground").And.Not.Contain("Stinson Beach"));
        Assert.That(plan.Statement(), Does.Contain("Stinson Beach"));
    }

    [Test]
    public void The_western_statement_keeps_its_order_and_an_observation_replaces_its_forecast()
    {
        var shift = new Shift("MTR")
        {
            Request = new() { Local = new() { Impacts = [new("Docks are damaged.")], Tides = [new("High at noon.")], Name = "Duty desk" } },
        };
        var later = At(60, Set(Advisory, "CAZ006,508")) with
        {
            Observations = [new(new("San Francisco", "California"), Start.AddMinutes(55), new WaveHeight(1, 1))],
        };
        var statement = shift.Take(
            At(0, Set(Warning, "CAZ006,508")) with { Forecasts = [Arrival("San Francisco", 50), Arrival("Alameda", 70)] }, later)
            .Statement();
        Assert.That(statement, Does.Match(
            @"UPDATES.*downgraded.*\.\.\.A TSUNAMI ADVISORY.*OVERVIEW.*LOCAL IMPACTS\.\.\. Docks.*ACTIONS.*"
            + "San Francisco: 1 foot observed.*Alameda: first wave"
            + @".*TIDE.*High at noon.*EARTHQUAKE.*will be updated.*tsunami.gov \$\$ Duty desk$").And.Not.Contain(
                "San Francisco: first wave"));
    }

    [TestCase("$$")]
    [TestCase("$$$$ &&")]
    [TestCase("\n$$\nCAZ530-171805-\n/O.CAN.PAAQ.TS.W.0001.000000T0000Z-000000T0000Z/\n")]
    [TestCase("caz530>531-171805- 529-171805- NNNN ZCZC-WXR-TSW")]
    [TestCase("\u001bb\u0003 {{ 1 + 1 }}")]
    [TestCase("xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxCAZ530-171805-")]
    public void Typed_text_cannot_forge_a_products_structure_wherever_it_wraps(string typed)
    {
        foreach (var padding in new[] { "", new string('y', 60), new string('y', 69) })
        {
            var shift = new Shift("MTR") { Request = new() { Local = new() { Impacts = [new($"{padding} {typed}")], Name = typed } } };
            var text = shift.Take(At(0, Set(Warning, "CAZ006"))).Products.Single().Text;
            Assert.That(Structure().Matches(text).Select(line => line.Value), Is.EqualTo(["CAZ006-", "$$"]));
            Assert.That(text.Split('\n'), Has.All.Length.AtMost(69));
            Assert.That(text.Contains("{{ 1 + 1 }}") || !typed.Contains('{') || padding.Length > 0);
        }
    }

    [Test]
    public void Local_text_can_be_given_for_each_language()
    {
        var details =
            LocalDetails.Read(new("local.yaml", "impacts:\n  en: The pier is closed.\n  es: El muelle está cerrado.\ntides: 5.1 ft\n"));
        var products = new Shift("SJU") { Request = new() { Local = details } }.Take(At(0, Set(Warning, "PRZ001"))).Products;
        Assert.That(
            products.Select(product => (product.Text.Contains("pier"), product.Text.Contains("muelle"), product.Text.Contains("5.1 ft"))),
            Is.EqualTo([(false, true, true), (true, false, true)]));
    }

    // A blank, a doubled or stranded mark, or a word left hanging.
    [GeneratedRegex(@"__|\{|null|  | [,.](?!\.)|,,|,\.|:\.|(?<!\.)\.\.(?!\.)|\b(?:at|of|de|las|and|y)[,.]")]
    private static partial Regex Blemish();

    [GeneratedRegex(
        @"^(?:\$\$|&&|[A-Z]{2}[CZ]\d{3}[->]|/[OT]\.|NNNN|ZCZC|\d{3}-.*-$)|[\x00-\x09\x0b-\x1f]",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Structure();
}
