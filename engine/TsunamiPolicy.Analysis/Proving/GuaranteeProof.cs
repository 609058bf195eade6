namespace TsunamiPolicy.Analysis.Proving;

/// <summary>That every live alert is answered, and that every guarantee holds.</summary>
internal static class GuaranteeProof
{
    private static readonly Condition LiveAlert =
        Condition.All(Facts.Occasion.Is(Occasion.Alert), Facts.Mode.Is(Mode.Live, Mode.Uncertain));

    public static IEnumerable<ProofFinding> In(ProofContext context) =>
        Unanswered(context).Concat(context.Policy.Guarantees.Select(guarantee => Check(context, guarantee)).OfType<ProofFinding>());

    private static IEnumerable<ProofFinding> Unanswered(ProofContext context)
    {
        // A file that is only included leaves the answers to those that include it.
        if (context.Policy.Effective is null)
        {
            return [];
        }

        var (space, accepted) = (context.Space, context.Policy.AcceptedGaps);
        var broadcasts = context.Duties.All.Where(duty => duty.Directive is Directive.Broadcast).ToList();
        var gap = context.Where(LiveAlert) - space.Any(broadcasts.Where(duty => !duty.Rule.IsFallback).Select(duty => duty.SituationSet));
        var open = gap - space.Any(accepted.Select(each => space.Of(each.When)));
        var needless = context.NeedlessAcceptances(accepted, gap);
        if (open.IsEmpty)
        {
            return needless;
        }

        var point = space.PointIn(open);
        var notices = context.Duties.All
            .Where(duty => duty is { Rule.IsFallback: true, Directive: Directive.Notice } && duty.SituationSet.Contains(point));
        const string Help = "add a rule that says what to broadcast or, if the source is silent, write under the policy's heading:\n"
            + "accept gap when ... because \"...\"";
        return needless.Prepend(context.Show(
            Diagnostic.Error(4002, context.Policy.Note.Place, "no rule says what to broadcast for a live alert", Help),
            [],
            open,
            broadcasts.Concat(notices).Select(duty => duty.When),
            ["broadcast", .. notices.Select(duty => $"no {duty.Directive}")],
            space.Of(LiveAlert)));
    }

    private static ProofFinding? Check(ProofContext context, Guarantee guarantee)
    {
        var scope = context.Where(guarantee.When);
        if (scope.IsEmpty && context.Policy.Declares(guarantee.Note.Place))
        {
            var vacuous = $"guarantee '{guarantee.Name}' promises nothing, since its condition never holds";
            return new ProofFinding(Diagnostic.Warning(4011, guarantee.Note.Place, vacuous, "mend its condition"), [guarantee.Name]);
        }

        var firmness = guarantee.Strength ?? (guarantee.IsNever ? Strength.May : Strength.Should);
        var (matched, duties) = context.Duties.Matching(guarantee.Pattern, firmness);
        var broken = guarantee.IsNever ? scope & matched : scope - matched;
        if (broken.IsEmpty)
        {
            return null;
        }

        var point = context.Space.PointIn(broken);
        var held = duties.Where(duty => duty.SituationSet.Contains(point));
        var sameKind = context.Duties.All.Where(duty => duty.Directive.GetType() == guarantee.Pattern.GetType()).ToList();
        var culprits = (guarantee.IsNever ? duties : sameKind.Where(duty => duty.Directive.Subject == guarantee.Pattern.Subject))
            .Where(duty => duty.SituationSet.Meets(broken))
            .ToList();
        var message = guarantee.IsNever
            ? $"guarantee '{guarantee.Name}' is broken by {ProofContext.Named(culprits)}"
            : $"guarantee '{guarantee.Name}' is broken: no rule says '{firmness.Words()} {guarantee.Pattern}'";
        var expected = guarantee switch
        {
            { IsNever: false } => $"{(guarantee.Strength ?? Strength.Must).Words()} {guarantee.Pattern}",
            { Strength: null } => $"no {guarantee.Pattern}",
            _ => $"no {held.MinBy(duty => duty.Strength.Softness())!.Strength.Words()} {guarantee.Pattern}",
        };
        var place = context.Nearest([.. culprits.Select(duty => duty.Duty.Place), guarantee.Note.Place, context.Policy.Note.Place]);
        return context.Show(
            Diagnostic.Error(4007, place, message, $"it promises: {guarantee}. This example fails until it holds:"),
            [guarantee.Name, .. culprits.Select(duty => duty.Rule.Name)],
            broken,
            [guarantee.When, .. sameKind.Select(duty => duty.When)],
            [expected]);
    }
}
