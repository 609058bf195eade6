using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>One of a policy's own tables, with a form for each row and one for a new row.</summary>
internal sealed class CriteriaTable(PolicyDocument document, Policy policy, Table table, DeclarationBlock block)
{
    public Table Table => table;

    public DeclarationBlock Block => block;

    public IReadOnlyList<RowClauseContext> Lines => field ??= [.. block.All<RowClauseContext>()];

    public IReadOnlyList<(TableRow Row, CellEditor Editor)> Rows =>
        [.. table.Rows.Zip(Lines.Skip(1), (row, line) => (row, (CellEditor)new RowEditor(this, line)))];

    public CellEditor Adder => new RowEditor(this, null);

    public CitationFields Citation => new(document, table.Note.Cite);

    public static string FieldName(int column) => $"cell-{column}";

    public CellField FieldOf(int column, string now)
    {
        var heading = table.Columns[column];
        var isResult = column == table.Columns.Count - 1;
        var fact = isResult ? null : policy.AllFacts.FirstOrDefault(each => each.Name == heading);
        var used = table.Rows.Select(row => row.Cells[column]);
        var words = isResult ? Results() : [.. ValuesOf(heading), "any"];
        return new CellField(FieldName(column), Words.Capitalise($"{heading}"), now)
        {
            IsRequired = true,
            Choices = FieldChoice.Of(words.Concat(used)),
            Hint = fact is NumberFact ? "A range with \"to\", a comparison such as >=, or any." : null,
        };
    }

    private string[] Results() => table.IsCriteria ? Words.Of<ExpectedProduct>() : [];

    private IEnumerable<string> ValuesOf(Name heading)
    {
        if (heading == new Name("area"))
        {
            return policy.Areas.Select(area => $"{area.Condition.Name}");
        }

        var values = new CompletionSource(document).ValuesOf(heading, afterNumber: false);
        return values.Select(value => value.Text).Except([$"{Fact.KnownWord}"]);
    }
}
