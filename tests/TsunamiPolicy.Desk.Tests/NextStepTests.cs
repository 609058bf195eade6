using System.Reflection;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Web.Duty;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class NextStepTests
{
    [Test]
    public void A_warning_is_released_then_listened_for_and_then_its_calls_are_made()
    {
        using var at = new TestDesk("JAX");
        var eventId = at.Issue(Level.Warning).DeskEvent.Id;
        Assert.That(StepOf(at), Is.EqualTo(new NextStep.ReleaseToRadio(IsDue: true)));

        at.Release();
        var release = at.EventView.DeskEvent.Releases.Single().Entry;
        Assert.That(StepOf(at), Is.EqualTo(new NextStep.ListenOnAir(release)));

        at.Forecaster.ConfirmOnAir(eventId, release, transmitter: null);
        Assert.That(StepOf(at), Is.EqualTo(new NextStep.MakeCall(at.EventView.Calls[0].Task)));

        foreach (var open in at.EventView.DeskEvent.Tasks)
        {
            at.Forecaster.Tick(eventId, open.Task.Key, isDone: true);
        }

        Assert.That(StepOf(at), Is.TypeOf<NextStep.Wait>());
    }

    [Test]
    public void A_bulletin_that_may_be_a_test_is_confirmed_before_it_is_released()
    {
        using var at = new TestDesk();
        at.Post(Scenario.Uncertain(at.Scenario.Next(Level.Warning, at.Now)));
        Assert.That(StepOf(at), Is.EqualTo(new NextStep.Confirm(AsksZones: false)));

        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), zones: null);
        Assert.That(StepOf(at), Is.TypeOf<NextStep.ReleaseToRadio>());
    }

    [Test]
    public void A_felt_quake_points_to_the_alert_that_overtook_it()
    {
        using var at = new TestDesk();
        var felt = at.Forecaster.ReportFelt(new JournalEvent.Felt(Shaking.Intense, 60, null, null, null, null, IsDrill: false));
        at.Wait(90);
        at.Issue(Level.Warning);

        Assert.That(NextStepChooser.Choose(at.Desk.Snapshot.Find(felt)!, at.Now), Is.TypeOf<NextStep.GoToAlert>());
        Assert.That(at.Desk.Snapshot.EventToShow(asked: felt, at.Now)!.DeskEvent.Id, Is.EqualTo(at.EventView.DeskEvent.Id));
    }

    [Test]
    public void Every_kind_of_step_has_words()
    {
        using var at = new TestDesk("JAX");
        var eventView = at.Issue(Level.Warning);
        var countdown = eventView.Countdowns[0];
        NextStep[] steps =
        [
            new NextStep.Confirm(AsksZones: true),
            new NextStep.GoToAlert(),
            new NextStep.GetWholeCopy(),
            new NextStep.ReadThreatAbroad(),
            new NextStep.ReleaseToRadio(IsDue: true),
            new NextStep.MakeCall(eventView.Calls[0].Task),
            new NextStep.SendCorrection(),
            new NextStep.RestoreAlert(),
            new NextStep.BeginOwnWarning(IsDue: true),
            new NextStep.SendPost(eventView.Calls[0].Task),
            new NextStep.CatchUp(countdown with { Task = eventView.Calls[0].Task }),
            new NextStep.FillInDetails(),
            new NextStep.IssueProduct(eventView.Edited.Products[0]),
            new NextStep.TakeOffAir(countdown),
            new NextStep.ListenOnAir(1),
            new NextStep.CheckFeed(countdown),
            new NextStep.AnswerQuestion(),
            new NextStep.ChooseDraft(),
            new NextStep.FinishChecklist(2),
            new NextStep.Wait(),
            new NextStep.CloseEvent(),
        ];

        Assert.That(steps.Select(step => step.GetType()), Is.EquivalentTo(typeof(NextStep).GetNestedTypes(BindingFlags.NonPublic)));
        Assert.That(steps.Select(step => StepPrompt.Of(step, eventView).Title), Has.None.Empty);
    }

    private static NextStep StepOf(TestDesk at) => NextStepChooser.Choose(at.EventView, at.Now);
}
