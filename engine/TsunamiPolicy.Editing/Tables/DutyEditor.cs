using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Changes or removes a duty that is written already.</summary>
internal sealed class DutyEditor(DutyTable table, DutyLine line, EventClass row, DutyColumn column) : CellEditor
{
    private const string Here = "here";
    private const string Everywhere = "all";

    public override string Key => $"duty-{row.Rank}-{column.Word()}-{line.Place.Start}";

    public override string Title => $"{Words.Capitalise(row.Plural)}: {DutyTable.Heading(column)}";

    public override SourcePlace Place => line.Place;

    public override string Removal => line.Columns.Count > 1 ? "Remove the code and its tone" : "Remove this duty";

    public override CitationFields Citation => field ??= new CitationFields(table.Document, line.Rule.Note.Cite);

    public override IReadOnlyList<string> Notes
    {
        get
        {
            var staysWhole = IsShared && !RuleSplit.IsPossible(table, line);
            string[] notes =
            [
                $"Rule {line.Rule} says: when {DutyLine.AsWritten(DutyLine.TokensOf(line.When))}, {line}",
                Words.IfGiven(line.Rule.Note.Reading, $"Its reading: {line.Rule.Note.Reading}"),
                Words.If(!line.IsAloneInRule, "The citation is shared with the rule's other duties."),
                Words.If(staysWhole, "It is a fallback or part of an override, so only the text can split it."),
                OptionCode?.Note ?? "",
            ];
            return Array.FindAll(notes, note => note.Length > 0);
        }
    }

    public override IReadOnlyList<CellField> Fields =>
    [
        .. OptionCode?.Fields ?? [],
        .. Written.Select(each => each.Field),
        .. Times.Fields,
        .. Defaults.Select(each => each.Field),
        .. IsShared ? [Scope] : Array.Empty<CellField>(),
    ];

    private bool IsShared => line.Reach.Count > 1;

    private TimingFields Times => field ??= new TimingFields(line);

    private OptionCodeFields? OptionCode => line.CodeOption is { } option ? new OptionCodeFields(table, line, option) : null;

    private IReadOnlyList<WrittenField> Written => field ??= new DutyFields(line, new DutyQuestions(table.Document, table.Policy)).All();

    private IReadOnlyList<(CellField Field, DeclarationBlock Block)> Defaults => field ??=
    [
        .. from option in table.OptionsOf(line, row)
           let fact = option.Fact
           let asked = CellField.List($"default-{fact}", $"Default of the option {fact}", $"{fact.Default}", FieldChoice.Of(fact.Values))
           let block = table.Document.Syntax.Blocks.First(each => each.Place == option.Note.Place)
           select (asked with { Hint = $"{Words.Capitalise(fact.Meaning)}." }, block),
    ];

    // Nothing is chosen at first, so that nobody changes other situations without reading which they are.
    private CellField Scope
    {
        get
        {
            FieldChoice all = new(Everywhere, $"For {DutyTable.Named(line.Reach)}");
            FieldChoice here = new(Here, $"Only for {row.Plural}, which then get a rule of their own");
            return new CellField("scope", "One line covers several situations. Make the change", "")
            {
                Kind = FieldKind.Alternatives,
                IsRequired = true,
                Choices = RuleSplit.IsPossible(table, line) ? [here, all] : [all],
            };
        }
    }

    public override IReadOnlyList<EventClass> Reach(CellAnswers answers) => IsSplit(answers) ? [row] : line.Reach;

    public override void Write(PolicyEdits edits, CellAnswers answers)
    {
        if (answers.Removes)
        {
            Remove(edits, answers);
            return;
        }

        var duty = new PolicyEdits(table.Document.Syntax);
        WrittenField.WriteChanged(Written, duty, answers);
        Times.Write(duty, answers);
        var codeOption = OptionCode?.Write(edits, duty, answers);
        var otherOption = WriteDefaults(edits, answers);
        if (duty.All.Count == 0)
        {
            Citation.Write(edits, answers, codeOption ?? otherOption ?? line.Block);
            return;
        }

        if (IsSplit(answers))
        {
            var lines = PolicyEdits.LinesOf(line.Place);
            new RuleSplit(table, line, row).Change(edits, Citation.Line(edits, answers), duty.Within(lines));
            return;
        }

        edits.Add(duty);
        Citation.Write(edits, answers, line.Block);
    }

    private bool IsSplit(CellAnswers answers) => IsShared && answers[Scope].Text == Here;

    private void Remove(PolicyEdits edits, CellAnswers answers)
    {
        if (IsSplit(answers))
        {
            new RuleSplit(table, line, row).Remove(edits);
        }
        else if (line.IsAloneInRule)
        {
            edits.RemoveDeclaration(line.Block);
            return;
        }
        else
        {
            edits.RemoveLines(line.Place);
        }

        Citation.Write(edits, answers, line.Block);
    }

    /// <returns>The declaration of an option that was changed, if any was.</returns>
    private DeclarationBlock? WriteDefaults(PolicyEdits edits, CellAnswers answers)
    {
        var changed = Defaults.Where(each => answers[each.Field].IsChanged).ToList();
        foreach (var (field, block) in changed)
        {
            edits.Replace(((OptionHeadContext)block.Head!).usual.Place(), answers[field].Text);
        }

        return changed.Select(each => each.Block).FirstOrDefault();
    }
}
