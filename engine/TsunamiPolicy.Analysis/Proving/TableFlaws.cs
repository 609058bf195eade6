namespace TsunamiPolicy.Analysis.Proving;

/// <summary>That each situation that a table covers is in exactly one row.</summary>
internal static class TableFlaws
{
    public static IEnumerable<Flaw> In(Prover prover) =>
        prover.Policy.Tables.SelectMany(table => Gaps(prover, table).Concat(Rows(prover, table)));

    private static IEnumerable<Flaw> Gaps(Prover prover, Table table)
    {
        var space = prover.Space;
        var gap = prover.Where(table.Covers) - space.Any(table.Rows.Select(row => space.Of(row.When)));
        var open = gap - space.Any(table.AcceptedGaps.Select(each => space.Of(each.When)));
        var needless = prover.NeedlessAcceptances(table.AcceptedGaps, gap);
        const string Help = "add a row or, if the source has none, end the table with: accept gap when ... because \"...\"";
        return open.IsEmpty ? needless : needless.Prepend(prover.Show(
            Diagnostic.Error(4003, table.Basis.Place, $"table '{table.Name}' has no row", Help),
            [table.Name],
            open,
            [table.Covers, .. table.Results.Values],
            [$"that {table.Name} is one of {string.Join(", ", table.Results.Keys)}"],
            space.Of(table.Covers)));
    }

    private static IEnumerable<Flaw> Rows(Prover prover, Table table)
    {
        var above = prover.Space.Nowhere;
        foreach (var (index, row) in table.Rows.Index())
        {
            var region = prover.Where(row.When);
            if (region.IsEmpty && prover.Policy.Declares(row.Place))
            {
                const string Help = "compare its cells with what the table covers";
                yield return new Flaw(
                    Diagnostic.Error(4010, row.Place, $"this row of table '{table.Name}' can never apply", Help), [table.Name]);
            }

            var earlier = region.Meets(above) ? table.Rows.Take(index) : [];
            foreach (var other in earlier.Where(other => region.Meets(prover.Space.Of(other.When))))
            {
                yield return Overlap(prover, table, other, row);
            }

            above |= region;
        }
    }

    private static Flaw Overlap(Prover prover, Table table, TableRow first, TableRow second)
    {
        var rows = $"two rows of table '{table.Name}' overlap: line {first.Place.Line} gives {first.Result}";
        var diagnostic = first.Result == second.Result
            ? Diagnostic.Warning(4004, second.Place, $"{rows} and so does this one", "narrow one of them. This example is in both:")
            : Diagnostic.Error(
                4004, second.Place, $"{rows} and this one {second.Result}", "narrow one of them. This example fails until then:");
        return prover.Show(
            diagnostic,
            [table.Name],
            prover.Where(first.When) & prover.Space.Of(second.When),
            [first.When, second.When],
            [$"that {table.Name} is {first.Result}{(first.Result == second.Result ? "" : $" and {table.Name} is not {second.Result}")}"],
            prover.Space.Of(table.Covers));
    }
}
