using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Desk.Tests.KindCompleteness.Completeness;
using static TsunamiPolicy.Desk.Tests.KindCompleteness.DirectiveSamples;

namespace TsunamiPolicy.Desk.Tests.KindCompleteness;

/// <summary>Follows each kind of directive into the plan, its JSON and the desk.</summary>
internal sealed class DirectivePlanTests
{
    private static readonly Lazy<DeskOutcome> BaselineOutcome = new(() => WarnUnder(Baseline));

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_reaches_the_plan_its_json_and_the_desk(Type kind)
    {
        var part = SampleDuty(Compile(PolicyWith(kind))).Directive.Part;
        var (without, with) = (BaselineOutcome.Value, WarnUnder(PolicyWith(kind), isFelt: part == PlanPart.OwnWarning));

        using (Assert.EnterMultipleScope())
        {
            Require(InPlan(with.Plan, part) != InPlan(without.Plan, part), $"Runtime/Planning/PlanBuilder.cs makes no {part} of it");
            Require(InJson(with.Plan, part) != InJson(without.Plan, part), "Runtime/Output/PlanJson.cs does not write it");
            Require(AtDesk(with, part) != AtDesk(without, part), "the desk leaves it out: see ArrivalPlanner.cs and EditedPlan.cs");
        }
    }

    private static DeskOutcome WarnUnder(string policy, bool isFelt = false)
    {
        using var at = new TestDesk("MTR", policies =>
        {
            policies[PolicyPath] = policy;
            policies["offices/MTR.yaml"] += "\noptions: {agreed: yes}\n";
        });
        if (isFelt)
        {
            at.Forecaster.ReportFelt(new JournalEvent.Felt(Shaking.Intense, 30, null, null, null, null, IsDrill: false));
            return new DeskOutcome(at.EventView.Plan, 0, 0, []);
        }

        var view = at.Issue(Level.Warning);
        at.Release();
        var sent = at.Journalled<JournalEvent.Released>().SelectMany(release => release.Broadcasts);
        return new DeskOutcome(view.Plan, view.Edited.Products.Count, view.DeskEvent.Tasks.Count, [.. sent]);
    }

    private static string InPlan(Plan plan, PlanPart part) => part switch
    {
        PlanPart.Code => string.Concat(plan.Broadcasts.Select(broadcast => broadcast.Eas)),
        PlanPart.Tone => string.Concat(plan.Broadcasts.Select(broadcast => broadcast.Tone)),
        PlanPart.Script => string.Concat(plan.Broadcasts.Select(broadcast => $"{broadcast.Expires} {broadcast.Script.Text}")),
        PlanPart.Product => $"{plan.Products.Count}",
        PlanPart.Call => $"{plan.Calls.Count}",
        PlanPart.Task => $"{plan.Tasks.Count}",
        PlanPart.Notice => $"{plan.Notices.Count}",
        PlanPart.Post => $"{plan.Posts.Count}",
        PlanPart.OwnWarning => $"{plan.OwnWarning?.Agreement}",
    };

    private static string InJson(Plan plan, PlanPart part)
    {
        var json = PlanJson.Of(plan);
        string OfBroadcasts(string field) => string.Concat(json["broadcasts"]!.AsArray().Select(broadcast => broadcast![field]));

        return part switch
        {
            PlanPart.Code => OfBroadcasts("eas"),
            PlanPart.Tone => OfBroadcasts("tone"),
            PlanPart.Script => OfBroadcasts("expires") + OfBroadcasts("text"),
            PlanPart.Product => $"{json["products"]}",
            PlanPart.Call => $"{json["notifications"]}",
            PlanPart.Task => $"{json["tasks"]}",
            PlanPart.Notice => $"{json["notices"]!.AsArray().Count}",
            PlanPart.Post => $"{json["posts"]}",
            PlanPart.OwnWarning => $"{json["own_warning"]}",
        };
    }

    private static string AtDesk(DeskOutcome outcome, PlanPart part) => part switch
    {
        PlanPart.Code => string.Concat(outcome.Sent.SelectMany(sent => sent.Headers)),
        PlanPart.Tone => string.Concat(outcome.Sent.Select(sent => sent.Tone)),
        PlanPart.Script => string.Concat(outcome.Sent.Select(sent => $"{sent.Minutes} {sent.Text}")),
        PlanPart.Product => $"{outcome.Products}",
        PlanPart.Call or PlanPart.Task or PlanPart.Post => $"{outcome.Tasks}",
        PlanPart.OwnWarning => $"{outcome.Plan.OwnWarning?.Agreement}",
        PlanPart.Notice => $"{outcome.Plan.Notices.Count}",
    };

    private sealed record DeskOutcome(Plan Plan, int Products, int Tasks, IReadOnlyList<SentBroadcast> Sent);
}
