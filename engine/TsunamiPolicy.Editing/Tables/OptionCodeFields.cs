using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>A code that each office may choose. A change goes to the option's line, unless the choice is to end.</summary>
internal sealed class OptionCodeFields(DutyTable table, DutyLine line, LocalOption option)
{
    private const string ByDefault = "default";

    private CellField Code => CellField.List(
        "code", "EAS code", Spelled(option.Fact.Default!), [new($"{Name.None}", "none: no code is sent"), .. DutyQuestions.Codes]);

    private CellField Sender => new("sender", "Which offices send it", ByDefault)
    {
        Kind = FieldKind.Alternatives,
        Choices =
        [
            new(ByDefault, $"Those that have not chosen another. It is the default of the option {option.Fact}."),
            new("all", "All of them. Offices no longer have a choice here."),
        ],
    };

    private CellField Allowed => new("allowed", "Codes that an office may choose", string.Join(", ", option.Fact.Values))
    {
        IsRequired = true,
        Hint = "A new default is added to these.",
    };

    public IReadOnlyList<CellField> Fields => [Code, Sender, Allowed];

    /// <summary>Names the offices that a new default would not reach.</summary>
    public string Note
    {
        get
        {
            var chosen = table.Document.Library.Offices.LoadKnown(table.Policy.Offices)
                .SelectMany(office => office.Options.Where(choice => choice.Option == option.Fact.Name)
                    .Select(choice => $"{office.Id} ({choice.Value})"))
                .ToList();
            return chosen.Count == 0
                ? "Each office may choose this code. None of the profiles here has recorded a choice."
                : $"Each office may choose this code. These have, and a new default does not reach them: {Words.List(chosen, "and")}.";
        }
    }

    /// <param name="duty">Takes the changes to the duty's own line.</param>
    /// <returns>The option's declaration, if that was changed.</returns>
    public DeclarationBlock? Write(PolicyEdits edits, PolicyEdits duty, CellAnswers answers)
    {
        var code = answers[Code];
        if (answers[Sender].IsChanged)
        {
            var name = ((ActivateDirectiveContext)line.Directive!).name().Place();
            duty.Replace(name, new Name(code.Text) == Name.None ? throw code.Refusal("for no code at all, remove the duty") : code.Text);
            return null;
        }

        if (!code.IsChanged && !answers[Allowed].IsChanged)
        {
            return null;
        }

        var block = table.Document.Syntax.Blocks.FirstOrDefault(each => each.Place == option.Note.Place)
            ?? throw code.Refusal($"the option {option.Fact} belongs to an included policy, so it cannot be changed here");
        var head = (OptionHeadContext)block.Head!;
        var typed = answers[Allowed].Split(',').Select(each => new Name(each.AsName()));
        var values = typed.Append(new Name(code.Text)).Distinct().Select(value => $"{value}").ToList();
        edits.ReplaceList([.. head.choices().name().Select(name => name.Place())], values, " | ");
        if (code.IsChanged)
        {
            edits.Replace(head.usual.Place(), code.Text);
        }

        return block;
    }

    private static string Spelled(Name value) => value == Name.None ? $"{Name.None}" : $"{value}".ToUpperInvariant();
}
