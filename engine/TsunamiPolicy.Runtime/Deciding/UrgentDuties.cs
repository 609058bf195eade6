using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>A standing alert's script and code do not wait for an answer: where they may be due, the plan takes them to be.</summary>
internal static class UrgentDuties
{
    public static Condition AlertStands { get; } =
        Condition.All(Facts.Occasion.Is(Occasion.Alert), Condition.Not(Facts.Change.Is(Change.Cancelled)));

    /// <summary>Whether it cannot wait while an alert stands.</summary>
    public static bool IsUrgent(Duty duty) => duty.Directive.Part switch
    {
        PlanPart.Script or PlanPart.Code => !duty.Strength.Forbids(),
        PlanPart.Tone or PlanPart.Product or PlanPart.Call or PlanPart.Task or PlanPart.Notice or PlanPart.Post
            or PlanPart.OwnWarning => false,
    };

    /// <summary>Such a duty is never a question.</summary>
    public static bool CannotWait(Decision decision, AppliedDuty pending) =>
        IsUrgent(pending.Duty) && AlertStands.Given(decision.Situation) == Condition.Always;

    /// <summary>The pending duties that are taken to hold.</summary>
    public static IReadOnlyList<AppliedDuty> AssumedIn(Decision decision) =>
    [
        .. from pending in decision.Pending
           where CannotWait(decision, pending) && !pending.Rule.IsFallback
           where !decision.AppliedDuties.Any(applied => RulesOut(applied.Duty, pending.Duty.Directive))
           select pending,
    ];

    private static bool RulesOut(Duty held, Directive pending) => held.Strength.Forbids()
        ? held.Directive.Matches(pending, Mode.Live)
        : held.Directive.Subject == pending.Subject && held.Directive.Merge(pending) is null;
}
