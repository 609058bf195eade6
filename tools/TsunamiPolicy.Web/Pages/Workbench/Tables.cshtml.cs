using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Editing.Tables;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Review;
using TsunamiPolicy.Storage;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>The parts of a draft's page that show its policy as tables. The page's script asks for each.</summary>
internal sealed class TablesPage(DraftWorkflow workflow) : WorkbenchPage
{
    public DraftTables Draft { get; private set; } = null!;

    /// <summary>Null when there is an <see cref="Obstacle"/>.</summary>
    public PolicyTables? Tables { get; private set; }

    public string? Obstacle { get; private set; }

    public CellEditor Editor { get; private set; } = null!;

    public string SpanOf(SourcePlace place) => string.Join(',', Draft.Draft.TextOf(SavedDraft.PolicyFile).SpanOf(place));

    public void OnGet(string id)
    {
        Draft = Open(id);
        try
        {
            Tables = Draft.Read();
        }
        catch (InputException refusal)
        {
            Obstacle = refusal.Message;
        }
    }

    public IActionResult OnGetCell(string id, string? seen, string? cell)
    {
        Draft = Open(id);
        Editor = Draft.Find(seen, cell ?? "");
        return Partial("_CellForm", this);
    }

    public IActionResult OnPost(string id, string? seen, string? cell, bool remove, string? accepted)
    {
        Draft = Open(id);
        var typed = Request.HasFormContentType ? Request.Form.ToDictionary(field => field.Key, field => $"{field.Value}") : [];
        var answers = new CellAnswers(typed) { Removes = remove, AcceptedReach = accepted };
        var outcome = Draft.Change(workflow, seen, cell ?? "", answers, User.Account());
        if (outcome is not CellChange change)
        {
            return new JsonResult(new { Further = ((WiderReach)outcome).Situations });
        }

        var lines = change.Passages.SelectMany(passage => LineChange.Between(passage.Before, passage.After)).ToList();
        var stamp = WritableFolder.StampOf(change.Text);
        return new JsonResult(new { change.Text, Stamp = stamp, Reach = DutyTable.Named(change.Reach), Lines = lines });
    }

    private DraftTables Open(string id) => new(workflow.Open(Library, id));
}
