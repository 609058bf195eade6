using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Publishing.Review;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>A draft's report for a second person, with the steps of its review.</summary>
internal sealed class ApprovalPage(DraftWorkflow workflow) : WorkbenchPage
{
    public DraftReview Review { get; private set; } = null!;

    /// <summary>Why the step that was just posted was not taken.</summary>
    public string? Refusal { get; private set; }

    /// <summary>What was just posted, so that a refusal loses none of it.</summary>
    public ReviewRequest? Typed { get; private set; }

    public void OnGet(string id) => Review = workflow.Review(Library, id);

    public IActionResult OnPost(string id, string? step, string? name, string? text, string? seen)
    {
        if (Words.Parse<ReviewAction>(step ?? "") is not { } action || action == ReviewAction.Published)
        {
            throw new InputException("A review has no such step.");
        }

        Typed = new ReviewRequest(action, User.Account() ?? name, text) { Seen = seen ?? "" };
        try
        {
            workflow.Take(Library, id, Typed);
            return LocalRedirect($"{WorkbenchSetup.Home}/drafts/{id}/review");
        }
        catch (InputException refusal)
        {
            Refusal = refusal.Message;
            Review = workflow.Review(Library, id);
            Response.StatusCode = StatusCodes.Status400BadRequest;
            return Page();
        }
    }
}
