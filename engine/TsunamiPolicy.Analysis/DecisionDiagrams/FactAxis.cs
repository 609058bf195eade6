namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>The values of a fact, cut into classes that no condition tells apart. The most ordinary class comes first.</summary>
internal abstract class FactAxis
{
    /// <summary>One value from each class.</summary>
    public abstract IReadOnlyList<Situation> Samples { get; }

    public int Count => Samples.Count;

    /// <summary>The classes in which a test of this axis holds.</summary>
    public virtual bool[] Where(Condition test) => [.. Samples.Select(sample => ((FactTest)test).Passes(sample) == true)];

    /// <summary>As many of the free classes as one phrase can take in along with the seed.</summary>
    public virtual bool[] Widen(int seed, bool[] free) => free;

    /// <summary>A short condition that holds in every needed class and only in free ones.</summary>
    public abstract Condition Phrase(bool[] needed, bool[] free);
}

internal sealed class ChoiceAxis : FactAxis
{
    private readonly Name? anyOther;

    /// <param name="versions">The fact as each policy declares it.</param>
    /// <param name="offices">For a fact that names an office: the ids that matter. One more class stands for all the rest.</param>
    public ChoiceAxis(IReadOnlyList<ChoiceFact> versions, IEnumerable<Name> offices)
    {
        Fact = versions[^1];
        var values = versions.Select(fact => fact.Default).OfType<Name>().Concat(versions.SelectMany(fact => fact.Values)).Distinct()
            .ToList();
        if (Fact.NamesOffice)
        {
            values = [.. values.Union(offices)];
            anyOther = Enumerable.Range(0, int.MaxValue).Select(number => new Name($"OTHER{number:#}"))
                .First(name => !values.Contains(name));
            values.Add(anyOther);
        }

        Values = values;
        Samples = values.ConvertAll(value => Situation.Unknown.With(Fact, value));
    }

    public ChoiceFact Fact { get; }

    public IReadOnlyList<Name> Values { get; }

    public override IReadOnlyList<Situation> Samples { get; }

    public override Condition Phrase(bool[] needed, bool[] free)
    {
        Name[] wanted = [.. Values.Where((_, index) => needed[index])], barred = [.. Values.Where((_, index) => !free[index])];
        var byExclusion = anyOther is null ? barred.Length < wanted.Length : wanted.Contains(anyOther);
        return barred.Length == 0 ? Condition.Always : byExclusion ? Condition.Not(Fact.Is(barred)) : Fact.Is(wanted);
    }
}

internal sealed class NumberAxis : FactAxis
{
    private readonly NumberFact fact;

    public NumberAxis(NumberFact fact, IEnumerable<RangeTest> tests)
    {
        this.fact = fact;
        Bands = Cut(fact, tests);
        Samples = [.. Bands.Select((band, index) => Situation.Unknown.WithSteps(fact, index == 0 ? band.Highest : band.Lowest))];
    }

    public IReadOnlyList<(int Lowest, int Highest)> Bands { get; }

    public override IReadOnlyList<Situation> Samples { get; }

    /// <summary>The runs of steps that none of the tests splits, rising.</summary>
    public static IReadOnlyList<(int Lowest, int Highest)> Cut(NumberFact fact, IEnumerable<RangeTest> tests)
    {
        var starts = tests.Where(test => test.Fact.Equals(fact)).SelectMany(test => (int[])[test.Lowest, test.Highest + 1])
            .Concat([fact.LowestStep, fact.HighestStep + 1]).Distinct().Order().ToList();
        return [.. starts.Zip(starts.Skip(1), (start, next) => (start, next - 1))];
    }

    public override bool[] Widen(int seed, bool[] free)
    {
        var below = Array.LastIndexOf(free, false, seed);
        var above = Array.IndexOf(free, false, seed);
        return [.. free.Select((_, index) => index > below && (above < 0 || index < above))];
    }

    public override Condition Phrase(bool[] needed, bool[] free)
    {
        var range = new RangeTest(fact, Bands[Array.IndexOf(needed, true)].Lowest, Bands[Array.LastIndexOf(needed, true)].Highest);

        // Authors write "> 100 km" and "< 20 seconds", not ">= 101 km" and "<= 19 seconds".
        return (range.IsOpenBelow, range.IsOpenAbove) switch
        {
            (true, true) => Condition.Always,
            (false, true) when fact.Units.Count > 0 && range.Lowest % 10 == 1 =>
                Condition.Not(new RangeTest(fact, fact.LowestStep, range.Lowest - 1)),
            (true, false) when range.Highest % 10 == 9 => Condition.Not(new RangeTest(fact, range.Highest + 1, fact.HighestStep)),
            _ => range,
        };
    }
}
