using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>A policy compiled to rules. Every decision of the product is made here. Safe to use from several threads.</summary>
internal sealed class Decider
{
    private readonly RuleNetwork network;
    private readonly List<Finding> findings;
    private readonly int[] slots;

    public Decider(Policy policy, Lifetime lifetime = Lifetime.Brief)
    {
        Policy = policy;
        findings = [.. policy.Rules.SelectMany(rule => rule.Duties.Select(duty => new Finding(rule, duty)))];
        var conditions = findings.ConvertAll(finding => finding.Duty.Guard == Condition.Always
            ? finding.Rule.Applies
            : new NamedCondition(NamedKind.Rule, finding.Rule.Name, Condition.All(finding.Rule.Applies, finding.Duty.Guard)));
        network = new RuleNetwork(conditions, lifetime);
        slots = [.. conditions.Select(network.SlotOf)];
        Tests = [.. Condition.Within(conditions).OfType<FactTest>()];
    }

    public Policy Policy { get; }

    /// <summary>Every test of a fact on which some duty depends.</summary>
    public IReadOnlyList<FactTest> Tests { get; }

    public Decision Decide(Situation situation)
    {
        var truths = network.Evaluate(situation);
        List<Finding> holding = [], pending = [];
        for (var index = 0; index < slots.Length; index++)
        {
            if (truths[slots[index]] is var truth and not Truth.False)
            {
                (truth == Truth.True ? holding : pending).Add(findings[index]);
            }
        }

        return new Decision(situation, holding, pending);
    }
}
