using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Planning;

internal sealed class CoverageTests
{
    private static readonly CoastStretch BayArea = new(new("Davenport", "California"), new("Gualala River", "California"));

    [TestCase("SJU", "TIBCAR", true)]
    [TestCase("SJU", "TIBSP1", true)]
    [TestCase("MTR", "EQIWOC", true)]
    [TestCase("MTR", "TIBCAR", false)]
    [TestCase("MFL", "TIBSP1", false)]
    [TestCase("BOX", "EQIAKX", false)]
    [TestCase("SEW", "EQIAKX", false)]
    [TestCase("MTR", "TIBHWX", false)]
    [TestCase("LOX", "TIBGUM", false)]
    [TestCase("SJU", "TIBPPG", false)]
    public void A_statement_is_offered_only_on_its_own_coast(string office, string product, bool isOurs)
    {
        var plan = new Shift(office).Given("felt", "yes").Take(Information(0, product));
        Assert.That((plan.Decisions.Count > 0, plan.Notices().Contains("TP5015")), Is.EqualTo((isOurs, !isOurs)));
    }

    [Test]
    public void A_new_office_in_a_local_audiences_state_receives_its_products()
    {
        var island = Shift.Shipped.Offices.Load("MTR") with { States = ["HI"] };
        Assert.That(new OfficeArea(island, Shift.Shipped.Atlas).ReachOf(Information(0, "TIBHWX")), Is.EqualTo(ProductAudience.Here));
    }

    [Test]
    public void A_geography_without_local_audiences_still_opens()
    {
        var tree = MemoryTree.Shipped("policies");
        tree["geography/basins.yaml"] = tree["geography/basins.yaml"].Split("local-audiences:")[0];
        Assert.That(new Atlas(tree).StatesOf(AwipsId.TryParse("TIBHWX")!), Is.Null);
    }

    [TestCase("SJU", "VICINITY OF PUERTO RICO", true, false)]
    [TestCase("MTR", "VICINITY OF PUERTO RICO", false, true)]
    [TestCase("SJU", "MID-OCEAN RIDGE", true, true)]
    public void A_message_with_no_heading_is_placed_by_its_area(string office, string area, bool isOffered, bool isInDoubt)
    {
        var envelope = new CapEnvelope(new("A"), CapMessageType.Alert, []) { AreaWords = area };
        var plan = new Shift(office).Given("felt", "yes").Take(Information(0, "TIBPAC") with { IsProductGuessed = true, Cap = envelope });
        Assert.That((plan.Decisions.Count > 0, plan.Notices().Contains("TP5045")), Is.EqualTo((isOffered, isInDoubt)));
        Assert.That(plan.Notices(), Does.Not.Contain("TP5015"));
    }

    [Test]
    public void Renumbered_zones_are_the_news_and_can_be_named()
    {
        var shift = new Shift("MTR");
        var bulletin = At(0, Set(Level.Warning, "CAZ906,CAZ905,ORZ021") with { Coast = [BayArea] });
        var plan = shift.Take(bulletin);
        var named = NamedZones.Segments(ZoneList.Parse("CAZ006"), bulletin, shift.Area);
        var mended = shift.Planner.Plan(shift.Tracker.Observe(bulletin, named: named), new PlanRequest());

        using var all = Assert.EnterMultipleScope();
        Assert.That((plan.NewsWithoutZones, plan.NeedsZones, plan.Activated()), Is.EqualTo(("Tsunami warning in unknown zones", true, "")));
        Assert.That(plan.Notices(), Does.StartWith("TP5040").And.Contain("--zones CAZ006,").And.Not.Contain("TP5015"));
        Assert.That((mended.NewsWithoutZones, mended.Activated()), Is.EqualTo(((string?)null, "TSW 006075")));
    }

    [Test]
    public void Unknown_zones_of_another_state_are_not_this_offices_concern()
    {
        var plan = new Shift("MTR").Take(At(0, Set(Level.Warning, "WAZ998")));
        Assert.That((plan.NewsWithoutZones, plan.Notices().Contains("TP5015")), Is.EqualTo(((string?)null, true)));
    }

    [Test]
    public void Another_states_own_product_without_a_coast_is_not_put_to_this_office() =>
        Assert.That(new Shift("MTR").Take(Public(0, new Headline(Level.Warning, false, [], [])).As("TSUHWX")).NeedsZones, Is.False);

    [Test]
    public void A_statement_that_speaks_of_a_warning_offers_no_reassuring_draft()
    {
        var zones = new Segment(Level.Information, false, ZoneList.Parse("CAZ006"));
        var statement = At(0, zones).As("TIBWCA").In(Mode.Uncertain) with { Headlines = [new(Level.Warning, false, [], ["California"])] };
        var plan = new Shift("MTR").Given("felt", "yes").Take(statement);
        Assert.That((plan.NeedsZones, plan.Script()), Is.EqualTo((true, "")));
    }

    [Test]
    public void A_statement_that_tells_of_an_alert_abroad_says_so() => Assert.That(
        new Shift("MTR").Take(Information(0) with { AlertElsewhere = "A WARNING STANDS FOR TONGA" }).Notices(),
        Does.Contain("TP5046").And.Contain("TONGA"));
}
