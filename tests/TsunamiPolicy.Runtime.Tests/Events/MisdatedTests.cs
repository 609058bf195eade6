using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>A bulletin that is dated too late would make every later one look stale, and a slow clock must not reorder true ones.</summary>
internal sealed class MisdatedTests
{
    private const string Zone = "CAZ006";

    // The advisory gives minute 60 and is number 2. The warning comes after it.
    [TestCase("A higher number shows it to be misdated", 0, 30, 30, 3, true)]
    [TestCase("A higher number needs no help from the clock", 0, 30, 0, 3, true)]
    [TestCase("Six minutes ahead of the clock is too early", 54, 58, 58, 3, true)]
    [TestCase("Five minutes ahead of the clock is not", 55, 58, 58, 3, false)]
    [TestCase("The same number shows nothing", 0, 30, 30, 2, false)]
    [TestCase("A lower number shows nothing", 0, 30, 30, 1, false)]
    [TestCase("With no number, one that agrees with the clock shows it", 0, 30, 30, null, true)]
    [TestCase("One that is itself ahead of the clock shows nothing", 0, 30, 24, null, false)]
    [TestCase("One issued about when the first came shows it", 0, -5, 1, null, true)]
    [TestCase("One issued before the first came shows nothing", 0, -6, 1, null, false)]
    [TestCase("It shows while the first is still ahead of the clock", 0, 54, 54, null, true)]
    [TestCase("It shows nothing once the clock has caught up", 0, 54, 55, null, false)]
    public void A_warning_with_an_earlier_time_counts_only_if_the_advisory_was_misdated(
        string rule, int advisoryCame, int issued, int came, int? number, bool counts)
    {
        var warning = At(issued, Set(Warning, Zone)) with { Number = number };
        Assert.That(LevelAfter(advisoryCame, warning, came), Is.EqualTo(counts ? Warning : Advisory), rule);
    }

    [Test]
    public void A_misdated_warning_is_ended_by_its_cancellation()
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(At(60, Set(Warning, Zone)) with { Number = null }, received: Start);
        tracker.Observe(At(30, Cancel(Warning, Zone)), received: Start.AddMinutes(30));
        Assert.That(tracker.Levels, Is.Empty);
    }

    [Test]
    public void Under_a_slow_clock_a_bulletin_keeps_its_time_when_a_later_one_comes()
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(At(0, Set(Warning, Zone)), received: Start.AddHours(-1));
        var update = tracker.Observe(At(400, Set(Warning, Zone)), received: Start.AddMinutes(340));
        Assert.That(update.Alerts.Single().Change, Is.EqualTo(Change.New));
    }

    private static Level LevelAfter(int advisoryCame, Bulletin next, int came)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(At(60, Set(Advisory, Zone)) with { Number = 2 }, received: Start.AddMinutes(advisoryCame));
        tracker.Observe(next, received: Start.AddMinutes(came));
        return tracker.Levels.Values.Single();
    }
}
