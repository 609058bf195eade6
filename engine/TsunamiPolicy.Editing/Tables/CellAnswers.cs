using TsunamiPolicy.Editing.Documents;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>What a person sent in a cell's form. A field that was not sent keeps its value.</summary>
internal sealed class CellAnswers(IReadOnlyDictionary<string, string> typed)
{
    public const int LongestAnswer = 2_000;

    /// <summary>Asks for what the cell holds to be taken out.</summary>
    public bool Removes { get; init; }

    /// <summary>The further situations that the person accepted, as <see cref="WiderReach.Situations"/> named them.</summary>
    public string? AcceptedReach { get; init; }

    /// <exception cref="InputException">It is too long, is missing, or is none of the choices.</exception>
    public Answer this[CellField field]
    {
        get
        {
            var sent = typed.GetValueOrDefault(field.Name, field.Value);
            if (sent != field.Value && sent.Length > LongestAnswer)
            {
                throw new InputException($"{field.Label}: this is longer than the limit of {LongestAnswer:N0} characters.");
            }

            // Tidied as the file will be when it is read, which turns some other characters into line breaks.
            var answer = new Answer(field, Words.OneLine(new EditorText("", sent).Source.Text));
            if (field.IsRequired && answer.IsEmpty)
            {
                throw answer.Refusal("this cannot be left empty");
            }

            if (field.Kind != FieldKind.Text && !field.Choices.Any(choice => choice.Value == answer.Text))
            {
                throw answer.Refusal("choose one from the list");
            }

            return answer;
        }
    }
}
