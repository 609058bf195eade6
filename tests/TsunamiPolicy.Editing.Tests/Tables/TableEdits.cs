using TsunamiPolicy.Catalog;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Editing.Tables;

namespace TsunamiPolicy.Editing.Tests.Tables;

internal static class TableEdits
{
    private static readonly Library Shipped = Drafts.Library();

    public static string TextOf(string version) => Shipped.PolicyFiles.Read($"{version.Replace('@', '/')}.policy")!.Text;

    public static PolicyDocument DocumentOf(string text) => new(Shipped, "draft.policy", new EditorText("draft.policy", text).Source);

    public static PolicyTables TablesOf(string text) => new(DocumentOf(text), new EditorText("draft.policy", text));

    public static DutyCell Cell(this PolicyTables tables, string row, DutyColumn column) =>
        tables.Duties.Rows.Single(each => each.Situation.Plural == row).Cells[(int)column];

    public static CellEditor First(this PolicyTables tables, string row, DutyColumn column) => tables.Cell(row, column).Entries[0].Editor!;

    public static CellAnswers Answers(params (string Name, string Value)[] typed) =>
        new(typed.ToDictionary(each => each.Name, each => each.Value)) { Removes = typed.Any(each => each.Name == "remove") };

    /// <summary>The new text.</summary>
    public static string Edit(string text, Func<PolicyTables, CellEditor> choose, params (string Name, string Value)[] typed)
    {
        var tables = TablesOf(text);
        return ((CellChange)tables.Change(choose(tables), Answers(typed))).Text;
    }

    /// <summary>The lines of the first text that are not in the second, each as often as it is missing.</summary>
    public static List<string> OnlyIn(string text, string other)
    {
        var left = other.Split('\n').CountBy(line => line).ToDictionary();
        return [.. text.Split('\n').Where(line => (left[line] = left.GetValueOrDefault(line) - 1) < 0)];
    }
}
