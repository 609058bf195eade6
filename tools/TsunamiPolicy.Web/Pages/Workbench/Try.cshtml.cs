using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Publishing.Trials;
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
        Trial = new PolicyTrial(Library, Load(policy), TrialForm.Empty, Now);
    }

    public IActionResult OnPost(string? policy, string? draft)
    {
        if (draft is null)
        {
            return Partial("_Trial", new PolicyTrial(Library, Load(policy ?? ""), ReadForm(), Now));
        }

        var open = new OpenDraft(Drafts.Read(draft), Library);
        var tried = open.Policy.Compilation.Policy ?? throw new InputException("The draft can be tried once its text has no errors.");
        return Partial("_Trial", new PolicyTrial(open.Library, tried, ReadForm(), Now));
    }

    private static UploadedFile Read(IFormFile file)
    {
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        return new UploadedFile(file.FileName, bytes.ToArray());
    }

    private TrialForm ReadForm()
    {
        if (!Request.HasFormContentType)
        {
            return TrialForm.Empty;
        }

        var fields = Request.Form.ToDictionary(field => field.Key, field => $"{field.Value}", StringComparer.OrdinalIgnoreCase);
        return new TrialForm(fields, [.. Request.Form.Files.Where(file => file.FileName.Length > 0).Select(Read)]);
    }
}
