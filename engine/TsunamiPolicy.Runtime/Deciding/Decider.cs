using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>A policy compiled to rules. Every decision of the product is made here. Safe to use from several threads.</summary>
internal sealed class Decider
{
    private readonly RuleNetwork network;
    private readonly (Finding Finding, int Slot)[] duties;

    public Decider(Policy policy, Lifetime lifetime = Lifetime.Brief)
    {
        Policy = policy;
        var findings = policy.Rules.SelectMany(rule => rule.Duties.Select(duty => new Finding(rule, duty))).ToList();
        var conditions = findings.ConvertAll(finding => finding.Duty.Guard == Condition.Always
            ? finding.Rule.Applies
            : new NamedCondition(NamedKind.Rule, finding.Rule.Name, Condition.All(finding.Rule.Applies, finding.Duty.Guard)));
        network = new RuleNetwork(conditions, lifetime);
        duties = [.. findings.Select((finding, index) => (finding, network.SlotOf(conditions[index])))];
        Tests = [.. Condition.Within(conditions).OfType<FactTest>()];
    }

    public Policy Policy { get; }

    /// <summary>Every test of a fact on which some duty depends.</summary>
    public IReadOnlyList<FactTest> Tests { get; }

    public Decision Decide(Situation situation)
    {
        var truths = network.Evaluate(situation);
        List<Finding> holding = [], pending = [];
        foreach (var (finding, slot) in duties)
        {
            if (truths[slot] != false)
            {
                (truths[slot] is null ? pending : holding).Add(finding);
            }
        }

        return new Decision(situation, holding, pending);
    }
}
