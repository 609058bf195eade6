using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis;

/// <summary>A duty, and the possible situations in which it holds.</summary>
internal sealed record PlacedDuty(Rule Rule, Duty Duty, Condition When, SituationSet SituationSet)
{
    public Directive Directive => Duty.Directive;

    public Strength Strength => Duty.Strength;
}

/// <summary>Where each duty of a policy holds.</summary>
internal sealed class DutyMap
{
    private readonly SituationSpace space;
    private readonly ILookup<Type, IGrouping<Subject, PlacedDuty>> byKind;

    public DutyMap(Policy policy, SituationSpace space)
        : this([.. Place(policy, space)], space)
    {
    }

    public DutyMap(IReadOnlyList<PlacedDuty> duties, SituationSpace space)
    {
        this.space = space;
        All = duties;
        BySubject = All.ToLookup(duty => duty.Directive.Subject);
        byKind = BySubject.ToLookup(same => same.First().Directive.GetType());
    }

    public IReadOnlyList<PlacedDuty> All { get; }

    public ILookup<Subject, PlacedDuty> BySubject { get; }

    /// <summary>Where the merged directives match the pattern, and the duties that have a part in that.</summary>
    /// <param name="firmness">At least this firm. May takes in every duty that is not a prohibition.</param>
    public (SituationSet SituationSet, IReadOnlyList<PlacedDuty> Duties) Matching(Directive pattern, Strength firmness)
    {
        var situationSet = space.Nowhere;
        List<PlacedDuty> involved = [];
        var pieces = firmness.Forbids() ? [pattern] : pattern.Pieces();
        foreach (var subject in byKind[pattern.GetType()])
        {
            space.Budget.Spend(1);
            var duties = subject.Where(duty => duty.Strength.Forbids() == firmness.Forbids()).ToList();
            if (!pieces.All(piece => duties.Exists(duty => piece.Matches(duty.Directive, Mode.Live))))
            {
                continue;
            }

            // Directives that clash never merge, so each script and code stands alone.
            foreach (var mergeable in duties.GroupBy(Identity))
            {
                var firm = space.Any(mergeable.Where(duty => duty.Strength.IsAsFirmAs(firmness)).Select(duty => duty.SituationSet));
                var found = firm & space.All(pieces.Select(piece => space.Any(mergeable.Select(duty => Where(piece, duty)))));
                situationSet |= found;
                involved.AddRange(mergeable.Where(duty => duty.SituationSet.Meets(found)));
            }
        }

        return (situationSet, involved);
    }

    private static IEnumerable<PlacedDuty> Place(Policy policy, SituationSpace space) =>
        from rule in policy.Rules
        from duty in rule.Duties
        let condition = Condition.All(rule.Applies, duty.Guard)
        select new PlacedDuty(rule, duty, condition, space.Of(condition) & space.Possible);

    private static object? Identity(PlacedDuty duty)
    {
        if (duty.Strength.Forbids())
        {
            return duty.Directive;
        }

        return duty.Directive.Match<object?>(
            broadcast: broadcast => broadcast.Script,
            activate: activate => activate.Untimed,
            soundTone: _ => null,
            issue: _ => null,
            notify: _ => null,
            task: _ => null,
            follow: _ => null,
            alarm: _ => null,
            notice: _ => null,
            post: post => post.Template,
            warn: warn => warn);
    }

    private SituationSet Where(Directive piece, PlacedDuty duty) =>
        duty.SituationSet & space.InModes(mode => piece.Matches(duty.Directive, mode));
}
