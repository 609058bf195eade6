using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class DraftPage : WorkbenchPage
{
    public SavedDraft Saved { get; private set; } = null!;

    public Review Review { get; private set; } = null!;

    public void OnGet(string id) => Saved = Drafts.Read(id);

    public IActionResult OnGetReview(string id)
    {
        Review = new Review(Open(id), Site);
        return Partial("_Review", this);
    }

    public IActionResult OnPostPublish(string id, string? reviewed, bool accept) => Drafts.Alone(() =>
    {
        var draft = Open(id);
        new Review(draft, Site).Publish(reviewed, accept);
        Drafts.Delete(draft.Saved);
        return LocalRedirect($"{WorkbenchSetup.Home}/policies/{draft.Version}?published");
    });

    public IActionResult OnPostDiscard(string id, string? seen) => Drafts.Alone(() =>
    {
        var draft = Open(id);
        Drafts.Delete(draft.Stamp == seen
            ? draft.Saved
            : throw new InputException($"The draft was edited at {draft.Saved.LastEdit()}, after you last saw it. It is kept."));
        return LocalRedirect(WorkbenchSetup.Home);
    });

    private OpenDraft Open(string id) => new(Drafts.Read(id), Library);
}
