namespace TsunamiPolicy.Analysis.DecisionDiagrams;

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
