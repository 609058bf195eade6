using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Choices;
using TsunamiPolicy.Publishing.Drafts;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class OfficePage(RegionFolders folders, DraftStore drafts) : WorkbenchPage
{
    public OfficeChoices Choices { get; private set; } = null!;

    /// <summary>Why the profile cannot be changed from here. Null when it can.</summary>
    public string? WhyReadOnly { get; private set; }

    public void OnGet(string id)
    {
        Choices = new OfficeChoices(Library, id, Now);
        WhyReadOnly = FindWhyReadOnly(Choices.Office);
    }

    public IActionResult OnPost(string id, string? option, string? value, string? with, string? on, string? seen) => drafts.Alone(() =>
    {
        OnGet(id);
        if (WhyReadOnly is not null)
        {
            throw new InputException(WhyReadOnly);
        }

        var agreed = Choices.Record(new TypedChoice(option ?? "", value ?? "", with ?? "", on ?? "", seen), folders);
        return LocalRedirect($"{WorkbenchSetup.Home}/offices/{Choices.Office.Id}?saved={agreed.Option}#{agreed.Option}");
    });

    private string? FindWhyReadOnly(Office office)
    {
        if (folders.Policies is null)
        {
            return "This workbench is read-only. To record a choice, start it with --policies DIR.";
        }

        if (!MayWrite)
        {
            return "Only a focal point may record a choice.";
        }

        var atDesk = Server.FindOffice?.Invoke(Library).Office;
        if (atDesk is not null && atDesk.Id == office.Id && atDesk.Source.Name != office.Source.Name)
        {
            return $"This office's desk reads {atDesk.Source.Name}, which is not in the policies folder. Edit that file instead.";
        }

        return null;
    }
}
