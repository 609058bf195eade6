using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Publishing.History;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class DifferencesPage : WorkbenchPage
{
    public DiffOutline Outline { get; private set; } = null!;

    /// <summary>With no versions named, the latest that has one before it.</summary>
    public IActionResult OnGet(string? before, string? after, bool report)
    {
        var dated = VersionRecord.Dated(Library).ToList();
        var usual = dated.Zip(dated.Skip(1)).OrderBy(pair => pair.First.Id == pair.Second.Id)
            .ThenBy(pair => pair.Second.Edition, StringComparer.Ordinal).Last();
        var (earlier, later) = (Load(before ?? $"{usual.First}"), Load(after ?? $"{usual.Second}"));
        string[] explain = ["tsupol", "explain", "--policy", $"{earlier.Version}", "--versus", $"{later.Version}"];
        Outline = new DiffOutline(DiffReport.Of(DiffSide.Of(earlier, Library), DiffSide.Of(later, Library)) with { Explain = explain });
        return report ? Content(DiffHtml.Of(Outline), "text/html; charset=utf-8") : Page();
    }
}
