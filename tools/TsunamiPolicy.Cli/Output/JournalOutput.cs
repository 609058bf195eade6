using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol verify --data</c> writes.</summary>
internal static class JournalOutput
{
    private const int MostFindingsShown = 20;

    public static JsonObject Json(Audit audit) => new()
    {
        ["entries"] = audit.Entries,
        ["decisions"] = audit.Decisions,
        ["releases"] = audit.Releases,
        ["head"] = audit.Head,
        ["findings"] = Objects(audit.Findings, each => new JsonObject { ["entry"] = each.Entry, ["message"] = each.Message }),
    };

    public static Report Text(Audit audit, Report report)
    {
        foreach (var finding in audit.Findings.Take(MostFindingsShown))
        {
            report.Item($"Entry {finding.Entry}: ", $"{finding.Message}.", Emphasis.Danger);
        }

        var replayed = $"{Words.Count(audit.Decisions, "decision")} and {Words.Count(audit.Releases, "release")}";
        return (audit.Findings.Count == 0
                ? report.Line($"The journal's chain is whole, and its {replayed} replay the same.", Emphasis.Good)
                : report.Line($"The journal does not hold: {Words.Count(audit.Findings.Count, "finding")}.", Emphasis.Danger))
            .Item("  ", $"It has {audit.Entries} entries, and its last hash is {audit.Head}", Emphasis.Faint);
    }
}
