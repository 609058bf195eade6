namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>Covers a set with a few wide conditions, made of the policies' own facts, areas and terms.</summary>
/// <param name="moreTerms">Words that the policies do not declare.</param>
internal sealed class SetDescriber(SituationSpace space, params IEnumerable<NamedCondition> moreTerms)
{
    private const int MostAlternatives = 16;

    /// <summary>How many letters a term must save to be worth looking up, when it replaces a single clause.</summary>
    private const int WorthATerm = 12;

    private readonly Dictionary<SituationSet, SetDescription> known = [];

    /// <summary>False for a reader who does not know the policy's terms.</summary>
    public bool UsesTerms { get; init; } = true;

    /// <summary>Terms and table results, less any name that the versions define differently.</summary>
    private IReadOnlyList<(Condition Words, SituationSet SituationSet, IReadOnlyList<int> Axes)> Terms => field ??=
    [
        .. space.Policies
            .SelectMany(policy => policy.Terms.Select(term => term.Condition)
                .Concat(policy.Tables.Where(table => !table.IsCriteria).SelectMany(table => table.Results.Values)))
            .Concat(moreTerms)
            .GroupBy(term => term.Name)
            .Where(versions => versions.Select(space.Of).Distinct().Count() == 1)
            .SelectMany(versions => (Condition[])[versions.Last(), Condition.Not(versions.Last())])
            .Select(words => (words, space.Of(words), space.Of(words).Support)),
    ];

    public SetDescription Describe(SituationSet situationSet)
    {
        if (!known.TryGetValue(situationSet, out var description))
        {
            description = Describe(situationSet, space.Everywhere);
            known[situationSet] = description;
        }

        return description;
    }

    /// <param name="among">What the reader already takes for granted. Outside it, the description may say anything.</param>
    public SetDescription Describe(SituationSet situationSet, SituationSet among, int mostAlternatives = MostAlternatives)
    {
        var needed = situationSet & among & space.Possible;
        var allowed = situationSet | !(among & space.Possible);
        var axes = allowed.Support;
        List<Condition> alternatives = [];
        var left = needed;
        while (!left.IsEmpty && alternatives.Count < mostAlternatives)
        {
            var clauses = Grow(space.PointIn(left), axes, needed, !allowed);
            alternatives.Add(Condition.All(UseTerms(clauses, needed, allowed).Select(each => each.Words)));
            left -= space.Of(alternatives[^1]);
        }

        foreach (var each in alternatives.ToList())
        {
            if ((space.Of(each) & needed).IsWithin(space.Any(alternatives.Where(other => other != each).Select(space.Of))))
            {
                alternatives.Remove(each);
            }
        }

        return new SetDescription(alternatives, left.IsEmpty);
    }

    /// <summary>Starts from one point, lets go of every axis that does not matter, and widens the rest.</summary>
    private List<Clause> Grow(int[] point, IReadOnlyList<int> axes, SituationSet needed, SituationSet barred)
    {
        var bounds = new bool[]?[point.Length];
        bool[] Free(int axis) => Array.ConvertAll(space.Project(barred, axis, bounds), occurs => !occurs);
        bool[] Needed(int axis, bool[] within) =>
            [.. space.Project(needed, axis, bounds).Select((occurs, index) => occurs && within[index])];

        foreach (var axis in axes)
        {
            bounds[axis] = [.. Enumerable.Range(0, space.Axes[axis].Count).Select(index => index == point[axis])];
        }

        foreach (var axis in axes.Reverse().Where(axis => !Free(axis).Contains(false)))
        {
            bounds[axis] = null;
        }

        var kept = axes.Where(axis => bounds[axis] is not null).ToList();
        foreach (var axis in kept)
        {
            bounds[axis] = Needed(axis, space.Axes[axis].Widen(point[axis], Free(axis)));
        }

        return kept.ConvertAll(axis =>
        {
            var words = space.Axes[axis].Phrase(Needed(axis, bounds[axis]!), Free(axis));
            bounds[axis] = space.Project(space.Of(words), axis);
            return new Clause(words, axis, IsTerm: false);
        });
    }

    private List<Clause> UseTerms(List<Clause> clauses, SituationSet needed, SituationSet allowed)
    {
        SituationSet Extent(IEnumerable<Clause> some) => space.All(some.Select(clause => space.Of(clause.Words)));
        static int Length(IEnumerable<Clause> some) => some.Sum(clause => $"{clause.Words} and ".Length);

        var covered = Extent(clauses) & needed;
        var point = space.PointIn(covered);
        var (best, bestGain) = (clauses, 0);
        foreach (var (words, situationSet, axes) in UsesTerms ? Terms : [])
        {
            var replaceable = clauses.FindAll(clause => !clause.IsTerm && axes.Contains(clause.Axis));
            if (replaceable.Count == 0 || !situationSet.Contains(point) || !covered.IsWithin(situationSet))
            {
                continue;
            }

            List<Clause> trial = [.. clauses, new(words, axes[^1], IsTerm: true)];
            foreach (var clause in replaceable.Where(clause => Extent(trial.Except([clause])).IsWithin(allowed)))
            {
                trial.Remove(clause);
            }

            if (trial.Count > clauses.Count)
            {
                continue;
            }

            var isWider = Extent(trial).Meets(needed - covered);
            var saved = Length(clauses) - Length(trial);
            var gain = words switch
            {
                _ when isWider => 1000 + saved,
                Negation when trial.Count >= clauses.Count => 0,
                _ => saved - WorthATerm,
            };
            if (gain > bestGain)
            {
                (best, bestGain) = (trial, gain);
            }
        }

        return bestGain > 0 ? UseTerms(best, needed, allowed) : [.. clauses.OrderBy(clause => clause.Axis)];
    }

    private sealed record Clause(Condition Words, int Axis, bool IsTerm);
}
