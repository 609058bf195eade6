namespace TsunamiPolicy.Analysis.Proving;

/// <summary>That every live alert is answered, and that every guarantee holds.</summary>
internal static class Promises
{
    private static readonly Condition LiveAlert =
        Condition.All(Facts.Occasion.Is(Occasion.Alert), Facts.Mode.Is(Mode.Live, Mode.Uncertain));

    public static IEnumerable<Flaw> In(Prover prover) =>
        Unanswered(prover).Concat(prover.Policy.Guarantees.Select(guarantee => Check(prover, guarantee)).OfType<Flaw>());

    private static IEnumerable<Flaw> Unanswered(Prover prover)
    {
        // A file that is only included leaves the answers to those that include it.
        if (prover.Policy.Effective is null)
        {
            return [];
        }

        var (space, accepted) = (prover.Space, prover.Policy.AcceptedGaps);
        var broadcasts = prover.Duties.All.Where(duty => duty.Directive is Directive.Broadcast).ToList();
        var gap = prover.Where(LiveAlert) - space.Any(broadcasts.Where(duty => !duty.Rule.IsFallback).Select(duty => duty.Region));
        var open = gap - space.Any(accepted.Select(each => space.Of(each.When)));
        var needless = prover.NeedlessAcceptances(accepted, gap);
        if (open.IsEmpty)
        {
            return needless;
        }

        var point = space.PointIn(open);
        var notices =
            prover.Duties.All.Where(duty => duty is { Rule.IsFallback: true, Directive: Directive.Notice } && duty.Region.Contains(point));
        const string Help = "add a rule that says what to broadcast or, if the source is silent, write under the policy's heading:\n"
            + "accept gap when ... because \"...\"";
        return needless.Prepend(prover.Show(
            Diagnostic.Error(4002, prover.Policy.Basis.Place, "no rule says what to broadcast for a live alert", Help),
            [],
            open,
            broadcasts.Concat(notices).Select(duty => duty.When),
            ["broadcast", .. notices.Select(duty => $"no {duty.Directive}")],
            space.Of(LiveAlert)));
    }

    private static Flaw? Check(Prover prover, Guarantee guarantee)
    {
        var scope = prover.Where(guarantee.When);
        if (scope.IsEmpty && prover.Policy.Declares(guarantee.Basis.Place))
        {
            var vacuous = $"guarantee '{guarantee.Name}' promises nothing, since its condition never holds";
            return new Flaw(Diagnostic.Warning(4011, guarantee.Basis.Place, vacuous, "mend its condition"), [guarantee.Name]);
        }

        var firmness = guarantee.Strength ?? (guarantee.IsNever ? Strength.May : Strength.Should);
        var (matched, duties) = prover.Duties.Matching(guarantee.Pattern, firmness);
        var broken = guarantee.IsNever ? scope & matched : scope - matched;
        if (broken.IsEmpty)
        {
            return null;
        }

        var point = prover.Space.PointIn(broken);
        var held = duties.Where(duty => duty.Region.Contains(point));
        var kin = prover.Duties.All.Where(duty => duty.Directive.GetType() == guarantee.Pattern.GetType()).ToList();
        var culprits = (guarantee.IsNever ? duties : kin.Where(duty => duty.Directive.Subject == guarantee.Pattern.Subject))
            .Where(duty => duty.Region.Meets(broken))
            .ToList();
        var message = guarantee.IsNever
            ? $"guarantee '{guarantee.Name}' is broken by {Prover.Named(culprits)}"
            : $"guarantee '{guarantee.Name}' is broken: no rule says '{firmness.Words()} {guarantee.Pattern}'";
        var expected = !guarantee.IsNever ? $"{(guarantee.Strength ?? Strength.Must).Words()} {guarantee.Pattern}"
            : guarantee.Strength is null ? $"no {guarantee.Pattern}"
            : $"no {held.MinBy(duty => duty.Strength.Softness())!.Strength.Words()} {guarantee.Pattern}";
        var place = prover.Nearest([.. culprits.Select(duty => duty.Duty.Place), guarantee.Basis.Place, prover.Policy.Basis.Place]);
        return prover.Show(
            Diagnostic.Error(4007, place, message, $"it promises: {guarantee}. This example fails until it holds:"),
            [guarantee.Name, .. culprits.Select(duty => duty.Rule.Name)],
            broken,
            [guarantee.When, .. kin.Select(duty => duty.When)],
            [expected]);
    }
}
