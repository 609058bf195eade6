namespace TsunamiPolicy.Model.Policies;

/// <summary>One directive, from all the rules that ask for it.</summary>
internal sealed record Ruling(Strength Strength, Directive Directive, IReadOnlyList<Rule> Rules)
{
    public IReadOnlyList<Citation> Cite => [.. Rules.SelectMany(rule => rule.Note.Cite).Distinct()];

    /// <summary>Duties that agree become one ruling with the firmest strength. Those that clash stay apart, the firmest first.</summary>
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
                var index = rulings.FindIndex(first, ruling => CanJoin(ruling.Directive, duty.Directive, forbids));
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

    private static bool CanJoin(Directive one, Directive other, bool areForbidden) =>
        areForbidden ? one == other : one.Merge(other) is not null;

    private sealed record Side(Subject Subject, bool Forbids);
}
