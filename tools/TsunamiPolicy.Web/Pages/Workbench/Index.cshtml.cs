using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class HistoryPage(DraftWorkflow workflow) : WorkbenchPage
{
    /// <summary>Each policy's versions, the latest first.</summary>
    public IReadOnlyList<IReadOnlyList<VersionRecord>> Histories { get; private set; } = [];

    public List<SavedDraft> InProgress { get; } = [];

    public List<string> Unreadable { get; } = [];

    public void OnGet()
    {
        var records = Library.Policies.Versions.Select(version => VersionRecord.Of(Library, version, Now));
        var byPolicy = records.GroupBy(each => each.Version.Id).OrderBy(history => history.First().Standing == VersionStanding.Shared);
        Histories = [.. byPolicy.Select(history => history.Reverse().ToList())];
        foreach (var id in Drafts.Ids)
        {
            try
            {
                InProgress.Add(Drafts.Read(id));
            }
            catch (InputException damage)
            {
                Unreadable.Add(damage.Message);
            }
        }
    }

    public IActionResult OnPost(string? from, string? effective, string? purpose)
    {
        var draft = workflow.Start(Library, from ?? "", effective ?? "", purpose ?? "", User.Account());
        return LocalRedirect($"{WorkbenchSetup.Home}/drafts/{draft.Id}");
    }
}
