using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Adds a duty to a cell, as a rule of its own that applies in that row alone.</summary>
internal sealed class NewDutyEditor(DutyTable table, EventClass row, DutyColumn column) : CellEditor
{
    private const string Always = "always";
    private const string Begins = "begins";

    private readonly DutyQuestions questions = new(table.Document, table.Policy);

    public override string Key => $"add-{row.Rank}-{column.Word()}";

    public override string Title => $"{Words.Capitalise(row.Plural)}: add {Noun}";

    public override SourcePlace? Place => null;

    public override CitationFields Citation => field ??= new CitationFields(table.Document, []);

    public override IReadOnlyList<string> Notes => column switch
    {
        DutyColumn.Tone => [$"This adds a rule for {row.Plural} alone. It sounds the 1050 Hz tone with no EAS code."],
        DutyColumn.Calls => [$"This adds a rule for {row.Plural} alone. If the contact is not listed, add it under Contacts first."],
        _ => [$"This adds a rule for {row.Plural} alone."],
    };

    public override IReadOnlyList<CellField> Fields =>
        [Strength, .. Parts.Select(part => part.Field), .. new[] { Timing, Limit.Field }.OfType<CellField>()];

    private static CellField Strength => DutyQuestions.Strength(Model.Policies.Strength.Must);

    private string Noun => column switch
    {
        DutyColumn.Code => "a code",
        DutyColumn.Tone => "a tone",
        DutyColumn.Script => "a script",
        DutyColumn.Cadence => "a product",
        DutyColumn.Calls => "a call",
    };

    private string Verb => column switch
    {
        DutyColumn.Code => "activate",
        DutyColumn.Tone => "sound tone",
        DutyColumn.Script => "broadcast",
        DutyColumn.Cadence => "issue",
        DutyColumn.Calls => "notify",
    };

    /// <summary>Each field, with the words that follow the verb when it is not empty.</summary>
    private IReadOnlyList<(CellField Field, Func<Answer, string> Spell)> Parts => field ??=
        [.. OwnParts, (DutyQuestions.Within(""), answer => $", within {answer.AsTime()}")];

    private IReadOnlyList<(CellField Field, Func<Answer, string> Spell)> OwnParts => column switch
    {
        DutyColumn.Code =>
        [
            (Unchosen(DutyQuestions.Code("")), answer => $" {answer.Text}"),
            (DutyQuestions.Tone(DutyQuestions.WithTone), answer => $" {answer.Text}"),
        ],
        DutyColumn.Tone => [],
        DutyColumn.Script =>
        [
            (questions.Script(""), answer => $" script {answer.AsName()}"),
            (DutyQuestions.AirTime(""), answer => $" for {answer.AsTime()}"),
        ],
        DutyColumn.Cadence =>
        [
            (questions.Product(""), answer => $" {answer.AsName()}"),
            (questions.Template(""), answer => $" using {answer.AsName()}"),
            (DutyQuestions.OnAir(false), answer => Words.If(answer.IsYes, ", on air")),
            (DutyQuestions.Between(false), answer => Words.If(answer.IsYes, ", between bulletins")),
            (DutyQuestions.Cadence(""), answer => $", at least every {answer.AsTime()}"),
        ],
        DutyColumn.Calls =>
        [
            (Unchosen(questions.Contact("")), answer => $" {answer.Text}"),
            (questions.Means(""), answer => $" by {answer.AsName()}"),
            (DutyQuestions.Remark(0, ""), answer => $", {answer.AsText()}"),
            (DutyQuestions.Again(""), answer => $", again every {answer.AsTime()}"),
        ],
    };

    private CellField? Timing
    {
        get
        {
            FieldChoice[] choices =
            [
                new(Always, "with every bulletin"), new(Begins, "when they begin or change level"), new("continues", "when they continue"),
            ];
            var usual = column is DutyColumn.Script or DutyColumn.Cadence ? Always : Begins;
            return EventClass.Alerts.Contains(row) ? CellField.List("timing", "When", usual, choices) : null;
        }
    }

    /// <summary>The usual way to narrow the row: a neighbour's zones get no product, and only a forecast office has a radio.</summary>
    private (CellField Field, Condition When) Limit
    {
        get
        {
            var tested = Condition.Within([row.When]).OfType<FactTest>().Select(test => test.Fact);
            if (tested.Contains(Facts.Change))
            {
                var ownZones = CellField.YesNo("limit", "Only for the office's own zones", column == DutyColumn.Cadence);
                return (ownZones, Facts.OwnZones.Is(Name.Yes));
            }

            return (CellField.YesNo("limit", "Only at forecast offices", isSo: true), Facts.Role.Is(OfficeKind.ForecastOffice));
        }
    }

    public override IReadOnlyList<EventClass> Reach(CellAnswers answers) => [row];

    public override void Write(PolicyEdits edits, CellAnswers answers)
    {
        var details = Parts.Where(part => !answers[part.Field].IsEmpty).Select(part => part.Spell(answers[part.Field]));
        var duty = $"{answers[Strength].Text} {Verb}{string.Concat(details)}";
        var name = FreeName.Like($"{Noun[2..]} for {row.Plural}", table.Document);
        var cite = Citation.Line(edits, answers);
        edits.AddDeclarationAfter(Neighbour(), $"rule {name}", $"  {cite}", $"  when {When(answers)}", $"  {duty}");
    }

    private static CellField Unchosen(CellField list) => list with { IsRequired = true, Choices = [new("", "Choose…"), .. list.Choices] };

    private Condition When(CellAnswers answers)
    {
        var level = row.When.Parts.Take(1);
        var when = (Timing is null ? Always : answers[Timing].Text) switch
        {
            Always => row.When,
            Begins => Condition.All([.. level, Facts.Change.Is(Change.New, Change.Upgraded, Change.Downgraded)]),
            _ => Condition.All([.. level, Facts.Change.Is(Change.Continued)]),
        };
        return answers[Limit.Field].IsYes ? Condition.All(when, Limit.When) : when;
    }

    /// <summary>The declaration that the new rule is to follow: the most alike of the policy's own rules.</summary>
    private DeclarationBlock Neighbour()
    {
        var alike = table.Lines.Where(line => line.IncludedFrom is null)
            .OrderBy(line => line.Columns.Contains(column))
            .ThenBy(line => line.Reach.Contains(row));
        return alike.LastOrDefault()?.Block ?? table.Document.Syntax.Blocks[^1];
    }
}
