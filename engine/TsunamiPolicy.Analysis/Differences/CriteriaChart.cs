using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>One area of one version, across the magnitudes.</summary>
/// <param name="Depth">Null where depth makes no difference.</param>
/// <param name="Cells">For each band, the products that the area can get, the most urgent first.</param>
internal sealed record ChartRow(Name Area, Condition? Depth, IReadOnlyList<IReadOnlyList<ExpectedProduct>> Cells);

/// <summary>Magnitude against area under each version, with every question at its assumed answer.</summary>
internal sealed record CriteriaChart(IReadOnlyList<RangeTest> Bands, IReadOnlyList<ChartRow> Before, IReadOnlyList<ChartRow> After)
{
    public static CriteriaChart Of(VersionPair pair, CriteriaChanges criteria)
    {
        var bands = ((NumberAxis)pair.Space.Axes[pair.Space.AxisOf(Facts.Magnitude)]).Bands
            .Select(band => new RangeTest(Facts.Magnitude, band.Lowest, band.Highest))
            .ToList();
        var (before, after) = (Rows(pair.Space, pair.Before, criteria.Before, bands), Rows(pair.Space, pair.After, criteria.After, bands));

        // A bound that matters only once some question is answered would be an idle column.
        var starts = Enumerable.Range(0, bands.Count)
            .Where(band => band == 0 || before.Concat(after).Any(row => !row.Cells[band].SequenceEqual(row.Cells[band - 1])))
            .ToList();
        ChartRow Narrow(ChartRow row) => row with { Cells = starts.ConvertAll(band => row.Cells[band]) };
        return new CriteriaChart(
            [.. starts.Zip(starts.Skip(1).Append(bands.Count), (first, next) =>
                new RangeTest(Facts.Magnitude, bands[first].Lowest, bands[next - 1].Highest))],
            before.ConvertAll(Narrow),
            after.ConvertAll(Narrow));
    }

    private static List<ChartRow> Rows(
        SituationSpace space, Policy policy, IReadOnlyDictionary<ExpectedProduct, SituationSet> products, List<RangeTest> bands)
    {
        var assumed = policy.AllFacts.OfType<ChoiceFact>().Where(fact => fact.Default is not null).Select(fact => (fact, fact.Default!))
            .ToList();
        var usual = products.Select(product => (Product: product.Key, SituationSet: space.Supposing(product.Value, assumed))).ToList();
        var used = Condition.Within(policy.Tables.Where(table => table.IsCriteria).SelectMany(table => table.Results.Values)).ToHashSet();
        var depths = (NumberAxis)space.Axes[space.AxisOf(Facts.Depth)];
        List<ChartRow> rows = [];
        foreach (var area in policy.Areas.Select(area => area.Condition).Where(used.Contains))
        {
            var layers = Enumerable.Range(0, depths.Count).Select(layer =>
            {
                bool[] mask = [.. Enumerable.Range(0, depths.Count).Select(index => index == layer)];
                var depth = depths.Phrase(mask, mask);
                var place = space.Of(area) & space.Of(depth);
                return new ChartRow(area.Name, depth, bands.ConvertAll(band =>
                    usual.Where(each => each.SituationSet.Meets(place & space.Of(band))).Select(each => each.Product).ToList()));
            }).ToList();
            var isEven = layers.TrueForAll(layer => layer.Cells.Zip(layers[0].Cells).All(cells => cells.First.SequenceEqual(cells.Second)));
            rows.AddRange(isEven ? [layers[0] with { Depth = null }] : layers);
        }

        return rows;
    }
}
