using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Desk.Tests.Procedures.DeskUnder;

namespace TsunamiPolicy.Desk.Tests.Procedures;

internal sealed class DeadlineTests
{
    private const string Broadcast = "Broadcast the warning, within 2 minutes";
    private const string Hourly = "Call Region, again every 60 minutes";

    [Test]
    public void A_broadcasts_deadline_is_not_put_off_by_an_update_or_met_by_some_of_its_transmitters()
    {
        using var at = Rules(Rule("prompt", "alert-begins", "must activate TSW with tone within 2 minutes"));
        at.Issue(Level.Warning);
        var due = at.Now.AddMinutes(2);
        at.Issue(Level.Warning);
        at.Release(at.Order("KHB49"));
        Assert.That(at.EventView.Countdowns.Single(each => each.Title == Broadcast).Due, Is.EqualTo(due));
        Assert.That(at.Record(), Is.Empty);

        at.Pass(1.5);
        Assert.That(at.Alarms, Does.Contain($"Overdue: {Broadcast}"));
        at.Release();
        at.Restart();
        Assert.That(at.Record(), Is.EqualTo([$"missed: {Broadcast}"]));
        Assert.That(at.EventView.Countdowns.Select(each => each.Title), Does.Not.Contain(Broadcast));
    }

    [Test]
    public void A_call_comes_round_each_hour_until_the_alert_ends()
    {
        using var at = Rules(Rule("tell", "alert-begins", "must notify region within 15 minutes and again each hour"));
        var key = at.Issue(Level.Warning).Calls[0].Task.Key;
        void Call() => at.Forecaster.Call(at.EventView.DeskEvent.Id, key, wasReached: true);
        at.Release();
        at.HearOnAir();

        at.Pass(14);
        Call();
        at.Pass(59);
        Call();
        at.Pass(61);
        Assert.That(at.Alarms, Does.Contain($"Overdue: {Hourly}"));
        Assert.That(NextStepChooser.Choose(at.EventView, at.Now), Is.TypeOf<NextStep.CatchUp>());
        Call();
        at.Issue(null);
        at.Pass(120);

        Assert.That(at.Record(), Is.EqualTo(["met: Call Region, within 15 minutes", $"met: {Hourly}", $"missed: {Hourly}"]));
        Assert.That(at.EventView.IsToDo(at.EventView.Calls[0]), Is.False);
    }

    [Test]
    public void The_record_says_what_was_done_before_the_release_and_the_release_is_never_held_up()
    {
        using var at = Rules(
            Rule("first", "alert-begins", "must do \"Read it.\" before release", "must notify region, before release")
            + Rule("statement", "alert-begins", "must issue SPS within 5 minutes"));
        var eventView = at.Issue(Level.Warning);

        at.Forecaster.Tick(eventView.DeskEvent.Id, eventView.Checklist[0].Task.Key, isDone: true);
        at.Release();

        string[] expected = ["met: Read it, before release", "met: Issue the SPS, within 5 minutes", "missed: Call Region, before release"];
        Assert.That(at.Record(), Is.EqualTo(expected));
    }
}
