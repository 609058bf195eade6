using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class CadenceTests
{
    [Test]
    public void Statements_and_the_centers_bulletin_fall_due_across_a_restart()
    {
        using var at = new TestDesk("SJU");
        at.Issue(Level.Warning);
        at.Release();
        at.HearOnAir();
        DateTimeOffset Due(CountdownKind kind) => at.EventView.Countdowns.Single(countdown => countdown.Kind == kind).Due;

        // Halfway to a bulletin that is promised in 40 minutes comes before the policy's 30.
        Assert.That(Due(CountdownKind.Statement), Is.EqualTo(at.Now.AddMinutes(20)));
        at.Restart(() => at.Wait(21));
        Assert.That(at.Alarms, Is.EqualTo(["First SPS is due"]));
        at.Release(new ReleaseOrder(PlanRevision.Of(at.EventView), [], [at.EventView.Edited.Products[0].Key]));
        Assert.That(at.Outbox("*SPS*.txt"), Has.Length.EqualTo(2));
        Assert.That(Due(CountdownKind.Statement), Is.EqualTo(at.Now.AddMinutes(30)));
        at.Restart(() => at.Wait(20));
        Assert.That(at.Alarms, Is.EqualTo(["The center's next bulletin is overdue"]));
    }

    [Test]
    public void A_cancellation_comes_off_the_air_an_hour_after_its_release()
    {
        using var at = new TestDesk("JAX");
        at.Issue(Level.Warning);
        at.Issue(null);
        at.Wait(10);
        at.Release();
        at.HearOnAir();

        at.Restart(() => at.Wait(59));
        Assert.That(at.Alarms, Is.Empty);
        at.Wait(1);
        Assert.That(at.Alarms, Is.EqualTo(["Take the cancellation off the air"]));
        at.Forecaster.TakeOffAir(at.EventView.DeskEvent.Id, at.EventView.DeskEvent.Releases[0].Entry);
        Assert.That(at.EventView.Countdowns, Is.Empty);
    }

    [Test]
    public void A_call_stays_due_through_updates_and_is_due_again_when_the_level_changes()
    {
        using var at = new TestDesk("JAX");
        OpenTask Region() => at.EventView.DeskEvent.Tasks.Single(open => open.Task.Call?.Contact == new Name("sr-roc"));
        var eventId = at.Issue(Level.Warning).DeskEvent.Id;
        at.Release();
        at.Issue(Level.Warning);
        Assert.That((Region().Done, Region().Task.Call!.Phone, $"{Region().Task.Call!.Backup}"),
            Is.EqualTo((default(Signoff), "682-703-3747", "TBW")));

        at.Forecaster.Call(eventId, Region().Task.Key, wasReached: false);
        Assert.That(Region().Done, Is.Null);
        at.Forecaster.Call(eventId, Region().Task.Key, wasReached: true);
        at.Issue(Level.Warning);
        at.Restart();
        Assert.That(Region().Done?.Who, Is.EqualTo("AB"));
        at.Issue(Level.Advisory);
        Assert.That(Region().Done, Is.Null);
    }

    [Test]
    public void A_call_about_another_coast_stays_on_the_desk_through_the_next_bulletin()
    {
        using var at = new TestDesk("JAX");
        var elsewhere = new Scenario("BOX");
        at.Post(elsewhere.Next(Level.Warning, at.Now));
        at.Wait(20);

        at.Post(elsewhere.Next(Level.Warning, at.Now));

        Assert.That(at.EventView.Arrival.Bulletin!.Number, Is.EqualTo(2));
        Assert.That(at.EventView.DeskEvent.Tasks.Select(open => open.Task.Text), Does.Contain("Southern Region Operations Center"));
    }

    [Test]
    public void An_answer_changes_the_plan_and_taking_it_back_undoes_that()
    {
        using var at = new TestDesk("JAX");
        IEnumerable<string> Calls() => at.EventView.DeskEvent.Tasks.Select(open => $"{open.Task.Call?.Contact}");
        var eventId = at.Issue(Level.Warning).DeskEvent.Id;
        var before = at.Order();

        at.Forecaster.Answer(eventId, "off-air", $"{before.Transmitters[0]}");
        Assert.That(Calls(), Does.Contain("pep"));
        Assert.That(at.Refusal(before), Does.Contain("changed"));
        at.Forecaster.Answer(eventId, "off-air", null);
        Assert.That(Calls(), Does.Not.Contain("pep"));
    }

    [Test]
    public void A_felt_quake_gives_drafts_until_the_warning_takes_over_its_event()
    {
        using var at = new TestDesk("SJU");
        var report = new JournalEvent.Felt(Shaking.Intense, 30, null, null, "Ponce", null, IsDrill: false);

        var eventId = at.Forecaster.ReportFelt(report);
        Assert.That(at.EventView.Edited.Products.Select(product => product.Key), Does.Contain("sps-felt-strong"));

        Assert.That(at.Issue(Level.Warning).DeskEvent.Id, Is.EqualTo(eventId));
        Assert.Throws<ActionRefusedException>(() => at.Forecaster.ReportFelt(report));
    }

    [Test]
    public void An_alert_whose_cancellation_never_came_can_be_ended_and_tones_again_if_it_goes_on()
    {
        using var at = new TestDesk("JAX");
        at.Issue(Level.Warning);
        at.Release();

        Assert.Throws<ActionRefusedException>(() => at.Forecaster.Close(PlanRevision.Of(at.EventView), endsAlerts: false));
        at.Forecaster.Close(PlanRevision.Of(at.EventView), endsAlerts: true);

        Assert.That(at.Desk.Snapshot.EventViews, Is.Empty);
        Assert.That(at.Issue(Level.Warning).Plan.Broadcasts[0].Tone, Is.True);
    }
}
