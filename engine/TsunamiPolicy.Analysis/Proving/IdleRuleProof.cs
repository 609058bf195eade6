using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>Rules that never apply, and rules without which every plan would be the same.</summary>
internal sealed class IdleRuleProof
{
    private readonly ProofContext context;
    private readonly ILookup<Rule, PlacedDuty> dutiesOf;
    private readonly Dictionary<Name, Rule> rules;
    private readonly Dictionary<Claim, Claimants> claims;

    private IdleRuleProof(ProofContext context)
    {
        this.context = context;
        dutiesOf = context.Duties.All.ToLookup(duty => duty.Rule);
        rules = context.Policy.Rules.ToDictionary(rule => rule.Name);
        claims = context.Duties.All.Where(duty => !duty.Rule.IsFallback && !duty.SituationSet.IsEmpty)
            .SelectMany(duty => Claim.MetBy(duty.Duty).Select(claim => (Claim: claim, Duty: duty)))
            .GroupBy(pair => pair.Claim, pair => pair.Duty)
            .ToDictionary(same => same.Key, same => new Claimants([.. same], context.Space));
    }

    public static IEnumerable<ProofFinding> In(ProofContext context) => new IdleRuleProof(context).Find();

    // From the last rule up, so that of two twins the first is kept and only the second is reported.
    private IEnumerable<ProofFinding> Find()
    {
        HashSet<Rule> removed = [];
        foreach (var rule in context.Policy.Rules.Where(rule => !rule.IsFallback && context.Policy.Declares(rule.Note.Place)).Reverse())
        {
            var duties = dutiesOf[rule].Where(duty => !duty.SituationSet.IsEmpty).ToList();
            if (rule.Overrides.Any(name => context.Where(rule.When).Meets(context.Space.Of(rules[name].When))))
            {
                continue;
            }

            if (duties.Count == 0)
            {
                yield return NeverApplies(rule);
            }
            else if (StandIns(duties, removed) is { } others)
            {
                removed.Add(rule);
                const string Help = "remove it, and move its citation to the other. This example passes without it:";
                yield return context.Show(
                    Diagnostic.Error(4006, rule.Note.Place, $"rule '{rule.Name}' adds nothing to {ProofContext.Named(others)}", Help),
                    [rule.Name, .. others.Select(duty => duty.Rule.Name)],
                    duties[0].SituationSet,
                    others.Prepend(duties[0]).Select(duty => duty.When),
                    [duties[0].Strength.Forbids() ? $"no {duties[0].Directive}" : $"{duties[0].Directive}"]);
            }
        }
    }

    private ProofFinding NeverApplies(Rule rule)
    {
        var overriders = context.Policy.Rules.Where(other => other.Overrides.Contains(rule.Name)).ToList();
        var (cause, help) = overriders switch
        {
            _ when context.Where(rule.When).IsEmpty => ($"no situation has {rule.When}", "mend its condition, or remove it"),
            [] when rule.Duties.All(duty => duty.Directive is Directive.Warn) =>
                ("an office can warn only on a felt quake, and only where its option is yes", "mend its condition, or remove it"),
            [] => ("its option gives no code wherever its condition holds", "mend its condition, or remove it"),
            _ => (
                $"{Words.List(overriders.Select(ProofContext.Named), "or")} always overrides it",
                "narrow the other, or remove this one"),
        };
        return new ProofFinding(
            Diagnostic.Error(4005, rule.Note.Place, $"rule '{rule.Name}' never applies: {cause}", help),
            [rule.Name, .. overriders.Select(other => other.Name)]);
    }

    /// <summary>Duties of other rules that together ask for all that these do, or null when there are none such.</summary>
    private List<PlacedDuty>? StandIns(List<PlacedDuty> duties, HashSet<Rule> removed)
    {
        var wanted = duties.SelectMany(duty => Claim.MadeBy(duty.Duty).Select(claim => (Duty: duty, Claimants: claims[claim])))
            .ToList();
        if (!wanted.TrueForAll(each => each.Duty.SituationSet.IsWithin(each.Claimants.Shared)))
        {
            return null;
        }

        List<PlacedDuty> standIns = [];
        foreach (var (duty, claimants) in wanted)
        {
            var left = duty.SituationSet;
            foreach (var other in claimants.Duties.Where(other => other.Rule != duty.Rule && !removed.Contains(other.Rule)))
            {
                if (left.Meets(other.SituationSet))
                {
                    standIns.Add(other);
                    left -= other.SituationSet;
                }
            }

            if (!left.IsEmpty)
            {
                return null;
            }
        }

        return standIns;
    }

    private sealed class Claimants
    {
        public Claimants(IReadOnlyList<PlacedDuty> duties, SituationSpace space)
        {
            Duties = duties;
            Shared = space.Nowhere;
            var seen = space.Nowhere;
            foreach (var duty in duties)
            {
                Shared |= seen & duty.SituationSet;
                seen |= duty.SituationSet;
            }
        }

        public IReadOnlyList<PlacedDuty> Duties { get; }

        /// <summary>Where two or more of them hold.</summary>
        public SituationSet Shared { get; }
    }
}
