namespace TsunamiPolicy.Analysis.Proving;

/// <summary>That each situation that a table covers is in exactly one row.</summary>
internal static class TableProof
{
    public static IEnumerable<ProofFinding> In(ProofContext context) =>
        context.Policy.Tables.SelectMany(table => Gaps(context, table).Concat(Rows(context, table)));

    private static IEnumerable<ProofFinding> Gaps(ProofContext context, Table table)
    {
        var space = context.Space;
        var gap = context.Where(table.Covers) - space.Any(table.Rows.Select(row => space.Of(row.When)));
        var open = gap - space.Any(table.AcceptedGaps.Select(each => space.Of(each.When)));
        var needless = context.NeedlessAcceptances(table.AcceptedGaps, gap);
        const string Help = "add a row or, if the source has none, end the table with: accept gap when ... because \"...\"";
        if (open.IsEmpty)
        {
            return needless;
        }

        return needless.Prepend(context.Show(
            Diagnostic.Error(4003, table.Note.Place, $"table '{table.Name}' has no row", Help),
            [table.Name],
            open,
            [table.Covers, .. table.Results.Values],
            [$"that {table.Name} is one of {string.Join(", ", table.Results.Keys)}"],
            space.Of(table.Covers)));
    }

    private static IEnumerable<ProofFinding> Rows(ProofContext context, Table table)
    {
        var above = context.Space.Nowhere;
        foreach (var (index, row) in table.Rows.Index())
        {
            var situationSet = context.Where(row.When);
            if (situationSet.IsEmpty && context.Policy.Declares(row.Place))
            {
                const string Help = "compare its cells with what the table covers";
                yield return new ProofFinding(
                    Diagnostic.Error(4010, row.Place, $"this row of table '{table.Name}' can never apply", Help), [table.Name]);
            }

            var earlier = situationSet.Meets(above) ? table.Rows.Take(index) : [];
            foreach (var other in earlier.Where(other => situationSet.Meets(context.Space.Of(other.When))))
            {
                yield return Overlap(context, table, other, row);
            }

            above |= situationSet;
        }
    }

    private static ProofFinding Overlap(ProofContext context, Table table, TableRow first, TableRow second)
    {
        var rows = $"two rows of table '{table.Name}' overlap: line {first.Place.Line} gives {first.Result}";
        var diagnostic = first.Result == second.Result
            ? Diagnostic.Warning(4004, second.Place, $"{rows} and so does this one", "narrow one of them. This example is in both:")
            : Diagnostic.Error(
                4004, second.Place, $"{rows} and this one {second.Result}", "narrow one of them. This example fails until then:");
        return context.Show(
            diagnostic,
            [table.Name],
            context.Where(first.When) & context.Space.Of(second.When),
            [first.When, second.When],
            [$"that {table.Name} is {first.Result}{(first.Result == second.Result ? "" : $" and {table.Name} is not {second.Result}")}"],
            context.Space.Of(table.Covers));
    }
}
