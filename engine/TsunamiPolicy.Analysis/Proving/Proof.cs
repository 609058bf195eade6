using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>What holds of a policy in every situation and under every allowed setting of its options.</summary>
/// <param name="AcceptedGaps">The gaps that the policy owns up to, for auditors to see.</param>
/// <param name="Scripts">Every radio script that some situation chooses, with a duty that does.</param>
internal sealed record Proof(
    Policy Policy, IReadOnlyList<ProofFinding> Findings, IReadOnlyList<AcceptedGap> AcceptedGaps, IReadOnlyList<ScriptUse> Scripts)
{
    public const int MostFindings = 100;

    /// <exception cref="InputException">The policy is too large to analyse.</exception>
    public static Proof Of(Policy policy) => Of(policy, UnknownFactProof.In);

    /// <summary>With the promises about the words.</summary>
    /// <exception cref="InputException">The policy is too large to analyse.</exception>
    public static Proof Of(TemplateSet templates) => Of(templates.Policy, context =>
        UnknownFactProof.In(context).Concat(FeltCodeProof.In(context)).Concat(PromiseProof.In(context, templates)));

    /// <summary>Without the parts that bar only publication, and never a plan.</summary>
    /// <exception cref="InputException">The policy is too large to analyse.</exception>
    public static Proof ForLoading(Policy policy) => Of(policy, _ => []);

    private static Proof Of(Policy policy, Func<ProofContext, IEnumerable<ProofFinding>> forPublication)
    {
        var space = new SituationSpace(policy);
        var context = new ProofContext(policy, space, new DutyMap(policy, space), new SetDescriber(space));
        var findings = ConflictProof.In(context)
            .Concat(GuaranteeProof.In(context))
            .Concat(TableProof.In(context))
            .Concat(IdleRuleProof.In(context))
            .Concat(forPublication(context))
            .Take(MostFindings + 1)
            .ToList();
        if (findings.Count > MostFindings)
        {
            var more = $"only the first {MostFindings} findings are shown";
            findings[^1] = new ProofFinding(Diagnostic.Error(4012, policy.Note.Place, more, "mend these, and check again"), []);
        }

        return new Proof(
            policy, findings, [.. policy.AcceptedGaps, .. policy.Tables.SelectMany(table => table.AcceptedGaps)], ScriptsOf(context));
    }

    private static List<ScriptUse> ScriptsOf(ProofContext context) =>
    [
        .. from duty in context.Duties.All
           where !duty.Strength.Forbids() && !duty.SituationSet.IsEmpty
           let script = (duty.Directive as Directive.Broadcast)?.Script
           where script is not null
           let chosen = context.Space.Project(duty.SituationSet, context.Space.AxisOf(Facts.Office))
           let offices = ((ChoiceAxis)context.Space.Axes[context.Space.AxisOf(Facts.Office)]).Values.Where((_, index) => chosen[index])
           select new ScriptUse(script, duty.Rule, duty.Duty, [.. offices]),
    ];
}

/// <param name="Offices">Those at which the duty can hold.</param>
internal sealed record ScriptUse(Name Script, Rule Rule, Duty Duty, IReadOnlyList<Name> Offices);
