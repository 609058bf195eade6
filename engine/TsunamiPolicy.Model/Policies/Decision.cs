using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Model.Policies;

/// <summary>A duty of a rule that applied.</summary>
internal sealed record AppliedDuty(Rule Rule, Duty Duty);

/// <summary>One directive, from all the rules that ask for it.</summary>
internal sealed record Ruling(Strength Strength, Directive Directive, IReadOnlyList<Rule> Rules)
{
    public IReadOnlyList<Citation> Cite => [.. Rules.SelectMany(rule => rule.Note.Cite).Distinct()];

    /// <summary>Findings that agree become one ruling with the firmest strength. Those that clash stay apart, the firmest first.</summary>
    public static IReadOnlyList<Ruling> From(IEnumerable<AppliedDuty> appliedDuties)
    {
        List<Ruling> rulings = [];
        foreach (var group in appliedDuties.GroupBy(applied => new Side(applied.Duty.Directive.Subject, applied.Duty.Strength.Forbids())))
        {
            var first = rulings.Count;
            var forbids = group.Key.Forbids;

            // By name within a strength, so that the order of the file means nothing even to a policy that clashes.
            foreach (var (rule, duty) in group.OrderBy(applied => applied.Duty.Strength.Softness()).ThenBy(applied => applied.Rule.Name))
            {
                var index = rulings.FindIndex(
                    first, ruling => forbids ? ruling.Directive == duty.Directive : ruling.Directive.Merge(duty.Directive) is not null);
                if (index < 0)
                {
                    rulings.Add(new Ruling(duty.Strength, duty.Directive, [rule]));
                }
                else
                {
                    var known = rulings[index];
                    rulings[index] = new Ruling(known.Strength, known.Directive.Merge(duty.Directive)!, [.. known.Rules.Union([rule])]);
                }
            }
        }

        return rulings;
    }

    public override string ToString() => Directive is Directive.Notice ? $"{Directive}" : $"{Strength.Words()} {Directive}";

    private sealed record Side(Subject Subject, bool Forbids);
}

/// <summary>What a policy says about one situation.</summary>
/// <param name="AppliedDuties">The duties that hold, in the order of the policy.</param>
/// <param name="Pending">The duties that hang on a fact that is unknown.</param>
internal sealed record Decision(Situation Situation, IReadOnlyList<AppliedDuty> AppliedDuties, IReadOnlyList<AppliedDuty> Pending)
{
    public IReadOnlyList<Ruling> Rulings => field ??= Ruling.From(AppliedDuties);

    /// <summary>What would have to be so for a pending duty to hold.</summary>
    public Condition Awaits(AppliedDuty pending) => Condition.All(pending.Rule.Applies, pending.Duty.Guard).Given(Situation);
}
