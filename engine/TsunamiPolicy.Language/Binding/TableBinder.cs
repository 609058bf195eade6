using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

internal sealed class TableBinder(
    BindingScope scope, SourceNoteBinder notes, ConditionBinder conditions, QuantityBinder quantities, DeclarationBinder declarations)
{
    private static readonly Name Any = new("any");
    private static readonly Name AreaColumn = new("area");

    public Table? Bind(DeclarationBlock block)
    {
        var note = notes.Bind(block);
        var covers = block.One<CoversClauseContext>() is { } clause ? conditions.Bind(clause.condition()) : Condition.Always;
        var gaps = declarations.AcceptedGaps(block);
        var lines = block.All<RowClauseContext>().ToList();
        if (block.HasBadLine || lines.Count == 0 || lines[0].cell().Each(cell => Word(cell, "a column's heading")) is not { } headings)
        {
            return null;
        }

        if (lines.Count == 1)
        {
            const string Example = "| >= 7.9 | warning |";
            return scope.Fail<Table>(BindingErrors.MissingClause(block.Place, block.Keyword, "rows under its headings", Example));
        }

        var isCriteria = headings[^1].ToName() == Table.ProductColumn;
        var columns = headings.SkipLast(1).Each(Column);
        var rows = columns is null ? null : lines.Skip(1).Each(line => Row(line, columns, covers ?? Condition.Always, isCriteria));
        if (rows is null || covers is null || gaps is null
            || conditions.WithinLimits(Condition.Any(rows.Select(row => row.When)), block.Place) is null)
        {
            return null;
        }

        var results = rows.GroupBy(row => row.Result).ToDictionary(
            same => same.Key,
            same => new NamedCondition(
                NamedKind.TableResult, new Name($"{block.Name} is {same.Key}"), Condition.Any(same.Select(row => row.When))));
        return new Table(block.Name!, [.. headings.Select(word => word.ToName())], rows, results, covers, gaps, note);
    }

    private NameContext? Word(CellContext cell, string kind) =>
        cell.names()?.name() is [var only] ? only : scope.Fail<NameContext>(BindingErrors.Malformed(cell.Place(), kind, "one word"));

    private Func<CellContext, Condition?>? Column(NameContext heading)
    {
        if (heading.ToName() == AreaColumn || heading.ToName() == ConditionBinder.Epicenter)
        {
            return cell => cell.names() is { } names
                ? conditions.InAreas(names.name())
                : scope.Fail<Condition>(BindingErrors.Malformed(cell.Place(), "an area", "my-area"));
        }

        if (scope.FindTestable(heading) is not { } subject)
        {
            return null;
        }

        return cell => subject switch
        {
            NumberFact fact when cell.range() is { } range => quantities.Range(fact, range),
            NumberFact fact when cell.comparison() is { } comparison => quantities.Compare(fact, comparison),
            _ when cell.names() is { } names => conditions.IsOneOf(subject, names.name(), cell.Place()),
            _ => conditions.WrongTest(subject, cell.Place()),
        };
    }

    private TableRow? Row(RowClauseContext line, IReadOnlyList<Func<CellContext, Condition?>> columns, Condition covers, bool isCriteria)
    {
        var cells = line.cell();
        if (cells.Length != columns.Count + 1)
        {
            return scope.Fail<TableRow>(BindingErrors.RowWidth(line.Place(), cells.Length, columns.Count + 1));
        }

        var tests = columns.Zip(cells)
            .Each(pair => pair.Second.names()?.name() is [var word] && word.ToName() == Any ? Condition.Always : pair.First(pair.Second));
        var result = Word(cells[^1], "a result");
        if (result is not null && isCriteria && Words.Parse<ExpectedProduct>(result.GetText()) is null)
        {
            var products = Enum.GetValues<ExpectedProduct>().Select(value => Name.Of(value));
            return scope.Fail<TableRow>(BindingErrors.NotAValue(result.Place(), Table.ProductColumn, products));
        }

        if (tests is null || result is null)
        {
            return null;
        }

        var written = cells.Select(cell => Words.OneLine(cell.Place().Text));
        return new TableRow(Condition.All([covers, .. tests]), result.ToName(), [.. written], line.Place());
    }
}
