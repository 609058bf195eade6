using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class HistoryPage : WorkbenchPage
{
    private const int LongestPurpose = 200;

    /// <summary>Each policy's versions, the latest first.</summary>
    public IReadOnlyList<IReadOnlyList<Edition>> Histories { get; private set; } = [];

    public List<SavedDraft> InProgress { get; } = [];

    public List<string> Unreadable { get; } = [];

    public void OnGet()
    {
        Histories = [.. Library.Policies.Versions.Select(version => Edition.Of(Library, version, Now)).GroupBy(each => each.Version.Id)
            .OrderBy(history => history.First().Standing == Standing.Shared).Select(history => history.Reverse().ToList())];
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

    public IActionResult OnPost(string? from, string? effective, string? purpose) => Drafts.Alone(() =>
    {
        var day = PolicyCatalog.DateOf(effective ?? "") ?? throw new InputException("Give the effective date, as 2030-01-15.");
        var title = string.Concat(Words.OneLine(purpose ?? "").EnumerateRunes().Take(LongestPurpose));
        var draft = Drafts.Ids.Count < DraftStore.MostDrafts
            ? OpenDraft.Start(Library, from ?? "", day, title.Length > 0 ? title : "A new version", Now, User.Account())
            : throw new InputException($"There are {DraftStore.MostDrafts} drafts, which is the limit. Discard one first.");
        Drafts.Write(draft);
        return LocalRedirect($"{WorkbenchSetup.Home}/drafts/{draft.Id}");
    });
}
