using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Changes or removes a contact that is written already.</summary>
internal sealed class ContactEditor(DutyTable table, Contact contact, DeclarationBlock block) : CellEditor
{
    public override string Key => $"contact-{contact.Id}";

    public override string Title => $"Contact: {contact.Title}";

    public override SourcePlace Place => block.Place;

    public override string? Removal => Calls.Any() ? null : "Remove this contact";

    public override CitationFields Citation => field ??= new(table.Document, contact.Note.Cite, isRequired: contact.Note.Cite.Count > 0);

    public override IReadOnlyList<string> Notes => Calls.Any()
        ? [$"A change reaches every call to this contact: those for {DutyTable.Named(CalledFor)}."]
        : ["No rule calls this contact."];

    public override IReadOnlyList<CellField> Fields => [NameField(contact.Title), PhoneField(contact.Phone ?? ""), .. AfterHours];

    private IEnumerable<DutyLine> Calls =>
        table.Lines.Where(line => line.Duties[0].Directive is Directive.Notify call && call.Contact == contact.Id);

    private IEnumerable<EventClass> CalledFor => Calls.SelectMany(line => line.Reach).Distinct().OrderBy(row => row.Rank);

    // The last is empty, to take one more.
    private IReadOnlyList<CellField> AfterHours => [.. contact.AfterHours.Append("").Select((whom, index) => AfterHoursField(index, whom))];

    public static CellField NameField(string now) => new("name", "Name", now) { IsRequired = true };

    public static CellField PhoneField(string now) => new("phone", "Phone", now);

    public static CellField AfterHoursField(int index, string now) =>
        new($"after-hours-{index}", index == 0 ? "After hours, try first" : $"After hours, try next ({index + 1})", now);

    public override void Write(PolicyEdits edits, CellAnswers answers)
    {
        if (answers.Removes)
        {
            edits.RemoveDeclaration(block);
            return;
        }

        if (answers[NameField(contact.Title)] is { IsChanged: true } name)
        {
            edits.Replace(((ContactHeadContext)block.Head!).text().Place(), name.AsText());
        }

        Citation.Write(edits, answers, block);
        var phone = block.One<PhoneClauseContext>();
        WriteTexts(edits, "phone", phone, [answers[PhoneField(contact.Phone ?? "")]]);
        WriteTexts(edits, "after-hours", block.One<AfterHoursClauseContext>(), [.. AfterHours.Select(field => answers[field])]);
    }

    /// <summary>Changes, adds or removes a line that is a keyword and a list of texts.</summary>
    private void WriteTexts(PolicyEdits edits, string keyword, ClauseContext? line, IReadOnlyList<Answer> answers)
    {
        if (!answers.Any(answer => answer.IsChanged))
        {
            return;
        }

        var written = line?.GetRuleContexts<TextContext>().Select(text => text.Place()).ToList() ?? [];
        var wanted = answers.Index().Where(each => !each.Item.IsEmpty)
            .Select(each => each.Item.IsChanged ? each.Item.AsText() : written[each.Index].Text)
            .ToList();
        if (line is null)
        {
            edits.AddClause(block, block.Lines.Last().Place(), $"{keyword} {string.Join(", ", wanted)}");
        }
        else if (wanted.Count == 0)
        {
            edits.RemoveLines(line.Place());
        }
        else
        {
            edits.ReplaceList(written, wanted, ", ");
        }
    }
}
