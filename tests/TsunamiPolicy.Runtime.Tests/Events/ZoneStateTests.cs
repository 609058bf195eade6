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
        static TestCaseData Case(string name, bool isCopy, Bulletin next) => new(next, isCopy) { TestName = name };

        yield return Case("Another product two minutes on", true, At(2, Set(Warning, Zone)).As("TSUSPN"));
        yield return Case("Another product three minutes on", false, At(3, Set(Warning, Zone)).As("TSUSPN"));
        yield return Case("Another product of another event", false, At(0, Set(Warning, Zone, 2)).As("TSUSPN"));
        yield return Case("The same product a minute on", false, At(1, Set(Warning, Zone)));
        yield return Case("The same product a minute on, as CAP", false, At(1, Set(Warning, Zone)) with { Format = BulletinFormat.Cap });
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
