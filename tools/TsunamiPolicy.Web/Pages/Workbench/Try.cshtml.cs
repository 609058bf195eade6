using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>A trial changes nothing. It is posted only because a bulletin is too long for an address.</summary>
[ChangedBy(AccountRole.Viewer)]
internal sealed class TryPage : WorkbenchPage
{
    public PolicyTrial Trial { get; private set; } = null!;

    public void OnGet(string? policy)
    {
        policy ??= $"{Server.FindOffice?.Invoke(Library).Office.Policy ?? VersionRecord.Dated(Library).First().Id}";
        Trial = new PolicyTrial(Library, Load(policy), FormCollection.Empty, Now);
    }

    public IActionResult OnPost(string? policy, string? draft)
    {
        var open = draft is null ? null : new OpenDraft(Drafts.Read(draft), Library);
        var tried = open is null ? Load(policy ?? "")
            : open.Policy.Compilation.Policy ?? throw new InputException("The draft can be tried once its text has no errors.");
        var form = Request.HasFormContentType ? Request.Form : FormCollection.Empty;
        return Partial("_Trial", new PolicyTrial(open?.Library ?? Library, tried, form, Now));
    }
}
