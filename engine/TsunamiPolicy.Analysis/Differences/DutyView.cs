using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>A version's duties, as they are or as they would be with some choices made.</summary>
/// <param name="narrow">Turns the situations in which a duty holds into those in which it holds in this view.</param>
internal sealed class DutyView(Policy policy, DutyMap duties, SituationSpace space, Func<SituationSet, SituationSet>? narrow = null)
{
    public Policy Policy => policy;

    public IReadOnlyList<PlacedDuty> All => field ??= Narrowed(duties.All);

    public ILookup<Subject, PlacedDuty> BySubject => field ??= All.ToLookup(duty => duty.Directive.Subject);

    /// <summary>What a plan holds on the subject in these situations, in which some facts may be unknown.</summary>
    public List<PlacedDuty> Planned(Subject subject, SituationSet among) =>
        Narrowed(PlannedDuties.Of([.. duties.BySubject[subject]], policy, space))
            .ConvertAll(duty => duty with { SituationSet = duty.SituationSet & among });

    private List<PlacedDuty> Narrowed(IEnumerable<PlacedDuty> some) =>
        narrow is null ? [.. some] : [.. some.Select(duty => duty with { SituationSet = narrow(duty.SituationSet) })];
}
