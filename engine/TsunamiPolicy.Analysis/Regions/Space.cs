namespace TsunamiPolicy.Analysis.Regions;

/// <summary>Every situation that one policy, or two versions side by side, can tell apart. For one thread at a time.</summary>
internal sealed class Space
{
    private readonly Diagrams diagrams;
    private readonly List<Axis> axes = [];
    private readonly Dictionary<Fact, int> axisOf = [];
    private readonly Dictionary<Condition, Region> regions = [];

    /// <exception cref="InputException">The policies are too large to analyse.</exception>
    public Space(params IReadOnlyList<Policy> policies)
    {
        Policies = policies;
        Budget = new Budget(policies[^1]);
        diagrams = new Diagrams(Budget);

        var conditions = Condition.Within(policies.SelectMany(ConditionsOf));
        var tests = conditions.OfType<FactTest>().ToLookup(test => test.Fact);
        var declared = policies.SelectMany(policy => policy.AllFacts).ToLookup(fact => fact);
        var offices = policies.SelectMany(policy => policy.Offices).Select(Name.Of).Distinct().ToList();
        if (declared.Count > Budget.MostFacts)
        {
            throw Budget.Refusal($"{Budget.MostFacts} facts, questions and options");
        }

        // Facts that are tested together stay together, which keeps the diagrams small.
        foreach (var fact in Facts.BuiltIn.Union(tests.Select(same => same.Key)).Union(declared.Select(same => same.Key)))
        {
            if (fact.Equals(Facts.Longitude))
            {
                axisOf[fact] = axisOf[Facts.Latitude];
                continue;
            }

            axisOf[fact] = axes.Count;
            var named = tests[fact].OfType<ChoiceTest>().SelectMany(test => test.Values);
            axes.Add(fact switch
            {
                ChoiceFact { TellsOf: not null } known => new ChoiceAxis([known], []),
                ChoiceFact =>
                    new ChoiceAxis([.. declared[fact].Cast<ChoiceFact>()], fact.Equals(Facts.Office) ? offices.Concat(named) : named),
                NumberFact number when !EpicenterAxis.Takes(fact) => new NumberAxis(number, tests[fact].Cast<RangeTest>()),
                _ => new EpicenterAxis(policies, BareCoordinates(conditions), Budget),
            });
        }

        Possible = Of(Occasions.Possible) & (offices.Count > 0 ? Of(Facts.Office.Is([.. offices])) : Everywhere);
    }

    public IReadOnlyList<Policy> Policies { get; }

    public Budget Budget { get; }

    public IReadOnlyList<Axis> Axes => axes;

    public Region Nowhere => new(diagrams, Diagrams.Nowhere);

    public Region Everywhere => new(diagrams, Diagrams.Everywhere);

    /// <summary>The situations that can occur at the policies' offices.</summary>
    public Region Possible { get; }

    public int AxisOf(Fact fact) => axisOf[fact];

    public Region Of(Condition condition)
    {
        if (!regions.TryGetValue(condition, out var region))
        {
            regions[condition] = region = condition switch
            {
                FactTest test => On(axisOf[test.Fact], test),
                NamedCondition { Kind: NamedKind.Area } => On(axisOf[Facts.Latitude], condition),
                Negation negation => !Of(negation.Operand),
                AnyOf => Any(condition.Parts.Select(Of)),
                _ => All(condition.Parts.Select(Of)),
            };
        }

        return region;
    }

    public Region On(int axis, bool[] classes) =>
        new(diagrams, diagrams.Make(axis, Array.ConvertAll(classes, inside => inside ? Diagrams.Everywhere : Diagrams.Nowhere)));

    public Region Any(IEnumerable<Region> parts) => Join([.. parts], SetOperation.Either);

    public Region All(IEnumerable<Region> parts) => Join([.. parts], SetOperation.Both);

    public Region InModes(Func<Mode, bool> holds) =>
        On(axisOf[Facts.Mode], [.. Enum.GetValues<Mode>().Select(holds)]);

    /// <param name="bounds">For each other axis, the only classes that count; null where all do.</param>
    public bool[] Project(Region region, int axis, bool[]?[]? bounds = null) =>
        diagrams.Project(region.Id, axis, axes[axis].Count, bounds ?? new bool[axes.Count][]);

    /// <summary>The situations that would be in the region if these facts had these values.</summary>
    public Region Supposing(Region region, IEnumerable<(ChoiceFact Fact, Name Value)> values) => region with
    {
        Id = diagrams.Fix(region.Id, values.ToDictionary(pair => axisOf[pair.Fact], pair => ClassOf(pair.Fact, pair.Value))),
    };

    /// <summary>The most ordinary point of a region that is not empty.</summary>
    public int[] PointIn(Region region) => diagrams.First(region.Id, axes.Count);

    private int ClassOf(ChoiceFact fact, Name value) => Array.IndexOf(axes[axisOf[fact]].Where(fact.Is(value)), true);

    private Region On(int axis, Condition test) => On(axis, axes[axis].Where(test));

    // Halving keeps the diagrams on the way small.
    private Region Join(ReadOnlySpan<Region> parts, SetOperation operation) => parts switch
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
    ];

    private List<RangeTest> BareCoordinates(IReadOnlyList<Condition> conditions)
    {
        var inAreas = Condition.Within(Policies.SelectMany(policy => policy.Areas).Select(area => area.Condition)).ToHashSet();
        return [.. conditions.OfType<RangeTest>().Where(test => EpicenterAxis.Takes(test.Fact) && !inAreas.Contains(test))];
    }
}
