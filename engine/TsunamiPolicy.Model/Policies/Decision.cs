using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Model.Policies;

/// <summary>A duty of a rule that applied.</summary>
internal sealed record AppliedDuty(Rule Rule, Duty Duty);

/// <summary>What a policy says about one situation.</summary>
/// <param name="AppliedDuties">The duties that hold whatever the unknown facts are, in the order of the policy.</param>
/// <param name="Pending">The duties that hang on a fact that is unknown.</param>
internal sealed record Decision(Situation Situation, IReadOnlyList<AppliedDuty> AppliedDuties, IReadOnlyList<AppliedDuty> Pending)
{
    public IReadOnlyList<Ruling> Rulings => field ??= Ruling.From(AppliedDuties);

    /// <summary>What would have to be so for a pending duty to hold.</summary>
    public Condition Awaits(AppliedDuty pending) => Condition.All(pending.Rule.Applies, pending.Duty.Guard).Given(Situation);
}
