using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Manuals;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Planning;

internal sealed class DutyTests
{
    private static Bulletin Atlantic(Level level, string zones) => At(0, Set(level, zones)).As("TSUAT1");

    [TestCase("MHX", "NCZ195", "")]
    [TestCase("JAX", "FLZ124", "TSW")]
    [TestCase("SJU", "PRZ001", "TSA")]
    [TestCase("MTR", "CAZ006", "")]
    public void Each_region_has_its_own_code_for_an_advisory(string office, string zone, string code)
    {
        var plan = new Shift(office).Take(Atlantic(Advisory, zone));
        Assert.That($"{plan.Broadcasts[0].Eas}", Is.EqualTo(code));
        Assert.That(plan.Script().Contains("Your radio may show"), Is.EqualTo(code.Length > 0));
    }

    [Test]
    public void A_neighbours_county_is_toned_but_gets_no_statement()
    {
        var plan = new Shift("EKA").Take(At(0, Set(Warning, "ORZ022")));
        Assert.That((plan.Activated(), plan.Alerts(), plan.Products.Count), Is.EqualTo(("TSW 041015", "", 0)));
    }

    [TestCase("KIH24", false)]
    [TestCase("KIH24,WWF86", true)]
    public void A_county_is_named_when_all_of_its_transmitters_are_off_the_air(string offAir, bool isSilenced)
    {
        var plan = new Shift("TAE").Given("off-air", offAir).Take(Atlantic(Warning, "FLZ115"));
        Assert.That(plan.Notices(), isSilenced ? Does.Match("TP5034 .*Franklin County") : Does.Not.Contain("TP5034"));
        Assert.That(plan.Activated(), Is.EqualTo("TSW 012037"));
    }

    [Test]
    public void The_first_language_carries_the_activation_and_a_long_list_takes_more_messages()
    {
        var onSanJuan = new Shift("SJU").Take(Atlantic(Warning, "PRZ001>013")).Broadcasts.Where(
            broadcast => $"{broadcast.Transmitter.Id}" == "WXJ69");
        Assert.That(
            onSanJuan.Select(broadcast =>
                $"{broadcast.Language} {broadcast.Tone} {string.Join('+', broadcast.Headers.Select(header => header.Locations.Count))}"),
            Is.EqualTo(["es True 31+8", "en False "]));
    }

    [Test]
    public void Two_levels_in_one_office_give_a_broadcast_and_a_segment_each()
    {
        var plan = new Shift("MTR").Take(At(0, Set(Watch, "CAZ529"), Set(Warning, "CAZ006")));
        Assert.That(plan.Activated(), Is.EqualTo("TSW 006075; TSA 006087"));
        Assert.That(
            plan.Products.Single().Text,
            Does.Match(@"(?s)\nCAZ006-171805-\n.*WARNING.*\n\$\$\n.*\nCAZ529-171805-\n.*WATCH.*\n\$\$\n\z"));
    }

    [Test]
    public void A_whole_state_stands_for_its_zones() =>
        Assert.That(
            new Shift("PHI").Take(At(0, Set(Warning, "") with { WholeStates = ["DE"] })).Alerts(),
            Does.StartWith("warning new DEZ001 DEZ002"));

    [Test]
    public void The_header_is_stamped_at_release_and_runs_to_the_expiry()
    {
        var shift = new Shift("MTR") { Request = new PlanRequest { At = Start.AddMinutes(20.5) } };
        Assert.That(
            $"{shift.Take(At(0, Set(Warning, "CAZ006"))).Broadcasts[0].Headers[0]}",
            Is.EqualTo("ZCZC-WXR-TSW-006075+0045-0761725-KMTR/NWS-"));
    }

    [Test]
    public void Duties_that_hang_on_a_fact_are_questions_until_it_is_given()
    {
        var statement = Information(0, "TIBATE");
        var asked = new Shift("MFL").Take(statement);
        Assert.That(asked.Broadcasts, Is.Empty);
        Assert.That(
            asked.Questions.Select(question => $"{question.Fact}={question.If} {question.Then}"),
            Has.Some.StartWith("felt=yes Should broadcast"));

        var answered = new Shift("MFL").Given("felt", "yes").Take(statement);
        Assert.That(answered.Script(), Does.Contain("No tsunami warning"));
        Assert.That(answered.Questions.Select(question => $"{question.Fact}"), Has.None.EqualTo("felt"));
    }

    [TestCase("all", true)]
    [TestCase("KHB39", true)]
    [TestCase("WXJ28", false)]
    public void The_entry_point_is_called_only_for_a_transmitter_that_should_carry_the_alert(string offAir, bool isCalled) =>
        Assert.That(
            new Shift("JAX").Given("off-air", offAir).Take(Atlantic(Warning, "FLZ124")).Calls().Contains("pep"),
            Is.EqualTo(isCalled));

    [Test]
    public void A_backup_callers_duty_is_a_question_until_the_other_office_is_down()
    {
        var alert = Atlantic(Warning, "PRZ001").As("TSUCA1");
        Assert.That(
            new Shift("MFL").Take(alert).Questions.Select(question => $"{question.Fact}={question.If}"),
            Has.Some.EqualTo("comms-down=SJU"));
        Assert.That(new Shift("MFL").Given("comms-down", "SJU").Take(alert).Calls(), Is.EqualTo("sr-roc serfc"));
    }

    [TestCase("JAX", "TSUAT1", "NCZ195", "sr-roc")]
    [TestCase("JAX", "TSUWCA", "CAZ006", "")]
    [TestCase("WRROC", "TSUWCA", "CAZ006", "center nws-operations fema")]
    public void An_alert_elsewhere_concerns_only_its_own_ocean(string office, string product, string zone, string calls) =>
        Assert.That(new Shift(office).Take(At(0, Set(Warning, zone)).As(product)).Calls(), Is.EqualTo(calls));

    [TestCase("MHX", "TSUAT1", "TEST...TEST...TEST A. RECEIPT OF TSUAT1 ON 3/17/26 AT 1705Z B. NWS NEWPORT")]
    [TestCase("JAX", "TSTMSG", "SEUS42 KJAX 171705 TMAJAX This is only a test. TSTMSG RCVD AT 171705 $$")]
    [TestCase("SJU", "TSUAT1", "WEPA41 PAAQ RCVD AT 171705")]
    [TestCase("MTR", "TSUWCA", "received at 1705Z on 3/17/26 (UTC). Office: NWS San Francisco CA (MTR) Responding:")]
    public void A_test_is_answered_in_the_regions_form(string office, string product, string reply) =>
        Assert.That(new Shift(office).Take(At(0).As(product).In(Mode.Test)).Statement(), Does.Contain(reply));

    [Test]
    public void A_product_without_zones_reaches_only_its_basin() =>
        Assert.That(new Shift("BOX").Take(Information(0)).Notices(), Does.StartWith("TP5015"));

    [TestCase(Shaking.Intense, 20, "felt-strong")]
    [TestCase(Shaking.Moderate, 19, "felt-light")]
    [TestCase(Shaking.Intense, 19, "felt-strong felt-light")]
    [TestCase(Shaking.Light, 20, "felt-strong felt-light")]
    public void A_felt_quake_gives_its_drafts_beside_the_call(Shaking shaking, int seconds, string drafts)
    {
        var plan = new Shift("MFL").Planner.Plan(new FeltQuake(shaking, seconds), Mode.Live, Start, new PlanRequest());
        Assert.That(
            string.Join(' ', plan.Products.Where(product => $"{product.Code}" == "SPS").Select(product => product.Template)),
            Is.EqualTo(drafts));
        Assert.That(plan.Calls(), Is.EqualTo("center"));
    }

    [TestCase("CFW", null)]
    [TestCase("CEM", Severity.Warning)]
    [TestCase("LAE", Severity.Error)]
    public void A_profiles_choice_is_held_against_its_policy(string code, Severity? severity)
    {
        var office = OfficeCatalog.Parse(
            new SourceText("OKX.yaml", Shift.Shipped.PolicyFiles.Read("offices/OKX.yaml")!.Text + $"\noptions:\n  advisory-eas: {code}\n"));
        var shift = new Shift("OKX");
        Assert.That(LocalChoices.Check(office, shift.InForce).SingleOrDefault()?.Severity, Is.EqualTo(severity));
        Assert.That(
            $"{LocalChoices.Of(office, shift.InForce)}".Contains($"advisory-eas is {code}"),
            Is.EqualTo(severity != Severity.Error));
    }

    [Test]
    public void Every_section_of_every_supplement_is_accounted_for()
    {
        var catalog = Shift.Shipped.Policies;
        var sections = catalog.Versions.SelectMany(version => SectionCoverage.Of(catalog.Compile(version).Require())).ToList();
        Assert.That(sections, Has.Count.GreaterThan(100));
        Assert.That(sections.Where(section => !section.IsAccountedFor), Is.Empty);
        Assert.That(
            SectionCoverage.Of(new Shift("MTR", policy: Shift.Policy("section \"7\" \"Forgotten\"")).InForce).Single().IsAccountedFor,
            Is.False);
    }
}
