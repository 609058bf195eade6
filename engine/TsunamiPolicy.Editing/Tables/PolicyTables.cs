using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>What comes of a cell's form.</summary>
internal abstract record CellOutcome;

/// <param name="Text">The whole of the new text, with the line ends of the old.</param>
/// <param name="Reach">The situations whose duties it changes.</param>
internal sealed record CellChange(string Text, IReadOnlyList<EventClass> Reach, IReadOnlyList<ChangedPassage> Passages) : CellOutcome;

/// <summary>The change would reach situations that the form did not name, so the person must accept them first.</summary>
internal sealed record WiderReach(string Situations) : CellOutcome;

/// <summary>A policy's duties, tables and contacts as cells. They are a view of its text, and an edit gives a new text.</summary>
internal sealed class PolicyTables
{
    private readonly PolicyDocument document;
    private readonly EditorText text;
    private readonly Policy policy;

    /// <param name="text">That of the document, as it was typed.</param>
    /// <exception cref="InputException">The policy has errors, or is too large to analyse.</exception>
    public PolicyTables(PolicyDocument document, EditorText text)
    {
        (this.document, this.text) = (document, text);
        policy = document.Compilation.Policy
            ?? throw new InputException("The tables come back once the errors under Proof are mended in the text.");
        Duties = new DutyTable(document, policy);
    }

    public DutyTable Duties { get; }

    public IReadOnlyList<CriteriaTable> Criteria => field ??=
    [
        .. policy.Tables.Where(table => policy.Declares(table.Note.Place))
            .Select(table => new CriteriaTable(document, policy, table, BlockOf(table.Note))),
    ];

    /// <summary>One that an included policy declares has no editor.</summary>
    public IReadOnlyList<(Contact Contact, CellEditor? Editor)> Contacts => field ??=
    [
        .. from contact in policy.Contacts
           let isOwn = policy.Declares(contact.Note.Place)
           select (contact, isOwn ? (CellEditor)new ContactEditor(Duties, contact, BlockOf(contact.Note)) : null),
    ];

    public CellEditor ContactAdder => new NewContactEditor(document);

    public IEnumerable<CellEditor> Editors
    {
        get
        {
            var cells = Duties.Rows.SelectMany(row => row.Cells);
            var ofDuties = cells.SelectMany(cell => cell.Entries.Select(entry => entry.Editor).Append(cell.Adder));
            var ofCriteria = Criteria.SelectMany(table => table.Rows.Select(row => row.Editor).Append(table.Adder));
            var ofContacts = Contacts.Select(each => each.Editor).Append(ContactAdder);
            return ofDuties.Concat(ofCriteria).Concat(ofContacts).OfType<CellEditor>();
        }
    }

    /// <exception cref="InputException">There is no such cell.</exception>
    public CellEditor Find(string key) =>
        Editors.FirstOrDefault(editor => editor.Key == key) ?? throw new InputException("The tables have no such cell.");

    /// <summary>Refuses a change that leaves the policy unreadable, but not one that fails its proof, which the next may mend.</summary>
    /// <exception cref="InputException">Says why the answers cannot be written.</exception>
    public CellOutcome Change(CellEditor editor, CellAnswers answers)
    {
        if (answers.Removes && editor.Removal is null)
        {
            throw new InputException("This cannot be removed.");
        }

        var edits = new PolicyEdits(document.Syntax);
        editor.Write(edits, answers);
        var changed = text.With(edits.All);
        var source = new EditorText(document.Source.Name, changed).Source;
        if (source.Text == document.Source.Text)
        {
            throw new InputException("Nothing differs from what the policy says already.");
        }

        var compilation = Compilation.Of(source, document.Library.PolicyFiles);
        var after = compilation.Policy ?? throw Refusal(compilation.Diagnostics.First(diagnostic => diagnostic.IsError));
        var reach = EditReach.Between(policy, after);
        var further = DutyTable.Named(reach.Except(editor.Reach(answers)));
        var isAccepted = further.Length == 0 || further == answers.AcceptedReach;
        return isAccepted ? new CellChange(changed, reach, edits.Passages()) : new WiderReach(further);
    }

    private static InputException Refusal(Diagnostic error) => new(
        $"The change was not made: {error.Message}.{Words.IfGiven(error.Help, $"\nHelp: {error.Help}")}"
        + $"\nIt is about this line: {error.Place.LineText.Trim()}");

    private DeclarationBlock BlockOf(SourceNote note) => document.Syntax.Blocks.First(block => block.Place == note.Place);
}
