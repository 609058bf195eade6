using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>A zone's state when some of its news comes by telephone.</summary>
internal sealed class TelephonedStateTests
{
    private const string Zone = "CAZ006";

    private static IEnumerable<TestCaseData> Runs()
    {
        static TestCaseData Case(string name, string outcome, params Bulletin[] run) => NamedCase.Of(name, run, outcome);
        static Bulletin Sent(int minute, Level level) => At(minute, Set(level, Zone));
        static Bulletin Ended(int minute, Level level) => At(minute, Cancel(level, Zone));
        static Bulletin CalledOff(int minute, Level level) => Call(minute, level, isCancellation: true);

        yield return Case("A call", "Warning New", Call(0, Warning));
        yield return Case("A call and its bulletin", "Warning Joined", Call(3, Warning), Sent(0, Warning));
        yield return Case("A bulletin and its call", "Warning Joined", Sent(0, Warning), Call(3, Warning));
        yield return Case("The bulletin after that", "Warning Continued", Call(3, Warning), Sent(0, Warning), Sent(30, Warning));
        yield return Case("Both in one minute", "Warning Joined", Call(0, Warning), Sent(0, Warning));
        yield return Case(
            "An upgrade by both routes",
            "Warning Joined",
            Sent(0, Advisory),
            Call(33, Warning),
            At(30, Cancel(Advisory, Zone), Set(Warning, Zone)));
        yield return Case("A call is about either center", "None Cancelled", Sent(0, Warning).From("PHEB"), CalledOff(30, Warning));
        yield return Case("A call long after the bulletin", "Warning Continued", Sent(0, Warning), Call(16, Warning));
        yield return Case("A call that raises the level", "Warning Upgraded", Sent(0, Advisory), Call(3, Warning));
        yield return Case("Two calls in one minute", "Advisory Downgraded", Call(0, Warning), Call(0, Advisory));
        yield return Case("A call and a higher bulletin", "Warning Upgraded", Call(3, Advisory), Sent(0, Warning));
        yield return Case("A call and a lower bulletin", "Warning Outranked", Call(3, Warning), Sent(0, Advisory));
        yield return Case("A bulletin long before the call", "Advisory Late", Call(30, Advisory), Sent(0, Warning));
        yield return Case("A call that cancels a bulletin", "None Cancelled", Sent(0, Warning), CalledOff(30, Warning));
        yield return Case("A bulletin that cancels a call", "None Cancelled", Call(0, Warning), Ended(30, Warning));
        yield return Case("A cancellation by both routes", "None Copy", Sent(0, Warning), CalledOff(33, Warning), Ended(30, Warning));
        yield return Case("A warning after a cancellation", "Warning New", Call(0, Warning), CalledOff(5, Warning), Sent(10, Warning));
        yield return Case(
            "An outdated bulletin stays ended", "None Cancelled", Call(30, Advisory), Sent(0, Warning), CalledOff(40, Advisory));
        yield return Case(
            "A lower bulletin older than the last", "Warning Late", Call(9, Warning), Sent(8, Warning), Sent(0, Advisory));
    }

    [TestCaseSource(nameof(Runs))]
    public void What_stands_and_what_the_last_of_them_does(Bulletin[] run, string outcome)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        var update = run.Select(bulletin => tracker.Observe(bulletin, confirmed: true)).ToList()[^1];

        var standing = tracker.Levels.Values.Select(level => $"{level}").SingleOrDefault("None");
        var changes = update.Alerts.Where(alert => alert.IsListed).Select(alert => $"{alert.Change}");
        var effect = changes.Concat(update.SkipReasons.Values.Select(reason => $"{reason}")).Single();
        Assert.That($"{standing} {effect}", Is.EqualTo(outcome));
    }

    [TestCase(false, false, false, Mode.Uncertain, true, 0)]
    [TestCase(false, false, true, Mode.Live, false, 1)]
    [TestCase(true, false, true, Mode.Test, false, 0)]
    [TestCase(true, true, false, Mode.Drill, true, 0)]
    [TestCase(true, true, true, Mode.Drill, false, 1)]
    public void An_entry_counts_once_it_is_confirmed_and_a_drills_is_never_live(
        bool isDrillEntry, bool isDrillTracker, bool confirmed, Mode mode, bool isHeld, int zones)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas, isDrillTracker);
        var update = tracker.Observe(Call(0, Warning, isDrill: isDrillEntry), confirmed);
        Assert.That((update.Mode, update.IsHeld, tracker.Levels.Count), Is.EqualTo((mode, isHeld, zones)));
    }

    [Test]
    public void An_entry_is_new_when_it_is_confirmed_and_a_duplicate_only_after_that()
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        var updates = new[] { false, true, true }.Select(confirmed => tracker.Observe(Call(0, Warning), confirmed)).ToList();

        Assert.That(updates.Select(update => update.Kind), Is.EqualTo([UpdateKind.Fresh, UpdateKind.Fresh, UpdateKind.Duplicate]));
        Assert.That(updates.Select(update => update.Alerts.Single().IsListed), Is.EqualTo([true, true, false]));
    }

    [TestCase(Warning)]
    [TestCase(Advisory)]
    public void Waters_that_only_a_call_named_end_when_the_bulletin_leaves_them_out(Level level)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(Call(0, Warning, zones: "CAZ006,CAZ530,PZZ530"), confirmed: true);
        tracker.Observe(At(5, Set(level, Zone)));
        Assert.That(tracker.Levels.Keys.Select(zone => $"{zone}"), Is.EquivalentTo([Zone, "CAZ530"]));
    }

    [Test]
    public void Waters_stay_when_a_bulletin_has_listed_them_or_when_the_bulletin_is_late()
    {
        static int ZonesAfter(params Bulletin[] run)
        {
            var tracker = new EventTracker(Shift.Shipped.Atlas);
            run.ToList().ForEach(bulletin => tracker.Observe(bulletin, confirmed: true));
            return tracker.Levels.Count;
        }

        var call = Call(30, Warning, zones: "CAZ006,PZZ530");
        Assert.That(ZonesAfter(At(0, Set(Warning, "PZZ530")), call, At(35, Set(Warning, Zone))), Is.EqualTo(2));
        Assert.That(ZonesAfter(call, At(0, Set(Advisory, Zone))), Is.EqualTo(2));
    }

    [TestCase(Mode.Live, true)]
    [TestCase(Mode.Uncertain, false)]
    public void Only_a_bulletin_that_counts_gives_its_facts_to_the_zones_of_a_call(Mode mode, bool hasFacts)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(Call(3, Warning, zones: "CAZ006,CAZ530"), confirmed: true);
        tracker.Observe(At(0, Set(Warning, Zone)).In(mode));

        var onlyCalled = tracker.Observe(Sample.Information(5)).Alerts.Single(alert => $"{alert.Zone}" == "CAZ530");
        Assert.That(onlyCalled.SameQuake.Quake!.Magnitude, Is.EqualTo(hasFacts ? OffEureka.Magnitude : null));
    }
}
