using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>
/// That what is always promised is a duty, and not a question, while facts are unknown. What is never promised needs no such proof,
/// since a plan holds and asks only what some answer would give.
/// </summary>
internal static class UnknownFactProof
{
    private const string Help = "give the duty to a rule that does not test the fact, or to one that tests 'is not known'. "
        + "This example fails until then:";

    public static IEnumerable<ProofFinding> In(ProofContext context) => context.Policy.Guarantees
        .Where(guarantee => !guarantee.IsNever)
        .Select(guarantee => Check(context, guarantee))
        .OfType<ProofFinding>();

    private static ProofFinding? Check(ProofContext context, Guarantee guarantee)
    {
        var space = context.Space;
        var firmness = guarantee.Strength ?? Strength.Should;
        var (matched, duties) = context.Duties.Matching(guarantee.Pattern, firmness);
        if (!PlannedDuties.HangOnUnknowns(duties, space))
        {
            return null;
        }

        // Where an answer would break it too, that is the finding.
        var keptByAnswers = space.UnderEveryAnswer(space.Of(guarantee.When) & matched) & space.Reachable();
        var planned = duties.Select(duty => duty.Directive.Subject).Distinct()
            .SelectMany(subject => PlannedDuties.Of([.. context.Duties.BySubject[subject]], context.Policy, space));
        var broken = keptByAnswers - new DutyMap([.. planned], space).Matching(guarantee.Pattern, firmness).SituationSet;
        if (broken.IsEmpty)
        {
            return null;
        }

        var culprits = duties.Where(duty => duty.SituationSet.Meets(broken)).ToList();
        var promised = $"{firmness.Words()} {guarantee.Pattern}";
        var message = $"guarantee '{guarantee.Name}' is broken while a fact is unknown: each answer gives another duty of "
            + $"{ProofContext.Named(culprits)}, so '{promised}' is only a question";
        var place = context.Nearest([guarantee.Note.Place, .. culprits.Select(duty => duty.Duty.Place)]);

        // A version that was sealed before this was proved must go on passing.
        var severity = context.Policy.Published is null ? Severity.Error : Severity.Warning;
        return context.Show(
            Diagnostic.Error(4017, place, message, Help) with { Severity = severity },
            [guarantee.Name, .. culprits.Select(duty => duty.Rule.Name)],
            broken,
            [guarantee.When, .. culprits.Select(duty => duty.When)],
            [guarantee.Strength is null ? $"{guarantee.Pattern}" : promised]);
    }
}
