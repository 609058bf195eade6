using System.Text;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Desk.Tests.Procedures.DeskUnder;

namespace TsunamiPolicy.Desk.Tests.Procedures;

internal sealed class TimedFactTests
{
    private const string Changed = "The plan has changed with the time";

    [Test]
    public void The_cadence_quickens_when_the_first_wave_is_under_an_hour_away_and_a_restart_keeps_it()
    {
        using var at = Rules(
            Rule("usual", "alert-stands", "must issue SPS, at least every 60 minutes")
            + Rule("near", "alert-stands and time-to-first-wave < 1 hour", "must issue SPS, at least every 15 minutes", "overrides usual"));
        at.Issue(Level.Warning);
        at.Release();
        at.HearOnAir();
        at.Silence();

        at.Pass(20);
        Assert.That(at.EventView.Plan.Products[0].EveryMinutes, Is.EqualTo(60));
        Assert.That(at.Alarms, Is.Empty);

        at.Pass(1);
        at.Restart();
        at.Pass(1);
        Assert.That(at.EventView.Plan.Products[0].EveryMinutes, Is.EqualTo(15));
        Assert.That(at.Alarms, Is.EquivalentTo([Changed, "Next SPS is due"]));
        Assert.That(at.EventView.Waiting, Is.Empty);
        Assert.That(at.Journalled<JournalEvent.TimePassed>().Single().Gained.Single(), Does.Contain("every 15 minutes"));
    }

    [Test]
    public void A_release_sends_the_plan_that_was_shown_and_is_refused_once_time_has_changed_it()
    {
        using var at = Rules(Rule("late", "alert-stands and alert-age >= 10 minutes", "must activate TSW with tone"));
        at.Issue(Level.Warning);
        at.Wait(10);
        var seen = at.Order("KHB49");
        at.Release(seen);
        Assert.That(at.Journalled<JournalEvent.Released>().Single().Broadcasts.SelectMany(sent => sent.Headers), Is.Empty);

        var stale = at.Order();
        at.Pass(0);
        Assert.That(at.Refusal(stale), Does.Contain("nothing was sent"));
    }

    [Test]
    public void A_code_that_falls_due_after_the_release_is_released_again_to_those_that_lack_it()
    {
        using var at = Rules(Rule("tone", "alert-stands and (zone is CAZ530 or alert-age >= 30 minutes)", "must activate TSW with tone"));
        var radio = at.Radio();
        at.Issue(Level.Warning);
        at.Release();
        at.HearOnAir();
        at.Silence();
        var tonedFirst = radio.Listen(at.Now).Where(station => station.Tones > 0).Select(station => station.CallSign).ToList();

        at.Pass(30);
        Assert.That(at.Alarms, Does.Contain("Tsunami warning"));
        Assert.That(NextStepChooser.Choose(at.EventView, at.Now), Is.TypeOf<NextStep.ReleaseToRadio>());
        at.Restart();
        at.Release();
        at.Pass(1);

        var stations = radio.Listen(at.Now);
        Assert.That(tonedFirst, Is.Not.Empty.And.Not.Contain("WZ2504"));
        Assert.That(stations.Select(station => station.Tones), Has.All.Positive);
        Assert.That(stations.Select(station => station.Playing.Count), Has.All.EqualTo(1));
        Assert.That(at.EventView.Waiting, Is.Empty);
    }

    [Test]
    public void Night_is_by_the_offices_own_hours_and_a_tone_that_returns_by_day_is_not_sounded_twice()
    {
        using var at = Rules(
            Rule("day", "alert-stands and not night", "must activate TSW with tone")
            + Rule("wake", "alert-stands and night", "must notify region"),
            "night-hours: 10:30 to 11:00");
        Assert.That(at.Issue(Level.Warning).Calls, Is.Empty);
        at.Release();

        at.Pass(29);
        Assert.That(at.EventView.Calls, Has.Count.EqualTo(1));
        at.Pass(30);
        Assert.That(at.EventView.Waiting, Is.Empty);
        Assert.That(at.Journalled<JournalEvent.TimePassed>().Select(passed => passed.NeedsRelease), Is.EqualTo([false, false]));
    }

    [Test]
    public void The_age_runs_through_later_bulletins_and_begins_again_at_a_new_level()
    {
        using var at = Rules(Rule("old", "alert-stands and alert-age > 1 hour", "must notify region"));
        int? Age(Level level) => at.Issue(level).Plan.Decisions.Single().Situation[Facts.AlertAge];

        Assert.That(Age(Level.Warning), Is.Zero);
        at.Wait(29);
        Assert.That(Age(Level.Warning), Is.EqualTo(30));
        Assert.That(Age(Level.Advisory), Is.Zero);
    }

    [Test]
    public void A_drill_of_an_old_event_counts_from_the_moment_that_its_bulletin_is_played()
    {
        using var at = Rules(Rule("near", "alert-stands and time-to-first-wave < 1 hour", "must notify region"));
        var old = at.Scenario.Next(Level.Warning, at.Now.AddYears(-3));
        at.Desk.Drills.Start([("old.txt", Encoding.UTF8.GetBytes(old))], "AB");

        at.Pass(20);
        Assert.That(at.EventView.Calls, Is.Empty);
        at.Pass(1);
        Assert.That(at.Alarms, Does.Contain($"Drill: {Changed}"));
    }

    [TestCase("question night: yes | no, assume yes\n  about \"it is dark\"\n", "night")]
    [TestCase("option zone: inner | outer, default inner\n", "zone is inner")]
    [TestCase("term alert-age\n  means alert is warning\n", "alert-age")]
    [TestCase("question message-number: first | later, assume first\n  about \"its place\"\n", "message-number is first")]
    public void A_policy_that_has_such_a_name_of_its_own_keeps_its_meaning(string declaration, string condition)
    {
        using var at = Rules(declaration + Rule("group", $"alert-stands and {condition}", "must notify region"));

        var eventView = at.Issue(Level.Warning);

        Assert.That(eventView.Calls, Has.Count.EqualTo(1));
        Assert.That(eventView.Plan.Policy.AllFacts.Select(fact => fact.Name), Is.Unique);
        Assert.That(Proof.Of(eventView.Plan.Policy).Findings, Is.Empty);
    }
}
