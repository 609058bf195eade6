using System.Text.Json.Nodes;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Desk.Doctor;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

internal static class DoctorOutput
{
    public static Report Text(DoctorReport report)
    {
        var text = new Report();
        foreach (var result in report.Results)
        {
            foreach (var finding in result.Findings)
            {
                var lead = $"{finding.Health.Word(),-9}{result.Check,-10}";
                text.Item(lead, Words.OneLine(finding.Message), EmphasisOf(finding.Health));
                if (finding.Remedy is { } remedy)
                {
                    text.Item("To mend: ".PadLeft(lead.Length), Words.OneLine(remedy));
                }
            }
        }

        var faults = Words.Count(report.Count(Health.Fault), "fault");
        var warnings = Words.Count(report.Count(Health.Warning), "warning");
        return text.Heading($"{report.Office} has {faults} and {warnings}.", report.Passed ? Emphasis.Good : Emphasis.Danger);
    }

    public static JsonObject Json(DoctorReport report) => new()
    {
        ["schema"] = 1,
        ["office"] = report.Office,
        ["passed"] = report.Passed,
        ["checks"] = AuditJson.Objects(report.Results, Json),
    };

    private static JsonObject Json(DoctorResult result) => new()
    {
        ["name"] = result.Check,
        ["status"] = result.Health.Word(),
        ["findings"] = AuditJson.Objects(result.Findings, Json),
    };

    private static JsonObject Json(DoctorFinding finding) => new()
    {
        ["status"] = finding.Health.Word(),
        ["message"] = finding.Message,
        ["remedy"] = finding.Remedy,
    };

    private static Emphasis EmphasisOf(Health health) => health switch
    {
        Health.Fault => Emphasis.Danger,
        Health.Warning => Emphasis.Caution,
        Health.Skipped => Emphasis.Faint,
        _ => Emphasis.None,
    };
}
