using System.Text.Json.Nodes;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol verify --data</c> writes.</summary>
internal static class JournalOutput
{
    private const int MostFindingsShown = 20;

    public static JsonObject Json(JournalAudit audit) => new()
    {
        ["entries"] = audit.Entries,
        ["decisions"] = audit.Decisions,
        ["releases"] = audit.Releases,
        ["head"] = audit.Head,
        ["findings"] = Objects(audit.Findings, Json),
        ["worded_earlier"] = audit.WordedEarlier,
        ["corrections"] = Objects(audit.Corrections, Json),
    };

    public static Report Text(JournalAudit audit, Report report)
    {
        foreach (var finding in audit.Findings.Take(MostFindingsShown))
        {
            report.Item($"Entry {finding.Entry}: ", $"{finding.Message}.", Emphasis.Danger);
        }

        var replayed = $"{Words.Count(audit.Decisions, "decision")} and {Words.Count(audit.Releases, "release")}";
        if (audit.Findings.Count > 0)
        {
            report.Line($"The journal does not hold: {Words.Count(audit.Findings.Count, "finding")}.", Emphasis.Danger);
        }
        else
        {
            var save = audit.Corrections.Count > 0 ? $", save the {audit.Corrections.Count} below" : "";
            report.Line($"The journal's chain is whole, and its {replayed} replay the same{save}.", Emphasis.Good);
        }

        if (audit.WordedEarlier > 0)
        {
            report.Item("  ", $"An earlier release made {audit.WordedEarlier} of them. Their zones, codes, headers and calls were "
                + "replayed. Their words are held by the chain alone, since this release words scripts differently.");
        }

        foreach (var correction in audit.Corrections.Take(MostFindingsShown))
        {
            report.Item($"  Entry {correction.Entry}: ", $"this release may read its bulletin differently, and {correction.Message}.");
        }

        return report.Item("  ", $"It has {audit.Entries} entries, and its last hash is {audit.Head}", Emphasis.Faint);
    }

    private static JsonObject Json(AuditFinding finding) => new() { ["entry"] = finding.Entry, ["message"] = finding.Message };
}
