using TsunamiPolicy.Analysis.Regions;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>What holds of a policy in every situation and under every allowed setting of its options.</summary>
/// <param name="AcceptedGaps">The gaps that the policy owns up to, for auditors to see.</param>
/// <param name="Scripts">Every radio script that some situation chooses, with a duty that does.</param>
internal sealed record Proof(
    Policy Policy, IReadOnlyList<Flaw> Flaws, IReadOnlyList<AcceptedGap> AcceptedGaps, IReadOnlyList<ScriptUse> Scripts)
{
    public const int MostFlaws = 100;

    /// <exception cref="InputException">The policy is too large to analyse.</exception>
    public static Proof Of(Policy policy)
    {
        var space = new Space(policy);
        var prover = new Prover(policy, space, new DutyMap(policy, space), new Describer(space));
        var flaws = Conflicts.In(prover).Concat(Promises.In(prover)).Concat(TableFlaws.In(prover)).Concat(IdleRules.In(prover))
            .Take(MostFlaws + 1)
            .ToList();
        if (flaws.Count > MostFlaws)
        {
            var more = $"only the first {MostFlaws} findings are shown";
            flaws[^1] = new Flaw(Diagnostic.Error(4012, policy.Basis.Place, more, "mend these, and check again"), []);
        }

        return new Proof(
            policy, flaws, [.. policy.AcceptedGaps, .. policy.Tables.SelectMany(table => table.AcceptedGaps)], ScriptsOf(prover));
    }

    private static List<ScriptUse> ScriptsOf(Prover prover) =>
    [
        .. from duty in prover.Duties.All
           where !duty.Strength.Forbids() && !duty.Region.IsEmpty
           let script = (duty.Directive as Directive.Broadcast)?.Script
           where script is not null
           let chosen = prover.Space.Project(duty.Region, prover.Space.AxisOf(Facts.Office))
           let offices = ((ChoiceAxis)prover.Space.Axes[prover.Space.AxisOf(Facts.Office)]).Values.Where((_, index) => chosen[index])
           select new ScriptUse(script, duty.Rule, duty.Duty, [.. offices]),
    ];
}

/// <param name="Offices">Those at which the duty can hold.</param>
internal sealed record ScriptUse(Name Script, Rule Rule, Duty Duty, IReadOnlyList<Name> Offices);
