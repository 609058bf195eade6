using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Offices;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class PreviewPage(ReportStore reports, DraftWorkflow workflow) : WorkbenchPage
{
    public ChangePreview Preview { get; private set; } = null!;

    public IReadOnlyList<(OfficeStanding Office, DiffOutline? Outline)> Effects { get; private set; } = [];

    /// <param name="change">A version, or the id of a draft.</param>
    /// <param name="office">Asks for that office's whole report.</param>
    public IActionResult OnGet(string change, string? office)
    {
        Preview = change.Contains('@')
            ? ChangePreview.Of(Library, Library.Policies.Resolve(change, Now))
            : ChangePreview.Of(workflow.Open(Library, change));
        var offices = PolicyRoll.Of(Preview.Before.Id, Library, reports.All(), Now).Offices;
        if (office is null)
        {
            Effects = [.. offices.Select(each => (each, Preview.For(each)))];
            return Page();
        }

        var outline = offices.Where(each => each.Id == OfficeId.TryParse(office)).Select(Preview.For).FirstOrDefault()
            ?? throw new InputException("There is no profile of that office under this policy.");
        return Content(DiffHtml.Of(outline), "text/html; charset=utf-8");
    }
}
