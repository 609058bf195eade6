using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Changes, removes or adds a row of a table. Other rows stay, even where a longer cell spoils the alignment.</summary>
/// <param name="line">Null for a new row.</param>
internal sealed class RowEditor(CriteriaTable table, RowClauseContext? line) : CellEditor
{
    public override string Key => line is null ? $"add-row-{table.Table.Name}" : $"row-{line.Start.StartIndex}";

    public override string Title => $"Table {table.Table.Name}: {(line is null ? "add a row" : $"row {Number}")}";

    public override SourcePlace? Place => line?.Place();

    public override string? Removal => line is null ? null : "Remove this row";

    public override CitationFields Citation => field ??= table.Citation;

    public override IReadOnlyList<string> Notes =>
        ["The rows must give exactly one result wherever the table applies. The proof finds any gap or overlap."];

    public override IReadOnlyList<CellField> Fields => field ??=
        [.. table.Table.Columns.Select((_, column) => table.FieldOf(column, line is null ? "" : TextOf(line.cell(column))))];

    private int Number => table.Lines.TakeWhile(other => other != line).Count();

    public override void Write(PolicyEdits edits, CellAnswers answers)
    {
        Citation.Write(edits, answers, table.Block);
        if (line is null)
        {
            var last = table.Lines[^1];
            var cells = Fields.Zip(last.cell(), (field, above) => Padded(answers[field], RoomOf(above)));
            edits.AddLinesAfter(last.Place(), $"{PolicyEdits.IndentOf(last.Place())}| {string.Join("| ", cells)}|");
            return;
        }

        if (answers.Removes)
        {
            edits.RemoveLines(line.Place());
            return;
        }

        foreach (var (field, cell) in Fields.Zip(line.cell()).Where(pair => answers[pair.First].IsChanged))
        {
            edits.Replace(RoomOf(cell), Padded(answers[field], RoomOf(cell)));
        }
    }

    private static string TextOf(CellContext cell) => DutyLine.AsWritten(DutyLine.TokensOf(cell));

    private static string Padded(Answer answer, SourcePlace room) => $"{answer.AsCell()} ".PadRight(room.Length);

    /// <summary>The cell, and the spaces up to the next bar.</summary>
    private static SourcePlace RoomOf(CellContext cell)
    {
        var place = cell.Place();
        var after = place.Source.Text.AsSpan(place.End);
        return place.Source.At(place.Start, place.Length + after.Length - after.TrimStart(' ').Length);
    }
}
