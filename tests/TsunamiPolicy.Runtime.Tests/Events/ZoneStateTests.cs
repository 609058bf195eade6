using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>The edges of one zone's state, without a policy.</summary>
internal sealed class ZoneStateTests
{
    private const string Zone = "CAZ006";

    private static readonly Bulletin First = At(0, Set(Warning, Zone));

    [TestCase(2, Change.Cancelled)]
    [TestCase(1, Change.Continued)]
    [TestCase(0, Change.Continued)]
    public void Within_one_minute_only_a_higher_number_can_cancel(int number, Change change) =>
        Assert.That(Observe(First, At(0, Cancel(Warning, Zone)) with { Number = number }).Alerts.Single().Change, Is.EqualTo(change));

    [Test]
    public void A_later_time_outranks_a_lower_number() =>
        Assert.That(Observe(First, At(1, Cancel(Warning, Zone)) with { Number = 0 }).Alerts.Single().Change, Is.EqualTo(Change.Cancelled));

    [Test]
    public void The_center_in_the_VTEC_line_outranks_the_one_in_the_heading()
    {
        var relayed = At(30, Cancel(Warning, Zone)) with { Center = new WarningCenter("PHEB") };
        Assert.That(Observe(First, relayed).Alerts.Single().Change, Is.EqualTo(Change.Cancelled));
    }

    private static IEnumerable<TestCaseData> NearCopies()
    {
        static TestCaseData Case(string name, bool isCopy, Bulletin next) => NamedCase.Of(name, next, isCopy);

        yield return Case("Another product two minutes on", true, At(2, Set(Warning, Zone)).As("TSUSPN"));
        yield return Case("Another product three minutes on", false, At(3, Set(Warning, Zone)).As("TSUSPN"));
        yield return Case("Another product of another event", false, At(0, Set(Warning, Zone, 2)).As("TSUSPN"));
        yield return Case("The same product a minute on", false, At(1, Set(Warning, Zone)));
        yield return Case("The same product a minute on, as CAP", false, At(1, Set(Warning, Zone)) with { Format = BulletinFormat.Cap });
        yield return Case("Another product that says more", true, At(0, Set(Warning, Zone), Cancel(Advisory, Zone)).As("TSUSPN"));
        yield return Case("A correction in the same minute", false, First with { ContentKey = "corrected" });
    }

    [TestCaseSource(nameof(NearCopies))]
    public void Only_a_true_copy_goes_unannounced(Bulletin next, bool isCopy) =>
        Assert.That(Observe(First, next).Alerts.Single().IsListed, Is.EqualTo(!isCopy));

    [TestCase(360, Change.Continued)]
    [TestCase(361, Change.New)]
    public void Six_hours_is_the_longest_silence(int minute, Change change) =>
        Assert.That(Observe(First, At(minute, Set(Warning, Zone))).Alerts.Single().Change, Is.EqualTo(change));

    [Test]
    public void Only_a_change_of_level_names_the_level_before()
    {
        static Level? Before(Level level) => Observe(At(0, Set(Advisory, Zone)), At(30, Set(level, Zone))).Alerts.Single().Previous;
        Assert.That(new[] { Warning, Advisory, Watch }.Select(Before), Is.EqualTo(new Level?[] { Advisory, null, Advisory }));
    }

    [Test]
    public void A_repeat_shows_what_stands_and_a_test_never_does()
    {
        var test = At(10, Set(Warning, "CAZ529")).In(Mode.Test);
        Assert.That(Observe(First, First).Alerts.Select(alert => $"{alert.Zone}"), Is.EqualTo(new[] { Zone }));
        Assert.That(Observe(First, test).Alerts.Concat(Observe(First, test, test).Alerts), Is.Empty);
    }

    [Test]
    public void A_whole_state_is_its_current_zones()
    {
        var zones = Observe(At(0, Set(Warning, Zone) with { WholeStates = ["CA"] })).Alerts.Select(alert => alert.Zone);
        Assert.That(zones, Is.EquivalentTo(Shift.Shipped.Atlas.ZonesOf("CA").Where(zone => !zone.IsRetired).Select(zone => zone.Id)));
    }

    [Test]
    public void A_standing_warning_outlasts_any_number_of_other_events()
    {
        var others = Enumerable.Range(2, 150).Select(number => At(number, Cancel(Advisory, Zone, number)));
        var update = Observe([First, .. others, At(200, Set(Watch, Zone, 999))]);
        Assert.That(update.Alerts.Single().Level, Is.EqualTo(Warning));
    }

    [Test]
    public void A_new_warning_is_kept_after_any_number_of_other_events()
    {
        var others = Enumerable.Range(2, 110).Select(number => At(number, Cancel(Advisory, Zone, number)));
        var update = Observe([.. others, At(200, Set(Warning, Zone, 999))]);
        Assert.That(update.Alerts.Single().Level, Is.EqualTo(Warning));
    }

    [TestCase(1440, Warning, 1)]
    [TestCase(1441, Advisory, 0)]
    public void A_warning_outranks_the_advisory_of_another_event_for_a_day(int minute, Level level, int outranked)
    {
        var update = Observe(First, At(minute, Set(Advisory, Zone, 2)));
        Assert.That(update.Alerts.Single().Level, Is.EqualTo(level));
        Assert.That(update.SkipReasons.Values, Is.EqualTo(Enumerable.Repeat(SkipReason.Outranked, outranked)));
    }

    [Test]
    public void A_cut_off_cancellation_is_not_announced_and_makes_no_warning_late()
    {
        var cutOff = At(60, Cancel(Advisory, Zone)).CutOff();
        var upgrade = Observe(At(0, Set(Advisory, Zone)), cutOff, At(30, Set(Warning, Zone)));
        Assert.That(Observe(cutOff).Alerts, Is.Empty);
        Assert.That(upgrade.Alerts.Single().Change, Is.EqualTo(Change.Upgraded));
    }

    [Test]
    public void News_of_another_level_does_not_break_a_warnings_silence()
    {
        var update = Observe(First, At(350, Set(Advisory, Zone)).CutOff(), At(400, Set(Warning, Zone)));
        Assert.That(update.Alerts.Single().Change, Is.EqualTo(Change.New));
    }

    [Test]
    public void Of_two_events_a_bulletin_speaks_for_its_own_and_otherwise_the_newer_does()
    {
        static int EventAfter(params Bulletin[] run) => Observe(run).Alerts.Single().Segment.Vtec!.EventNumber;

        var newer = At(60, Set(Warning, Zone, 2));
        Assert.That((EventAfter(newer, First), EventAfter(newer, First, Information(70))), Is.EqualTo((1, 2)));
    }

    [TestCase(Warning, 0)]
    [TestCase(Advisory, 30)]
    public void An_alert_dates_from_the_first_bulletin_of_its_level(Level next, int minute) =>
        Assert.That(Observe(First, At(30, Set(next, Zone))).Alerts.Single().Since, Is.EqualTo(Start.AddMinutes(minute)));

    [Test]
    public void Zones_that_are_named_for_a_statement_set_no_alert() =>
        Assert.That(new EventTracker(Shift.Shipped.Atlas).Observe(Information(0), named: [Set(Warning, Zone)]).Alerts, Is.Empty);

    [TestCase(true, UpdateKind.Completion)]
    [TestCase(false, UpdateKind.Fresh)]
    public void Only_a_bulletin_that_was_cut_off_is_completed(bool wasCutOff, UpdateKind kind) =>
        Assert.That(Observe(wasCutOff ? First.CutOff() : First, First with { ContentKey = "whole" }).Kind, Is.EqualTo(kind));

    [TestCase(null, Warning, Warning, Change.New, null)]
    [TestCase(null, Warning, Advisory, Change.New, null)]
    [TestCase(Watch, Warning, Warning, Change.Upgraded, Watch)]
    [TestCase(Watch, Warning, Advisory, Change.Downgraded, Warning)]
    [TestCase(Warning, Warning, Warning, Change.Continued, null)]
    public void An_unreleased_change_is_still_owed(Level? aired, Level unreleased, Level next, Change change, Level? previous)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(aired is { } level ? At(0, Set(level, Zone)) : Information(0));
        var owed = tracker.Observe(At(30, Set(unreleased, Zone)));

        var alert = tracker.Observe(At(60, Set(next, Zone))).Owing(owed).Alerts.Single();

        Assert.That((alert.Level, alert.Change, alert.Previous), Is.EqualTo((next, change, previous)));
    }

    [Test]
    public void An_unreleased_alert_is_owed_even_where_the_next_bulletin_does_not_list_it()
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        var owed = tracker.Observe(First);
        var alert = tracker.Observe(Information(5)).Owing(owed).Alerts.Single();
        Assert.That((alert.Change, alert.IsListed), Is.EqualTo((Change.New, true)));
    }
}
