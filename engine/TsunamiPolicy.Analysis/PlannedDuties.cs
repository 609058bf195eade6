using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis;

/// <summary>What a plan holds while facts are unknown, judged as <see cref="OpenDuties"/> and <see cref="UrgentDuties"/> do.</summary>
internal static class PlannedDuties
{
    public static bool HangOnUnknowns(IEnumerable<PlacedDuty> duties, SituationSpace space) =>
        duties.Any(duty => space.UnknownsOf(space.Of(duty.When)).Count > 0);

    /// <param name="duties">All of the policy's on one subject.</param>
    /// <returns>Duties that merge, in each situation, into the plan's rulings.</returns>
    public static List<PlacedDuty> Of(IReadOnlyList<PlacedDuty> duties, Policy policy, SituationSpace space)
    {
        if (!HangOnUnknowns(duties, space))
        {
            return [.. duties];
        }

        var claims =
            from duty in duties
            from claim in Claim.MetBy(duty.Duty)
            group duty by claim into claimants
            let holds = space.Any(claimants.Select(duty => space.Of(duty.When)))
            select Placed(claimants.Key, claimants.First(), space.UnderEveryAnswer(holds, policy) & space.Possible);
        var assumed =
            from duty in duties
            where UrgentDuties.IsUrgent(duty.Duty) && !duty.Rule.IsFallback
            let mayHold = space.UnderSomeAnswer(space.Of(duty.When), policy)
            select duty with { SituationSet = mayHold & space.Of(UrgentDuties.AlertStands) & space.Possible };
        return WithoutEmptyAlarms([.. claims, .. assumed], space);
    }

    private static PlacedDuty Placed(Claim claim, PlacedDuty claimant, SituationSet situationSet) => claimant with
    {
        Duty = claimant.Duty with { Strength = claim.Strength, Directive = claim.Piece },
        SituationSet = situationSet,
    };

    // Where the answers share no product to alarm, nothing is left of the duty.
    private static List<PlacedDuty> WithoutEmptyAlarms(List<PlacedDuty> duties, SituationSpace space)
    {
        static bool IsEmpty(PlacedDuty duty) => duty.Directive is Directive.Alarm { Products.Count: 0 };

        var named = space.Any(duties.Where(duty => !IsEmpty(duty) && !duty.Strength.Forbids()).Select(duty => duty.SituationSet));
        return duties.ConvertAll(duty => IsEmpty(duty) ? duty with { SituationSet = duty.SituationSet & named } : duty);
    }
}
