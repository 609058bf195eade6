namespace TsunamiPolicy.Editing.Tables;

internal enum FieldKind
{
    /// <summary>Typed freely. Any choices are only suggestions.</summary>
    Text,

    /// <summary>One of a list.</summary>
    List,

    /// <summary>One of a few, all of which must be read.</summary>
    Alternatives,
}

internal sealed record FieldChoice(string Value, string Label)
{
    public static IReadOnlyList<FieldChoice> Of<T>(IEnumerable<T> values) =>
        [.. values.Select(value => $"{value}").Distinct().Select(word => new FieldChoice(word, word))];
}

/// <summary>One thing that a cell's form asks for.</summary>
/// <param name="Value">What the policy says now.</param>
internal sealed record CellField(string Name, string Label, string Value)
{
    public FieldKind Kind { get; init; }

    public IReadOnlyList<FieldChoice> Choices { get; init; } = [];

    public string? Hint { get; init; }

    public bool IsRequired { get; init; }

    public static CellField List(string name, string label, string value, IEnumerable<FieldChoice> choices) =>
        new(name, label, value) { Kind = FieldKind.List, Choices = [.. choices] };

    public static CellField YesNo(string name, string label, bool isSo) =>
        List(name, label, $"{Model.Name.Of(isSo)}", FieldChoice.Of([Model.Name.Yes, Model.Name.No]));
}

/// <summary>A field, with how to put another value of it into the text.</summary>
internal sealed record WrittenField(CellField Field, Action<PolicyEdits, Answer> Write)
{
    /// <summary>Leaves alone the text of each field whose answer is what it says already.</summary>
    public static void WriteChanged(IEnumerable<WrittenField> fields, PolicyEdits edits, CellAnswers answers)
    {
        foreach (var (field, write) in fields.Where(each => answers[each.Field].IsChanged))
        {
            write(edits, answers[field]);
        }
    }
}
