using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

internal sealed class AreaAndSiteTests
{
    private const string NorthOfDavenport = "CAZ006,505,506,508,509";

    [TestCase("CAZ509,508", "Santa Cruz County north of Davenport")]
    [TestCase("CAZ509", "part of San Mateo County (San Francisco Peninsula Coast)")]
    [TestCase("CAZ509,508,529", "San Mateo, Santa Clara and Santa Cruz counties")]
    public void A_county_is_whole_only_when_all_of_its_coast_is(string zones, string words) =>
        Assert.That(new Shift("MTR").Take(At(0, Set(Level.Warning, zones))).Script(), Does.Contain(words));

    [Test]
    public void A_retired_zone_stands_for_those_that_replaced_it()
    {
        var plan = new Shift("LOX").Take(At(0, Set(Level.Warning, "CAZ039")) with { Forecasts = [Arrival("Santa Barbara", 40)] });
        Assert.That(plan.Script(), Does.Contain("Santa Barbara County east and south of Point Conception").And.Contain("at 10:45 AM"));
    }

    [TestCase(true, "coastal areas of Flagler and St. Johns counties")]
    [TestCase(false, "part of Flagler County (Inland Flagler)")]
    public void A_county_listed_by_its_number_from_before_a_split_is_whole_on_a_coast_that_is_named(bool isCoastNamed, string words)
    {
        var stretch = new CoastStretch(new PlaceName("Flagler Beach", "Florida"), new PlaceName("Altamaha Sound", "Georgia"));
        var segment = Set(Level.Warning, "FLZ038,133,233,333,033") with { Coast = isCoastNamed ? [stretch] : [] };
        Assert.That(new Shift("JAX").Take(At(0, segment).As("TSUAT1")).Script(), Does.Contain(words));
    }

    [Test]
    public void A_site_follows_its_zone_and_not_the_bulletin_that_first_listed_it()
    {
        var first = At(0, Set(Level.Warning, NorthOfDavenport + ",529,530")) with
        {
            Forecasts = [Arrival("Monterey", 70), Arrival("Pacifica", 80)],
        };
        var shift = new Shift("MTR");
        var lowered = shift.Take(first, At(30, Set(Level.Warning, NorthOfDavenport), Set(Level.Advisory, "CAZ529,530")));
        var cancelled = shift.Take(At(40, Cancel(Level.Advisory, "CAZ529,530")));
        var later = shift.Take(At(50, Set(Level.Warning, NorthOfDavenport)));
        using var all = Assert.EnterMultipleScope();
        Assert.That(ScriptsOf(lowered, Level.Advisory), Has.All.Contains("reach Monterey").And.None.Contains("Pacifica"));
        foreach (var plan in new[] { lowered, cancelled, later })
        {
            Assert.That(ScriptsOf(plan, Level.Warning), Has.All.Contains("reach Pacifica").And.None.Contains("reach Monterey"));
        }
    }

    [Test]
    public void A_transmitter_gives_the_sites_of_its_own_coast_and_a_statement_those_of_the_office()
    {
        var plan = new Shift("EKA").Take(At(0, Set(Level.Warning, "CAZ101,103,104,109,ORZ022")) with
        {
            Forecasts = [Arrival("Fort Bragg", 20), Arrival("Crescent City", 30), Arrival("Brookings", 35, "Oregon")],
        });
        string On(string id) => plan.Broadcasts.Single(broadcast => $"{broadcast.Transmitter.Id}" == id).Script.Text;
        using var all = Assert.EnterMultipleScope();
        Assert.That(On("KIH37"), Does.Contain("Brookings at 10:40").And.Contain("Crescent City").And.Not.Contain("Fort Bragg"));
        Assert.That(On("KIH30"), Does.Contain("Fort Bragg").And.Not.Contain("Brookings").And.Not.Contain("other parts"));
        Assert.That(On("KEC82"), Does.Contain("These times are for other parts of the coast"));
        Assert.That(plan.Statement(), Does.Contain("Fort Bragg").And.Not.Contain("Brookings"));
    }

    [Test]
    public void Each_arrival_has_its_own_tense()
    {
        var shift = new Shift("MTR") { Request = new PlanRequest { At = Start.AddMinutes(30) } };
        var plan =
            shift.Take(At(0, Set(Level.Warning, "CAZ509")) with { Forecasts = [Arrival("Pacifica", 20), Arrival("Half Moon Bay", 40)] });
        Assert.That(
            plan.Script(),
            Does.Contain("was expected to reach Pacifica").And.Contain("is expected to reach Half Moon Bay")
                .And.Contain("after the first"));
    }

    [Test]
    public void An_alert_that_was_not_listed_keeps_the_time_of_the_bulletin_that_listed_it()
    {
        var plan = new Shift("MTR").Take(At(0, Set(Level.Warning, NorthOfDavenport)), At(30, Set(Level.Advisory, "CAZ530")));
        Assert.That(ScriptsOf(plan, Level.Warning), Has.All.Contains("was issued at 10:05 AM").And.None.Contains("10:35"));
    }

    [Test]
    public void A_time_zone_stands_before_the_day()
    {
        var plan =
            new Shift("MTR").Take(At(0, Set(Level.Warning, "CAZ509")) with { Quake = OffEureka with { Origin = Start.AddHours(-12) } });
        Assert.That(plan.Statement(), Does.Contain("at 10:05 PM Pacific Daylight Time on Monday").And.Not.Contain("Fransisco"));
    }

    [TestCase("for warning: Docks are gone.", 1, 0)]
    [TestCase("For CAZ530: Docks are gone.", 0, 1)]
    [TestCase("for watch: Docks are gone.", 0, 0)]
    [TestCase("For boaters: Docks are gone.", 1, 1)]
    public void An_impact_is_printed_where_it_happened(string impact, int inWarning, int inAdvisory)
    {
        var shift =
            new Shift("MTR") { Request = new PlanRequest { Local = new LocalDetails { Impacts = [new LocalText(impact).Scoped()] } } };
        var plan = shift.Take(At(0, Set(Level.Warning, "CAZ006"), Set(Level.Advisory, "CAZ530")));
        var counts = plan.Statement().Split("$$")[..2].Select(segment => segment.Split("Docks are gone.").Length - 1);
        Assert.That(counts, Is.EqualTo(new[] { inWarning, inAdvisory }));
        Assert.That(plan.Notices().Contains("TP5071"), Is.EqualTo(inWarning + inAdvisory == 0));
    }

    private static List<string> ScriptsOf(Plan plan, Level level)
    {
        var scripts = plan.Broadcasts.Where(each => each.Level == level && !each.IsCancellation).Select(each => each.Script.Text).ToList();
        Assert.That(scripts, Is.Not.Empty);
        return scripts;
    }
}
