namespace TsunamiPolicy.Analysis.Proving;

/// <summary>That shaking alone sends a tsunami code only through 'warn', which needs an agreement and a confirmation.</summary>
internal static class FeltCodeProof
{
    private const string Help = "add 'and occasion is alert' to its condition; to let an office warn on shaking, write 'warn under OPTION'";

    private static readonly Condition Felt = Condition.All(Facts.Occasion.Is(Occasion.FeltQuake), Facts.Mode.Is(Mode.Live));

    public static IEnumerable<ProofFinding> In(ProofContext context)
    {
        var asked = context.Duties.All.Where(duty => !duty.Strength.Forbids()).ToList();
        var scripts = asked.Where(duty => duty.Directive is Directive.Broadcast).Select(duty => duty.SituationSet);
        var onAir = context.Where(Felt) & context.Space.Any(scripts);
        var coding = asked.Where(duty => duty.Directive is Directive.Activate { Code.Letters: "TSW" or "TSA" })
            .Where(duty => duty.SituationSet.Meets(onAir));

        // A version that was sealed before this was proved must go on passing.
        var severity = context.Policy.Published is null ? Severity.Error : Severity.Warning;
        foreach (var duty in coding.DistinctBy(duty => duty.Duty.Place))
        {
            var message = $"{ProofContext.Named([duty])} sends a tsunami code on a felt quake, with no agreement or confirmation";
            var diagnostic = Diagnostic.Error(4051, duty.Duty.Place, message, Help) with { Severity = severity };
            yield return new ProofFinding(diagnostic, [duty.Rule.Name]);
        }
    }
}
