namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>Every situation that one policy, or two versions side by side, can tell apart. For one thread at a time.</summary>
internal sealed class SituationSpace
{
    private readonly DiagramStore diagrams;
    private readonly List<FactAxis> axes = [];
    private readonly Dictionary<Fact, int> axisOf = [];
    private readonly Dictionary<Condition, SituationSet> situationSets = [];

    /// <exception cref="InputException">The policies are too large to analyse.</exception>
    public SituationSpace(params IReadOnlyList<Policy> policies)
    {
        Policies = policies;
        Budget = new AnalysisBudget(policies[^1]);
        diagrams = new DiagramStore(Budget);

        var conditions = Condition.Within(policies.SelectMany(ConditionsOf));
        var tests = conditions.OfType<FactTest>().ToLookup(test => test.Fact);
        // Every axis costs time, and few policies test the later facts.
        bool Matters(Fact fact) => !fact.IsAddedLater || fact.HasDefault || tests.Contains(fact) || tests.Contains(fact.IsKnown);
        var builtIn = Facts.BuiltIn.Where(Matters).ToList();
        var declared = builtIn.Concat(policies.SelectMany(policy => policy.OwnFacts)).ToLookup(fact => fact);
        var offices = policies.SelectMany(policy => policy.Offices).Select(Name.Of).Distinct().ToList();
        if (declared.Count > AnalysisBudget.MostFacts)
        {
            throw Budget.Refusal($"{AnalysisBudget.MostFacts} facts, questions and options");
        }

        // Facts that are tested together stay together, which keeps the diagrams small.
        var facts = builtIn.Union(tests.Select(same => same.Key)).Union(declared.Select(same => same.Key)).ToList();
        MayBeUnknown = facts.FindAll(fact => declared[fact].Any(IsUnknownUntilGiven) && !fact.Equals(Facts.Longitude));
        foreach (var fact in facts.SelectMany(AfterWhetherItIsKnown).Distinct())
        {
            if (fact.Equals(Facts.Longitude))
            {
                axisOf[fact] = axisOf[Facts.Latitude];
                continue;
            }

            axisOf[fact] = axes.Count;
            var named = tests[fact].OfType<ChoiceTest>().SelectMany(test => test.Values);
            axes.Add(fact.Match(
                choice: choice => AxisFor(choice, declared[fact], fact.Equals(Facts.Office) ? offices.Concat(named) : named),
                number: number => AxisFor(number, tests[fact], conditions)));
        }

        Possible = Of(Occasions.Possible) & (offices.Count > 0 ? Of(Facts.Office.Is([.. offices])) : Everywhere);
    }

    public IReadOnlyList<Policy> Policies { get; }

    public AnalysisBudget Budget { get; }

    public IReadOnlyList<FactAxis> Axes => axes;

    /// <summary>Each has an axis that says whether it is known. Latitude stands for the epicenter.</summary>
    public IReadOnlyList<Fact> MayBeUnknown { get; }

    public SituationSet Nowhere => new(diagrams, DiagramStore.Nowhere);

    public SituationSet Everywhere => new(diagrams, DiagramStore.Everywhere);

    /// <summary>The situations that can occur at the policies' offices.</summary>
    public SituationSet Possible { get; }

    public int AxisOf(Fact fact) => axisOf[fact];

    public SituationSet Of(Condition condition)
    {
        if (!situationSets.TryGetValue(condition, out var situationSet))
        {
            situationSet = Build(condition);
            situationSets[condition] = situationSet;
        }

        return situationSet;
    }

    public SituationSet On(int axis, bool[] classes) =>
        new(diagrams, diagrams.Make(axis, Array.ConvertAll(classes, inside => inside ? DiagramStore.Everywhere : DiagramStore.Nowhere)));

    public SituationSet Any(IEnumerable<SituationSet> parts) => Join([.. parts], SetOperation.Either);

    public SituationSet All(IEnumerable<SituationSet> parts) => Join([.. parts], SetOperation.Both);

    public SituationSet InModes(Func<Mode, bool> holds) =>
        On(axisOf[Facts.Mode], [.. Enum.GetValues<Mode>().Select(holds)]);

    /// <param name="bounds">For each other axis, the only classes that count; null where all do.</param>
    public bool[] Project(SituationSet situationSet, int axis, bool[]?[]? bounds = null) =>
        diagrams.Project(situationSet.Id, axis, axes[axis].Count, bounds ?? new bool[axes.Count][]);

    /// <summary>The situations that would be in the set if these facts had these values.</summary>
    public SituationSet Supposing(SituationSet situationSet, IEnumerable<(ChoiceFact Fact, Name Value)> values) => situationSet with
    {
        Id = diagrams.Fix(situationSet.Id, values.ToDictionary(pair => axisOf[pair.Fact], pair => ClassOf(pair.Fact, pair.Value))),
    };

    /// <summary>The situations that would be in the set if the axis were in the class.</summary>
    public SituationSet Supposing(SituationSet situationSet, int axis, int inClass) =>
        situationSet with { Id = diagrams.Fix(situationSet.Id, new Dictionary<int, int> { [axis] = inClass }) };

    /// <summary>The most ordinary point of a set that is not empty.</summary>
    public int[] PointIn(SituationSet situationSet) => diagrams.First(situationSet.Id, axes.Count);

    private static bool IsUnknownUntilGiven(Fact fact) => fact.CanBeGiven && !fact.HasDefault;

    private IEnumerable<Fact> AfterWhetherItIsKnown(Fact fact) => MayBeUnknown.Contains(fact) ? [fact.IsKnown, fact] : [fact];

    private static FactAxis AxisFor(ChoiceFact fact, IEnumerable<Fact> versions, IEnumerable<Name> offices) =>
        fact.TellsOf is null ? new ChoiceAxis([.. versions.Cast<ChoiceFact>()], offices) : new ChoiceAxis([fact], []);

    private FactAxis AxisFor(NumberFact fact, IEnumerable<FactTest> tests, IReadOnlyList<Condition> conditions) =>
        EpicenterAxis.Takes(fact)
            ? new EpicenterAxis(Policies, BareCoordinates(conditions), Budget)
            : new NumberAxis(fact, tests.Cast<RangeTest>());

    private SituationSet Build(Condition condition) => condition.Match(
        test: test => On(axisOf[test.Fact], test),
        named: named => named.Kind == NamedKind.Area ? On(axisOf[Facts.Latitude], named) : Of(named.Body),
        negation: negation => !Of(negation.Operand),
        all: all => All(all.Parts.Select(Of)),
        any: any => Any(any.Parts.Select(Of)));

    private int ClassOf(ChoiceFact fact, Name value) => Array.IndexOf(axes[axisOf[fact]].Where(fact.Is(value)), true);

    private SituationSet On(int axis, Condition test) => On(axis, axes[axis].Where(test));

    // Halving keeps the diagrams on the way small.
    private SituationSet Join(ReadOnlySpan<SituationSet> parts, SetOperation operation) => parts switch
    {
        [] => operation == SetOperation.Both ? Everywhere : Nowhere,
        [var only] => only,
        _ => new(diagrams,
            diagrams.Apply(operation, Join(parts[..(parts.Length / 2)], operation).Id, Join(parts[(parts.Length / 2)..], operation).Id)),
    };

    private static IEnumerable<Condition> ConditionsOf(Policy policy) =>
    [
        .. policy.Rules.SelectMany(rule => rule.Duties.Select(duty => duty.Guard).Prepend(rule.Applies)),
        .. policy.Tables.SelectMany(table => table.Rows.Select(row => row.When).Concat(table.AcceptedGaps.Select(gap => gap.When))),
        .. policy.Terms.Select(term => term.Condition),
        .. policy.AcceptedGaps.Select(gap => gap.When),
        .. policy.Guarantees.Select(guarantee => guarantee.When),
        .. policy.Promises.Select(promise => promise.When),
    ];

    private List<RangeTest> BareCoordinates(IReadOnlyList<Condition> conditions)
    {
        var inAreas = Condition.Within(Policies.SelectMany(policy => policy.Areas).Select(area => area.Condition)).ToHashSet();
        return [.. conditions.OfType<RangeTest>().Where(test => EpicenterAxis.Takes(test.Fact) && !inAreas.Contains(test))];
    }
}
