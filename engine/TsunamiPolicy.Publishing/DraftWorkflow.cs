using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Review;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing;

/// <summary>Someone else saved the file while the person was editing it.</summary>
/// <param name="Lines">What would change if the person's text replaced theirs.</param>
internal sealed record SaveConflict(string Theirs, string Edited, IReadOnlyList<LineChange> Lines);

/// <summary>The steps of a draft, from its start to its publication. Safe to use from several threads and several servers.</summary>
internal sealed class DraftWorkflow(DraftStore drafts, RegionFolders folders, Publisher publisher, TimeProvider clock)
{
    private const int LongestPurpose = 200;

    /// <exception cref="InputException">The date or the version is wrong, or there are too many drafts.</exception>
    public SavedDraft Start(
        Library library, string from, string effective, string purpose, string? person, string? newPolicy = null) => drafts.Alone(() =>
    {
        var day = PolicyCatalog.DateOf(effective) ?? throw new InputException("Give the effective date, as 2030-01-15.");
        if (drafts.Ids.Count >= DraftStore.MostDrafts)
        {
            throw new InputException($"There are {DraftStore.MostDrafts} drafts, which is the limit. Discard one first.");
        }

        var title = string.Concat(Words.OneLine(purpose).EnumerateRunes().Take(LongestPurpose));
        var usual = string.IsNullOrWhiteSpace(newPolicy) ? "A new version" : "A new policy";
        var draft = OpenDraft.Start(library, from, day, title.Length > 0 ? title : usual, clock.GetUtcNow(), person, newPolicy);
        drafts.Write(draft);
        return draft;
    });

    /// <exception cref="InputException">It is gone or damaged.</exception>
    public OpenDraft Open(Library library, string id) => new(drafts.Read(id), library);

    /// <param name="editedFrom">The stamp of the stored text that the person was editing.</param>
    /// <returns>Null when it was saved.</returns>
    public SaveConflict? Save(Library library, string id, string file, string text, string? editedFrom, string? person) =>
        drafts.Alone(() =>
        {
            var draft = Open(library, id);
            var stored = draft.Read(file);
            if (WritableFolder.StampOf(stored) != editedFrom && stored != text)
            {
                return new SaveConflict(stored, draft.Saved.LastEdit(), LineChange.Between(stored, text));
            }

            drafts.Write(draft.With(file, text).Saved with { Edited = clock.GetUtcNow(), EditedBy = person });
            return null;
        });

    public DraftReview Review(Library library, string id) =>
        new(Open(library, id), folders, DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime));

    /// <summary>Submits the draft, comments on it, approves it or returns it. The workbench's key signs the step.</summary>
    /// <exception cref="InputException">The step is not allowed, or the draft is no longer what the person read.</exception>
    public VersionReview Take(Library library, string id, ReviewRequest request) => drafts.Alone(() =>
    {
        var review = Review(library, id);
        if (review.Approval is null || (request.Action == ReviewAction.Submitted && !review.IsProved))
        {
            throw new InputException("The draft has errors. Mend them first.");
        }

        var taken = review.Approval.After(request with { OpenKey = folders.OpenKey, IsKeyShared = true }, clock.GetUtcNow());
        drafts.Write(review.Draft.Saved with { Record = ReviewFile.Write(taken.Record) });
        return taken;
    });

    /// <exception cref="InputException">It may not be published, or is no longer what was reviewed.</exception>
    public PolicyVersion Publish(Library library, string id, string? reviewed, bool acceptsCautions, string? person) => drafts.Alone(() =>
    {
        var review = Review(library, id);
        publisher.Publish(review, folders, reviewed, acceptsCautions, person);
        drafts.Delete(review.Draft.Saved);
        return review.Draft.Version;
    });

    /// <param name="seen">The stamp of the draft as the person saw it.</param>
    /// <exception cref="InputException">It has been edited since.</exception>
    public SavedDraft Discard(Library library, string id, string? seen) => drafts.Alone(() =>
    {
        var draft = Open(library, id);
        if (draft.Stamp != seen)
        {
            throw new InputException($"The draft was edited at {draft.Saved.LastEdit()}, after you last saw it. It is kept.");
        }

        drafts.Delete(draft.Saved);
        return draft.Saved;
    });
}
