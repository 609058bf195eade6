using System.Text.RegularExpressions;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>The computer's time of day is set during an event. Each test's journal must also pass an audit.</summary>
internal sealed partial class ClockTests
{
    private const int Days = 24 * 60;

    internal enum Moment
    {
        WhileRunning,
        BeforeRestart,
        WhileStopped,
    }

    [TestCase(-25, Moment.WhileRunning)]
    [TestCase(-25, Moment.WhileStopped)]
    [TestCase(25, Moment.WhileRunning)]
    [TestCase(25, Moment.WhileStopped)]
    [TestCase(-3 * Days, Moment.BeforeRestart)]
    [TestCase(3 * Days, Moment.BeforeRestart)]
    public void An_upgrade_and_a_cancellation_go_out(int minutes, Moment moment)
    {
        using var at = new TestDesk();
        at.Issue(Level.Advisory);
        at.Release();
        SetClock(at, minutes, moment);

        at.Issue(Level.Warning);
        Assert.That(at.Alarms, Does.Contain("Tsunami warning"));
        at.Release(at.Order() with { HasSecondCheck = true });
        var headers = at.Journalled<JournalEvent.Released>()[^1].Broadcasts.SelectMany(sent => sent.Headers);
        Assert.That(headers.Select(header => $"{header.Event}"), Is.Not.Empty.And.All.EqualTo("TSW"));

        SetClock(at, -minutes, moment);
        Assert.That(at.Issue(null).Plan.Broadcasts, Is.Not.Empty.And.All.Property("IsCancellation").True);
    }

    [Test]
    public void A_late_bulletin_stays_late_when_the_clock_is_behind([Values] bool isNumbered)
    {
        using var at = new TestDesk();
        SetClock(at, -120, Moment.WhileRunning);
        var advisory = at.Scenario.Next(Level.Advisory, at.TrueTime);
        at.Wait(10);
        var warning = at.Scenario.Next(Level.Warning, at.TrueTime);

        at.Post(isNumbered ? warning : Number().Replace(warning, ""));
        at.Wait(2);
        at.Post(isNumbered ? advisory : Number().Replace(advisory, ""));

        Assert.That(at.EventView.Arrival.Bulletin!.Number.HasValue, Is.EqualTo(isNumbered));
        Assert.That(at.EventView.Arrival.Standing.Select(alert => alert.Level), Is.Not.Empty.And.All.EqualTo(Level.Warning));
    }

    [TestCase(0, false)]
    [TestCase(-25, true)]
    public void A_misdated_bulletin_makes_no_later_warning_late(int minutes, bool isNumbered)
    {
        using var at = new TestDesk();
        SetClock(at, minutes, Moment.WhileRunning);
        at.Issue(Level.Watch);
        var misdated = at.Scenario.Next(Level.Advisory, at.TrueTime.AddHours(12));
        at.Post(isNumbered ? misdated : Number().Replace(misdated, ""));

        var eventView = at.Issue(Level.Warning);

        Assert.That(eventView.Arrival.Standing.Select(alert => alert.Level), Is.Not.Empty.And.All.EqualTo(Level.Warning));
        Assert.That(MinutesLeft(at, CountdownKind.CenterBulletin), Is.EqualTo(40));
    }

    [Test]
    public void Countdowns_keep_the_time_that_was_left([Values(-25, 25)] int minutes, [Values] Moment moment)
    {
        using var at = new TestDesk("SJU");
        at.Issue(Level.Warning);
        at.Release();
        at.HearOnAir();
        at.Wait(5);

        SetClock(at, minutes, moment);

        Assert.That((MinutesLeft(at, CountdownKind.Statement), MinutesLeft(at, CountdownKind.CenterBulletin)), Is.EqualTo((15, 35)));
        Assert.That(at.Alarms, Is.Empty);
        Assert.That(at.Journalled<JournalEvent.ClockSet>().Single().By.TotalMinutes, Is.EqualTo(minutes));
        at.Wait(15);
        Assert.That(at.Alarms, Is.EqualTo(["First SPS is due"]));
        at.Issue(Level.Warning);
        Assert.That(MinutesLeft(at, CountdownKind.CenterBulletin), Is.EqualTo(40));
    }

    [Test]
    public void After_the_machine_restarts_no_countdown_gains_time_from_a_clock_set_back()
    {
        using var at = new TestDesk("SJU");
        at.Issue(Level.Warning);

        at.Restart(() =>
        {
            at.Folder.Write("clock.json", "left by another start of the machine");
            at.Clock.Error = TimeSpan.FromMinutes(-25);
        });

        Assert.That(MinutesLeft(at, CountdownKind.CenterBulletin), Is.EqualTo(40));
    }

    [Test]
    public void An_alarm_that_was_acknowledged_stays_silent()
    {
        using var at = new TestDesk("SJU");
        at.Issue(Level.Warning);
        at.Wait(21);
        Assert.That(at.Alarms, Does.Contain("First SPS is due"));
        at.Silence();

        SetClock(at, 25, Moment.WhileRunning);

        Assert.That(at.Alarms, Is.Empty);
    }

    [Test]
    public void A_cancellation_that_waits_does_not_lapse_and_keeps_its_time_on_the_air()
    {
        using var at = new TestDesk("JAX");
        at.Issue(Level.Warning);
        at.Release();
        at.Issue(null);

        SetClock(at, 3 * Days, Moment.WhileRunning);
        at.Release(at.Order() with { HasSecondCheck = true });
        var onAir = MinutesLeft(at, CountdownKind.OffAir);
        SetClock(at, -3 * Days, Moment.WhileRunning);

        Assert.That(MinutesLeft(at, CountdownKind.OffAir), Is.Positive.And.EqualTo(onAir));
    }

    [TestCase(-25, "clock is 25 minutes behind")]
    [TestCase(25, "25 minutes late, or this computer's clock is ahead")]
    [TestCase(120, "unless this computer's clock is ahead")]
    public void A_clock_that_disagrees_is_said_before_release_until_it_is_put_right(int minutes, string words)
    {
        using var at = new TestDesk();
        SetClock(at, minutes, Moment.WhileRunning);
        at.Issue(Level.Warning);

        Assert.That(at.Refusal(at.Order()), Does.Contain(words));
        SetClock(at, -minutes, Moment.WhileRunning);
        at.Release();

        Assert.That(at.Outbox("*.wav"), Is.Not.Empty);
    }

    [Test]
    public void A_clock_that_is_set_between_a_bulletin_and_its_release_is_said([Values(-25, 25)] int minutes)
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);

        at.Clock.Error = TimeSpan.FromMinutes(minutes);

        Assert.That(at.Refusal(at.Order()), Does.Contain("25 minutes"));
    }

    [Test]
    public void A_drill_keeps_its_pace([Values(-25, 25)] int minutes)
    {
        using var at = new TestDesk();
        at.Desk.Drills.Start([DrillStep.Watch, DrillStep.Warning], 10, "AB");

        SetClock(at, minutes, Moment.WhileRunning);
        Assert.That(at.Desk.Snapshot.Drill!.Played, Is.EqualTo(1));
        at.Wait(10);
        at.Desk.KeepTime();

        Assert.That(at.Desk.Snapshot.Drill!.Played, Is.EqualTo(2));
    }

    [Test]
    public void The_command_says_when_its_time_of_release_is_before_the_bulletin()
    {
        using var folder = new ScratchFolder();
        var issued = new DateTimeOffset(2030, 3, 4, 18, 0, 0, TimeSpan.Zero);
        var bulletin = folder.Write("warning.txt", new Scenario("MTR").Next(Level.Warning, issued));

        Assert.That(Tsupol.Run("run", bulletin, "--office", "MTR", "--at", "2030-03-04T17:35Z", "--json").Out, Does.Contain("TP5062"));
        Assert.That(Tsupol.Run("run", bulletin, "--office", "MTR", "--at", "2030-03-04T17:58Z", "--json").Out, Does.Not.Contain("TP5062"));
    }

    private static int MinutesLeft(TestDesk at, CountdownKind kind) =>
        (int)(at.EventView.Countdowns.First(countdown => countdown.Kind == kind).Due - at.Now).TotalMinutes;

    private static void SetClock(TestDesk at, int minutes, Moment moment)
    {
        void Set() => at.Clock.Error += TimeSpan.FromMinutes(minutes);

        if (moment == Moment.WhileStopped)
        {
            at.Restart(Set);
            return;
        }

        Set();
        at.Desk.KeepTime();
        if (moment == Moment.BeforeRestart)
        {
            at.Restart();
        }
    }

    [GeneratedRegex(@" Number \d+", RegexOptions.IgnoreCase)]
    private static partial Regex Number();
}
