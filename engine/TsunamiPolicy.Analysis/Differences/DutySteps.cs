using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>One subject's rulings turning into others.</summary>
internal sealed record DutyStep(SituationSet SituationSet, SubjectRulings Was, SubjectRulings Now, bool Weakens);

/// <summary>Where the duties of two versions differ, one subject at a time, and whether anything is lost there.</summary>
internal sealed class DutySteps(DutyView before, DutyView after, SituationSpace space)
{
    public IEnumerable<Subject> Subjects => after.All.Concat(before.All).Select(duty => duty.Directive.Subject).Distinct();

    public List<DutyStep> Of(Subject subject)
    {
        List<PlacedDuty> earlier = [.. before.BySubject[subject]], later = [.. after.BySubject[subject]];
        var steps = Between(earlier, later, Replaced).ToList();
        if (steps.Count == 0 || !PlannedDuties.HangOnUnknowns([.. earlier, .. later], space))
        {
            return steps;
        }

        // While a fact is unknown, a plan can differ in a way of its own: a duty turns into a question, or back.
        var differing = steps.GroupBy(step => (step.Was, step.Now)).Select(SituationsOf);
        var untold = space.Reachable() - space.Any(differing.Select(situations => space.UnderEveryAnswer(situations)));
        var whileUnknown = Between(before.Planned(subject, untold), after.Planned(subject, untold), ReplacedWhileUnknown);
        var alike = steps.Concat(whileUnknown).GroupBy(step => (step.Was, step.Now, step.Weakens));
        return [.. alike.Select(same => same.First() with { SituationSet = SituationsOf(same) })];
    }

    private SituationSet SituationsOf(IEnumerable<DutyStep> steps) => space.Any(steps.Select(step => step.SituationSet));

    private IEnumerable<DutyStep> Between(List<PlacedDuty> earlier, List<PlacedDuty> later, Func<Ruling, SituationSet> replaced)
    {
        var suspect = Suspect(earlier, later);
        if (suspect.IsEmpty)
        {
            return [];
        }

        return
            from was in SubjectRulings.Split(suspect, earlier, space)
            from now in SubjectRulings.Split(was.Value, later, space)
            where !was.Key.Equals(now.Key)
            from step in Judged(now.Value, was.Key, now.Key, replaced)
            where !step.SituationSet.IsEmpty
            select step;
    }

    // Outcomes can only differ where some duty holds in one version and not in the other.
    private SituationSet Suspect(List<PlacedDuty> earlier, List<PlacedDuty> later)
    {
        var was = Gather(earlier);
        var now = Gather(later);
        return space.Any(
            from key in was.Keys.Union(now.Keys)
            let one = was.GetValueOrDefault(key, space.Nowhere)
            let other = now.GetValueOrDefault(key, space.Nowhere)
            select (one - other) | (other - one));
    }

    private Dictionary<(Strength, Directive), SituationSet> Gather(IEnumerable<PlacedDuty> duties) => duties
        .GroupBy(duty => (duty.Strength, duty.Directive))
        .ToDictionary(same => same.Key, same => space.Any(same.Select(duty => duty.SituationSet)));

    private DutyStep[] Judged(SituationSet situations, SubjectRulings was, SubjectRulings now, Func<Ruling, SituationSet> replaced)
    {
        var harmless = space.All(was.NotKeptBy(now).Select(replaced));
        return
        [
            new DutyStep(situations - harmless, was, now, Weakens: true),
            new DutyStep(situations & harmless, was, now, Weakens: false),
        ];
    }

    /// <summary>Where a ruling that is gone is no loss, because of what the later version asks in its place.</summary>
    private SituationSet Replaced(Ruling gone)
    {
        if (!gone.Strength.Forbids())
        {
            return space.Any(after.All.Where(duty => Rewords(duty, gone)).Select(duty => duty.SituationSet));
        }

        // Telling people what was once kept from them loses nothing. Any other 'must not' is a safeguard, and so is one on a test.
        var isSafeguard = gone.Strength == Strength.MustNot && gone.Directive.Part is not (PlanPart.Script or PlanPart.Call);
        if (isSafeguard)
        {
            return space.Nowhere;
        }

        var asked = after.All.Where(duty => !duty.Strength.Forbids() && gone.Directive.Matches(duty.Directive, Mode.Live));
        return space.Any(asked.Select(duty => duty.SituationSet)) - space.Of(Facts.Occasion.Is(Occasion.Test));
    }

    // A prohibition that now waits for an answer, which may ask for the thing itself, is no more a loss than that answer would be.
    private SituationSet ReplacedWhileUnknown(Ruling gone) =>
        gone.Strength.Forbids()
            ? space.UnderSomeAnswer(Replaced(gone), after.Policy)
            : space.UnderEveryAnswer(Replaced(gone), after.Policy);

    private bool Rewords(PlacedDuty duty, Ruling gone)
    {
        if (gone.Directive is not Directive.Do was || duty.Directive is not Directive.Do now || before.BySubject.Contains(now.Subject))
        {
            return false;
        }

        var keepsItsTime = was.Timing.IsKeptBy(now.Timing);
        return keepsItsTime && duty.Strength.IsAsFirmAs(gone.Strength) && Rewording.IsLikely(was.Text, now.Text);
    }
}
