using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>A policy compiled to rules. Every decision of the product is made here. Safe to use from several threads.</summary>
internal sealed class Decider
{
    public const int MostKept = 512;

    private readonly BoundedCache<SituationClass, Decision> kept = new(MostKept);
    private readonly RuleNetwork network;
    private readonly List<AppliedDuty> appliedDuties;
    private readonly int[] slots;

    public Decider(Policy policy)
    {
        Policy = policy;
        appliedDuties = [.. policy.Rules.SelectMany(rule => rule.Duties.Select(duty => new AppliedDuty(rule, duty)))];
        var conditions = appliedDuties.ConvertAll(applied => applied.Duty.Guard == Condition.Always
            ? applied.Rule.Applies
            : new NamedCondition(NamedKind.Rule, applied.Rule.Name, Condition.All(applied.Rule.Applies, applied.Duty.Guard)));
        network = new RuleNetwork(conditions);
        slots = [.. conditions.Select(network.SlotOf)];
    }

    public Policy Policy { get; }

    /// <summary>Every test of a fact on which some duty depends.</summary>
    public IReadOnlyList<FactTest> Tests => network.Tests;

    /// <summary>Runs the rules only for the first situation of each class.</summary>
    public Decision Decide(Situation situation)
    {
        var alike = kept.GetOrAdd(ClassOf(situation), itsClass => Decide(situation, itsClass));
        return new Decision(situation, alike.AppliedDuties, alike.Pending);
    }

    /// <summary>The same decision, without looking for a kept one.</summary>
    public Decision DecideAfresh(Situation situation) => Decide(situation, ClassOf(situation));

    public SituationClass ClassOf(Situation situation) => network.ClassOf(situation);

    private Decision Decide(Situation situation, SituationClass itsClass)
    {
        var truths = network.Evaluate(itsClass);
        List<AppliedDuty> holding = [], pending = [];
        for (var index = 0; index < slots.Length; index++)
        {
            var truth = truths[slots[index]];
            if (truth == Truth.True)
            {
                holding.Add(appliedDuties[index]);
            }
            else if (truth == Truth.Unknown)
            {
                pending.Add(appliedDuties[index]);
            }
        }

        var decision = new Decision(situation, holding, pending);
        return pending.Count == 0 ? decision : Settle(decision, truths);
    }

    private Decision Settle(Decision decision, Truth[] truths)
    {
        var open = new OpenDuties(decision);
        List<AppliedDuty> holding = [];
        for (var index = 0; index < slots.Length; index++)
        {
            var truth = truths[slots[index]];
            if (truth == Truth.True)
            {
                holding.Add(appliedDuties[index]);
            }
            else if (truth == Truth.Unknown && open.SurePartOf(appliedDuties[index]) is { } sure)
            {
                holding.Add(sure);
            }
        }

        return new Decision(decision.Situation, holding, [.. decision.Pending.Where(open.IsQuestion)]);
    }
}
