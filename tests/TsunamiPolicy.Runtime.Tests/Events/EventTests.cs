using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>CAZ006 is San Francisco County (006075), and CAZ529 is Santa Cruz County (006087).</summary>
internal sealed class EventTests
{
    private static readonly Bulletin First = At(0, Set(Warning, "CAZ006"));

    private Shift shift = null!;

    [SetUp]
    public void Begin() => shift = new Shift("MTR").Set("tone-updates", "no").Set("advisory-eas", "LAE");

    private static IEnumerable<TestCaseData> Sequels()
    {
        static TestCaseData After(string name, string alerts, string activated, params Bulletin[] next) =>
            NamedCase.Of(name, next, alerts, activated);
        const string Stands = "warning continued CAZ006";
        yield return After("A continuation is not toned", Stands, "", At(30, Set(Warning, "CAZ006")));
        yield return After(
            "An extension tones the new zones alone", "warning new CAZ529; " + Stands, "TSW 006087", At(30, Set(Warning, "CAZ006,529")));
        yield return After(
            "CAN with NEW is a change of level",
            "advisory downgraded CAZ006",
            "LAE 006075",
            At(30, Cancel(Warning, "CAZ006"), Set(Advisory, "CAZ006")));
        yield return After("A level can change with no CAN", "advisory downgraded CAZ006", "LAE 006075", At(30, Set(Advisory, "CAZ006")));
        yield return After(
            "An upgrade is toned", "warning upgraded CAZ006", "TSW 006075", At(30, Set(Watch, "CAZ006")), At(60, Set(Warning, "CAZ006")));
        yield return After("A cancellation ends it", "warning cancelled CAZ006", "", At(30, Cancel(Warning, "CAZ006")));
        yield return After(
            "A second cancellation is no news", "", "", At(30, Cancel(Warning, "CAZ006")), At(60, Cancel(Warning, "CAZ006")));
        yield return After(
            "An alert after its cancellation is new",
            "warning new CAZ006",
            "TSW 006075",
            At(30, Cancel(Warning, "CAZ006")),
            At(60, Set(Warning, "CAZ006")));
        yield return After("Cancelling another level ends nothing", Stands, "", At(30, Cancel(Advisory, "CAZ006")));
        yield return After("Another center ends nothing", Stands, "", At(30, Cancel(Warning, "CAZ006")).From("PHEB"));
        yield return After("Another event ends nothing", Stands, "", At(30, Cancel(Warning, "CAZ006", 2)));
        yield return After("An information statement ends nothing", Stands, "", Information(30));
        yield return After("A passed expiry ends nothing", Stands, "", Information(300));
        yield return After("A cut-off cancellation ends nothing", Stands, "", At(30, Cancel(Warning, "CAZ006")).CutOff());
        yield return After("A cut-off downgrade lowers nothing", Stands, "", At(30, Set(Advisory, "CAZ006")).CutOff());
        yield return After(
            "Its whole copy does",
            "advisory downgraded CAZ006",
            "LAE 006075",
            At(30, Set(Advisory, "CAZ006")).CutOff(),
            At(30, Set(Advisory, "CAZ006")));
        yield return After("A cut-off bulletin still raises an alert", "warning new CAZ529; "
            + Stands, "TSW 006087", At(30, Set(Warning, "CAZ529")).CutOff());
        yield return After(
            "A test cancels nothing", Stands, "", At(20, Cancel(Warning, "CAZ006")).In(Mode.Test), At(30, Set(Warning, "CAZ006")));
        yield return After(
            "An uncertain bulletin cancels nothing",
            Stands,
            "",
            At(20, Cancel(Warning, "CAZ006")).In(Mode.Uncertain),
            At(30, Set(Warning, "CAZ006")));
        yield return After("A second event is toned", "warning new CAZ006", "TSW 006075", At(30, Set(Warning, "CAZ006", 2)));
        yield return After(
            "Ending one of two events leaves the other",
            Stands,
            "",
            At(30, Set(Warning, "CAZ006", 2)),
            At(60, Cancel(Warning, "CAZ006", 2)));
        yield return After("A second event's advisory does not lower a warning", Stands, "", At(30, Set(Advisory, "CAZ006", 2)));
        yield return After(
            "It shows when the warning ends",
            "advisory downgraded CAZ006",
            "LAE 006075",
            At(30, Set(Advisory, "CAZ006", 2)),
            At(60, Cancel(Warning, "CAZ006")));
        yield return After(
            "After a long silence it is toned again", "warning new CAZ006", "TSW 006075", At(7 * 60, Set(Warning, "CAZ006")));
        yield return After(
            "A lost cancellation does not mute next week",
            "advisory downgraded CAZ006",
            "LAE 006075",
            At(7 * 24 * 60, Set(Advisory, "CAZ006", 2)));
        yield return After(
            "A repeated heading with more zones counts", "warning new CAZ529; " + Stands, "TSW 006087", At(0, Set(Warning, "CAZ006,529")));
    }

    [TestCaseSource(nameof(Sequels))]
    public void After_a_warning(Bulletin[] next, string alerts, string activated)
    {
        var plan = shift.Take([First, .. next]);
        Assert.That((plan.Alerts(), plan.Activated()), Is.EqualTo((alerts, activated)));
    }

    [Test]
    public void A_continuing_alert_that_was_never_seen_to_begin_is_new() =>
        Assert.That(
            shift.Take(At(30, Set(Warning, "CAZ006") with { Vtec = First.Segments[0].Vtec! with { IsNewEvent = false } })).Activated(),
            Is.EqualTo("TSW 006075"));

    [Test]
    public void A_cancellation_of_an_alert_never_seen_is_still_passed_on() =>
        Assert.That(shift.Take(At(30, Cancel(Warning, "CAZ006"))).Script(), Does.Contain("has cancelled the TSUNAMI WARNING"));

    [Test]
    public void A_zone_that_stops_being_listed_stays_in_effect_under_a_notice_and_is_not_toned()
    {
        var plan = new Shift("MTR").Take(At(0, Set(Warning, "CAZ006,529")), At(30, Set(Warning, "CAZ006")));
        Assert.That(plan.Alerts(), Is.EqualTo("warning continued CAZ006 CAZ529"));
        Assert.That(plan.Activated(), Is.EqualTo("TSW 006075"));
        Assert.That(plan.Notices(), Does.Match("TP5008 .*CAZ529"));
    }

    private static IEnumerable<TestCaseData> Repeats()
    {
        yield return NamedCase.Of("The same content", First, "TP5006");
        var asCap = First with { Format = BulletinFormat.Cap, ContentKey = "cap", Issued = Start.AddSeconds(12) };
        yield return NamedCase.Of("The same bulletin as CAP", asCap, "TP5006");
        yield return NamedCase.Of("A translation with its own VTEC", First.As("TSUSPN"), "TP5006");
        yield return NamedCase.Of("A cut-off copy", First.CutOff(), "TP5006");
        yield return NamedCase.Of("An older bulletin", At(-30, Set(Watch, "CAZ006")), "TP5007");
    }

    [TestCaseSource(nameof(Repeats))]
    public void A_duplicate_or_late_bulletin_gives_a_notice_and_no_duties(Bulletin again, string code)
    {
        var plan = new Shift("MTR").Take(First, again);
        Assert.That(
            (plan.IsStale, plan.Broadcasts.Count + plan.Products.Count + plan.Calls.Count + plan.Tasks.Count),
            Is.EqualTo((true, 0)));
        Assert.That(plan.Notices(), Does.Contain(code));
    }

    [Test]
    public void A_bulletin_is_late_only_for_the_zones_that_a_newer_one_listed() =>
        Assert.That(shift.Take(At(30, Set(Warning, "CAZ006")), At(0, Set(Warning, "CAZ006,529"))).Activated(), Is.EqualTo("TSW 006087"));

    [Test]
    public void A_newer_bulletin_of_another_event_makes_nothing_late() =>
        Assert.That(shift.Take(At(30, Cancel(Warning, "CAZ006", 2)), First).Activated(), Is.EqualTo("TSW 006075"));

    [Test]
    public void A_part_cancellation_says_what_stands_and_is_not_final()
    {
        var plan = shift.Take(At(0, Set(Warning, "CAZ006,529")), At(30, Set(Warning, "CAZ006"), Cancel(Warning, "CAZ529")));
        var cancellation = plan.Broadcasts[^1];
        Assert.That((plan.Broadcasts[0].IsCancellation, cancellation.IsCancellation), Is.EqualTo((false, true)));
        Assert.That(
            cancellation.Script.Text,
            Does.Contain("still in effect for coastal areas of San Francisco County").And.Not.Contain("final"));
        Assert.That(plan.Statement(), Does.Not.Contain("final"));
    }

    [Test]
    public void No_draft_says_that_all_is_well_while_an_alert_stands() =>
        Assert.That(shift.Take(First, Information(30)).Script(), Does.Contain("remains in effect").And.Not.Contain("No tsunami"));

    [Test]
    public void A_companion_takes_the_mode_adds_its_facts_and_activates_nothing()
    {
        var companion = Public(0) with
        {
            Observations = [new SiteObservation(new PlaceName("San Francisco", "California"), Start, new WaveHeight(2.3m, 2.3m))],
        };
        var plan = new Shift("MTR").Take(First, companion);
        Assert.That((plan.Mode, plan.Activated()), Is.EqualTo((Mode.Live, "")));
        Assert.That(plan.Script(), Does.Contain("San Francisco, 2.3 feet"));
        Assert.That(new Shift("MTR").Take(First.In(Mode.Test), companion).Mode, Is.EqualTo(Mode.Test));
    }

    [Test]
    public void A_companion_that_came_first_lends_its_facts_and_takes_nothing_from_the_activation()
    {
        var plan = shift.Take(Public(0) with { Forecasts = [Arrival("San Francisco", 75)] }, First);
        Assert.That(plan.Activated(), Is.EqualTo("TSW 006075"));
        Assert.That(plan.Script(), Does.Contain("San Francisco at 11:20 AM"));
    }

    [Test]
    public void The_public_form_of_the_next_bulletin_is_no_companion_of_the_last() =>
        Assert.That(shift.Take(First, Public(10) with { Number = 2 }).Mode, Is.EqualTo(Mode.Uncertain));

    [TestCase("MTR", "TP5012 .*--zones CAZ006")]
    [TestCase("SEW", "TP5013")]
    public void A_public_product_alone_says_whether_the_coast_is_named(string office, string notice)
    {
        var plan = new Shift(office).Take(Public(
            0, new Headline(Warning, false, [new(new("Davenport", "California"), new("Gualala River", "California"))], ["California"])));
        Assert.That(plan.Notices(), Does.Match(notice));
        Assert.That(plan.Broadcasts, Is.Empty);
    }

    [Test]
    public void Zones_named_by_the_forecaster_are_toned_once_and_ended_by_the_centers_cancellation()
    {
        var alone = Public(0, new Headline(Warning, false, [], ["California"]));
        var update = shift.Tracker.Observe(alone, confirmed: true, NamedZones.Segments(ZoneList.Parse("CAZ006"), alone, shift.Area));
        Assert.That(shift.Planner.Plan(update, shift.Request).Activated(), Is.EqualTo("TSW 006075"));
        Assert.That(shift.Take(First).Activated(), Is.Empty);
        Assert.That(shift.Take(At(30, Cancel(Warning, "CAZ006"))).Alerts(), Is.EqualTo("warning cancelled CAZ006"));
    }

    [Test]
    public void The_whole_copy_of_a_cut_off_bulletin_gives_the_full_script_and_tones_only_what_was_missing()
    {
        var whole = At(0, Set(Warning, "CAZ006,529")) with { Forecasts = [Arrival("San Francisco", 75)] };
        var plan = new Shift("MTR").Take(First.CutOff(), whole);
        Assert.That(plan.Activated(), Is.EqualTo("TSW 006087"));

        plan = new Shift("MTR").Take(whole.CutOff() with { Forecasts = [] }, whole);
        Assert.That((plan.IsStale, plan.Activated()), Is.EqualTo((false, "")));
        Assert.That(plan.Script(), Does.Contain("San Francisco at 11:20 AM"));
        Assert.That(plan.Notices(), Does.Contain("TP5032").And.Not.Contain("TP5008"));
    }

    [Test]
    public void A_warning_that_lost_its_zones_names_the_coast_and_takes_the_forecasters_zones([Values] bool hasOtherZones)
    {
        var coast = new Headline(Warning, false, [new(new("Davenport", "California"), new("Gualala River", "California"))], []);
        var lost = At(0, [Set(Warning, ""), .. hasOtherZones ? [Set(Warning, "WAZ001")] : Array.Empty<Segment>()]).CutOff() with
        {
            Headlines = [coast],
        };
        Assert.That(shift.Take(lost).Notices(), Does.Match("TP5012 .*--zones CAZ006").And.Not.Contain("TP5015"));

        var named = shift.Tracker.Observe(lost, named: NamedZones.Segments(ZoneList.Parse("CAZ006"), lost, shift.Area));
        Assert.That(shift.Planner.Plan(named, shift.Request).Activated(), Is.EqualTo("TSW 006075"));
    }

    [Test]
    public void A_cut_off_bulletin_is_never_said_to_leave_this_office_out()
    {
        var elsewhere = At(0, Set(Warning, "WAZ001"));
        Assert.That(new Shift("MTR").Take(elsewhere).Notices(), Does.Contain("TP5015"));
        Assert.That(new Shift("MTR").Take(elsewhere.CutOff()).Notices(), Does.Contain("TP5009").And.Not.Contain("TP5015"));
    }

    [Test]
    public void An_unreleased_activation_carries_over_to_the_next_plan()
    {
        var unreleased = shift.Tracker.Observe(First);
        var next = shift.Tracker.Observe(At(2, Set(Warning, "CAZ006")));
        Assert.That(shift.Planner.Plan(next, shift.Request).Activated(), Is.Empty);
        Assert.That(shift.Planner.Plan(next.Owing(unreleased), shift.Request).Activated(), Is.EqualTo("TSW 006075"));
    }

    [Test]
    public void A_second_quake_keeps_its_own_facts()
    {
        var second = At(30, Set(Advisory, "CAZ529", 2)) with
        {
            Quake = OffEureka with { Magnitude = Magnitude.From(7.2m), Origin = Start.AddMinutes(25) },
        };
        var plan = shift.Take(First, second);
        var scripts = plan.Broadcasts.DistinctBy(broadcast => broadcast.Level).Select(broadcast => broadcast.Script.Text).ToList();
        Assert.That(plan.Statement(), Does.Contain("ADVISORY").And.Not.Contain("Magnitude"));
        Assert.That(scripts, Has.ItemAt(0).Contains("8.1").And.ItemAt(1).Contains("7.2"));
    }
}
