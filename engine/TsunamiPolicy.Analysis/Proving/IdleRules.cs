using TsunamiPolicy.Analysis.Regions;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>Rules that never apply, and rules without which every plan would be the same.</summary>
internal sealed class IdleRules
{
    private readonly Prover prover;
    private readonly ILookup<Rule, PlacedDuty> dutiesOf;
    private readonly Dictionary<Name, Rule> rules;
    private readonly Dictionary<Claim, Claimants> claims;

    private IdleRules(Prover prover)
    {
        this.prover = prover;
        dutiesOf = prover.Duties.All.ToLookup(duty => duty.Rule);
        rules = prover.Policy.Rules.ToDictionary(rule => rule.Name);
        claims = prover.Duties.All.Where(duty => !duty.Rule.IsFallback && !duty.Region.IsEmpty)
            .SelectMany(duty => ClaimsOf(duty, softerToo: true).Select(claim => (Claim: claim, Duty: duty)))
            .GroupBy(pair => pair.Claim, pair => pair.Duty)
            .ToDictionary(same => same.Key, same => new Claimants([.. same], prover.Space));
    }

    public static IEnumerable<Flaw> In(Prover prover) => new IdleRules(prover).Find();

    // From the last rule up, so that of two twins the first is kept and only the second is reported.
    private IEnumerable<Flaw> Find()
    {
        HashSet<Rule> removed = [];
        foreach (var rule in prover.Policy.Rules.Where(rule => !rule.IsFallback && prover.Policy.Declares(rule.Basis.Place)).Reverse())
        {
            var duties = dutiesOf[rule].Where(duty => !duty.Region.IsEmpty).ToList();
            if (rule.Overrides.Any(name => prover.Where(rule.When).Meets(prover.Space.Of(rules[name].When))))
            {
                continue;
            }

            if (duties.Count == 0)
            {
                yield return Dead(rule);
            }
            else if (StandIns(duties, removed) is { } others)
            {
                removed.Add(rule);
                yield return prover.Show(
                    Diagnostic.Error(4006, rule.Basis.Place, $"rule '{rule.Name}' adds nothing to {Prover.Named(others)}", "remove it, and "
                        + "move its citation to the other. This example passes without it:"),
                    [rule.Name, .. others.Select(duty => duty.Rule.Name)],
                    duties[0].Region,
                    others.Prepend(duties[0]).Select(duty => duty.When),
                    [duties[0].Strength.Forbids() ? $"no {duties[0].Directive}" : $"{duties[0].Directive}"]);
            }
        }
    }

    private Flaw Dead(Rule rule)
    {
        var overriders = prover.Policy.Rules.Where(other => other.Overrides.Contains(rule.Name)).ToList();
        var (cause, help) = prover.Where(rule.When).IsEmpty ? ($"no situation has {rule.When}", "mend its condition, or remove it")
            : overriders.Count > 0
                ? ($"{Words.List(overriders.Select(Prover.Named), "or")} always overrides it", "narrow the other, or remove this one")
            : ("its option gives no code wherever its condition holds", "mend its condition, or remove it");
        return new Flaw(
            Diagnostic.Error(4005, rule.Basis.Place, $"rule '{rule.Name}' never applies: {cause}", help),
            [rule.Name, .. overriders.Select(other => other.Name)]);
    }

    /// <summary>Duties of other rules that together ask for all that these do, or null when there are none such.</summary>
    private List<PlacedDuty>? StandIns(List<PlacedDuty> duties, HashSet<Rule> removed)
    {
        var wanted = duties.SelectMany(duty => ClaimsOf(duty, softerToo: false).Select(claim => (Duty: duty, Claimants: claims[claim])))
            .ToList();
        if (!wanted.TrueForAll(each => each.Duty.Region.IsWithin(each.Claimants.Shared)))
        {
            return null;
        }

        List<PlacedDuty> standIns = [];
        foreach (var (duty, claimants) in wanted)
        {
            var left = duty.Region;
            foreach (var other in claimants.Duties.Where(other => other.Rule != duty.Rule && !removed.Contains(other.Rule)))
            {
                if (left.Meets(other.Region))
                {
                    standIns.Add(other);
                    left -= other.Region;
                }
            }

            if (!left.IsEmpty)
            {
                return null;
            }
        }

        return standIns;
    }

    /// <summary>A merged directive has each detail that any rule gives it, and the firmest strength that any rule gives it.</summary>
    private static IEnumerable<Claim> ClaimsOf(PlacedDuty duty, bool softerToo)
    {
        var strengths = Enum.GetValues<Strength>().Where(each => softerToo ? duty.Strength.IsAsFirmAs(each) : duty.Strength == each);
        if (duty.Strength.Forbids())
        {
            return strengths.Select(strength => new Claim(duty.Directive.Sorted(), strength));
        }

        var bare = duty.Directive switch
        {
            Directive.Broadcast broadcast => new Directive.Broadcast(broadcast.Script, [], null),
            Directive.Issue issue => new Directive.Issue(issue.Product, issue.Template, [], false, false, null),
            Directive.Notify notify => new Directive.Notify(notify.Contact, null, null, []),
            Directive.Do task => new Directive.Do(task.Text),
            Directive.Alarm => new Directive.Alarm([]),
            var whole => whole,
        };
        return strengths.Select(strength => new Claim(bare, strength))
            .Union(duty.Directive.Pieces().Append(bare).Select(piece => new Claim(piece, Strength.May)));
    }

    private sealed record Claim(Directive Piece, Strength Strength);

    private sealed class Claimants
    {
        public Claimants(IReadOnlyList<PlacedDuty> duties, Space space)
        {
            Duties = duties;
            var seen = Shared = space.Nowhere;
            foreach (var duty in duties)
            {
                Shared |= seen & duty.Region;
                seen |= duty.Region;
            }
        }

        public IReadOnlyList<PlacedDuty> Duties { get; }

        /// <summary>Where two or more of them hold.</summary>
        public Region Shared { get; }
    }
}
