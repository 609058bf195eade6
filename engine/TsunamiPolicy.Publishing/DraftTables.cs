using TsunamiPolicy.Editing.Tables;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing;

/// <summary>A draft's policy as tables. A cell counts only against the very text from which its table was drawn.</summary>
internal sealed class DraftTables(OpenDraft draft)
{
    public OpenDraft Draft => draft;

    public string Stamp => WritableFolder.StampOf(draft.Read(SavedDraft.PolicyFile));

    /// <exception cref="InputException">The policy has errors, or is too large to analyse.</exception>
    public PolicyTables Read() => new(draft.Policy, draft.TextOf(SavedDraft.PolicyFile));

    /// <param name="seen">The stamp of the text from which the person's table was drawn.</param>
    /// <exception cref="InputException">The text has changed since, or has no such cell.</exception>
    public CellEditor Find(string? seen, string key) => ReadAsSeen(seen).Find(key);

    /// <summary>Saves the change, unless the person must first accept that it reaches further.</summary>
    /// <exception cref="InputException">The text has changed since it was seen, or the answers cannot be written.</exception>
    public CellOutcome Change(DraftWorkflow workflow, string? seen, string key, CellAnswers answers, string? person)
    {
        var tables = ReadAsSeen(seen);
        var outcome = tables.Change(tables.Find(key), answers);
        if (outcome is not CellChange change)
        {
            return outcome;
        }

        var conflict = workflow.Save(draft.Published, draft.Saved.Id, SavedDraft.PolicyFile, change.Text, seen, person);
        return conflict is null ? change : throw Stale(conflict.Edited);
    }

    private static InputException Stale(string edited) =>
        new($"The draft was edited at {edited}, after your table was drawn. Nothing was changed. Choose the cell again in the new table.");

    private PolicyTables ReadAsSeen(string? seen) => seen == Stamp ? Read() : throw Stale(draft.Saved.LastEdit());
}
