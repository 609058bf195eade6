using System.Collections;

namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>Latitude and longitude as one axis, whose classes are the pieces that the areas cut the map into.</summary>
internal sealed class EpicenterAxis : FactAxis
{
    private readonly Dictionary<Condition, bool[]> masks = [];
    private readonly List<(Condition Words, bool[] Mask)> vocabulary = [];

    /// <param name="bareTests">Tests of latitude or longitude that stand outside any area.</param>
    public EpicenterAxis(IReadOnlyList<Policy> policies, IReadOnlyList<RangeTest> bareTests, AnalysisBudget budget)
    {
        var areas = policies.SelectMany(policy => policy.Areas).Select(area => area.Condition).Distinct().ToList();
        List<Condition> shapes = [.. areas, .. bareTests];
        var parts = Condition.Within(shapes);
        var rows = NumberAxis.Cut(Facts.Latitude, parts.OfType<RangeTest>());
        var columns = NumberAxis.Cut(Facts.Longitude, parts.OfType<RangeTest>());
        budget.Spend((long)rows.Count * columns.Count * (parts.Count + 32) / 32);
        var cells = (from row in rows from column in columns select new Cell(row, column)).ToList();

        Dictionary<Condition, BitArray> covered = [];
        foreach (var part in parts)
        {
            covered[part] = part.Match(
                test: test => new BitArray(cells.Select(cell => cell.Passes((RangeTest)test)).ToArray()),
                named: named => covered[named.Body],
                negation: negation => new BitArray(covered[negation.Operand]).Not(),
                all: all => all.Parts.Aggregate(new BitArray(cells.Count, true), (bits, each) => bits.And(covered[each])),
                any: any => any.Parts.Aggregate(new BitArray(cells.Count, false), (bits, each) => bits.Or(covered[each])));
        }

        var pieces = Enumerable.Range(0, cells.Count)
            .GroupBy(cell => string.Concat(shapes.Select(shape => covered[shape][cell] ? '1' : '0')))
            .OrderByDescending(piece => piece.Key, StringComparer.Ordinal)
            .Select(piece => piece.MaxBy(cell => cells[cell].Size))
            .ToList();
        Samples = pieces.ConvertAll(cell => cells[cell].Middle);
        foreach (var shape in shapes)
        {
            masks[shape] = [.. pieces.Select(cell => covered[shape][cell])];
        }

        foreach (var versions in areas.GroupBy(area => area.Name))
        {
            Learn(versions.First(), versions.Last());
        }

        vocabulary.AddRange(bareTests.Select(test => ((Condition)test, masks[test])));
        vocabulary.AddRange([
            .. from entry in vocabulary
               where entry.Words is not NamedCondition { Body: AllOf { Parts: [NamedCondition, NamedCondition] } }
                   || areas.Contains(entry.Words)
               select (Condition.Not(entry.Words), Array.ConvertAll(entry.Mask, inside => !inside)),
        ]);
    }

    public override IReadOnlyList<Situation> Samples { get; }

    public static bool Takes(Fact fact) => fact.Equals(Facts.Latitude) || fact.Equals(Facts.Longitude);

    public override bool[] Where(Condition test) => masks[test];

    public override Condition Phrase(bool[] needed, bool[] free)
    {
        List<Condition> alternatives = [];
        var left = Enumerable.Range(0, Count).Where(piece => needed[piece]).ToList();
        while (left is [var seed, ..])
        {
            List<Condition> clauses = [];
            var taken = Enumerable.Range(0, Count).ToList();
            while (taken.Exists(piece => !free[piece]))
            {
                var (words, mask) = vocabulary.Where(entry => entry.Mask[seed]).MinBy(entry => (
                    taken.Count(piece => entry.Mask[piece] && !free[piece]),
                    !clauses.Exists(clause => AreaOf(clause) == AreaOf(entry.Words)),
                    entry.Words is Negation,
                    -left.Count(piece => entry.Mask[piece])));
                clauses.Add(words);
                taken.RemoveAll(piece => !mask[piece]);
            }

            alternatives.Add(Condition.All(clauses.OrderBy(clause => clause is Negation)));
            left.RemoveAll(taken.Contains);
        }

        return Condition.Any(alternatives);
    }

    // The old and the new of one area read better together than a mix of two areas.
    private static Name? AreaOf(Condition words) => words switch
    {
        NamedCondition { Body: not NamedCondition } area => area.Name,
        { Parts: [var only] } => AreaOf(only),
        _ => null,
    };

    // An area that has moved gets three names. Its plain name stands for the part that both versions share, and is never negated.
    private void Learn(NamedCondition before, NamedCondition after)
    {
        void Add(string name, Condition body, bool[] mask)
        {
            var words = new NamedCondition(NamedKind.Area, new Name(name), body);
            masks[words] = mask;
            vocabulary.Add((words, mask));
        }

        if (masks[before].SequenceEqual(masks[after]))
        {
            vocabulary.Add((after, masks[after]));
            return;
        }

        Add($"{after.Name}", Condition.All(before, after), [.. masks[before].Zip(masks[after], (was, now) => was && now)]);
        Add($"the old {before.Name}", before, masks[before]);
        Add($"the new {after.Name}", after, masks[after]);
    }

    private readonly record struct Cell((int Lowest, int Highest) Row, (int Lowest, int Highest) Column)
    {
        public long Size => (Row.Highest - Row.Lowest + 1L) * (Column.Highest - Column.Lowest + 1);

        public Situation Middle => Situation.Unknown.WithSteps(Facts.Latitude, Round(Row)).WithSteps(Facts.Longitude, Round(Column));

        public bool Passes(RangeTest test) =>
            (test.Fact == Facts.Latitude ? Row : Column).Lowest is var step && step >= test.Lowest && step <= test.Highest;

        private static int Round((int Lowest, int Highest) band) =>
            Math.Clamp((band.Lowest + band.Highest) / 20 * 10, band.Lowest, band.Highest);
    }
}
