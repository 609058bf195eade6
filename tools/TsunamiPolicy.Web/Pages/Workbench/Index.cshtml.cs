using System.Text;
using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Catalog.Seals;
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

    /// <summary>For each draft that has been submitted, by its id.</summary>
    public Dictionary<string, ReviewState?> Reviews { get; } = [];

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
                var draft = Drafts.Read(id);
                InProgress.Add(draft);
                if (draft.Record is not null)
                {
                    Reviews[id] = new OpenDraft(draft, Library).ReadReview()?.Standing.State;
                }
            }
            catch (InputException damage)
            {
                Unreadable.Add(damage.Message);
            }
        }
    }

    public IActionResult OnGetRecord() =>
        File(Encoding.UTF8.GetBytes(ReviewHistory.Csv(ReviewHistory.Of(Library, []))), "text/csv; charset=utf-8", "reviews.csv");

    public IActionResult OnPost(string? from, string? effective, string? purpose, string? newPolicy)
    {
        var draft = workflow.Start(Library, from ?? "", effective ?? "", purpose ?? "", User.Account(), newPolicy);
        return LocalRedirect($"{WorkbenchSetup.Home}/drafts/{draft.Id}");
    }
}
