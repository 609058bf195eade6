using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Review;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class DraftPage(DraftStore drafts, DraftWorkflow workflow, BundlePublisher bundles) : WorkbenchPage
{
    public SavedDraft Saved { get; private set; } = null!;

    public DraftReview Review { get; private set; } = null!;

    public void OnGet(string id) => Saved = drafts.Read(id);

    public IActionResult OnGetReview(string id)
    {
        Review = workflow.Review(Library, id);
        return Partial("_Review", this);
    }

    public IActionResult OnPostPublish(string id, string? reviewed, bool accept, string? name)
    {
        var version = workflow.Publish(Library, id, reviewed, accept, User.Account() ?? name);
        if (Server.Bundles is { } target)
        {
            bundles.WriteJustPublished(Server.OpenLibrary(), version, target);
        }

        return LocalRedirect($"{WorkbenchSetup.Home}/policies/{version}?published");
    }

    public IActionResult OnPostDiscard(string id, string? seen)
    {
        workflow.Discard(Library, id, seen);
        return LocalRedirect(WorkbenchSetup.Home);
    }
}
