using System.Text.Json.Nodes;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>The documents of <c>tsupol check</c>: its own, and SARIF 2.1.0.</summary>
internal static class CheckJson
{
    public static JsonObject Document(CheckResult result) => new()
    {
        ["schema"] = 1,
        ["policies"] = Objects(result.Policies, check => new JsonObject
        {
            ["policy"] = check.Name,
            ["passed"] = check.Passed,
            ["accepted_gaps"] = Objects(check.Proof?.AcceptedGaps ?? [], gap =>
                new JsonObject { ["when"] = $"{gap.When}", ["reason"] = gap.Reason }.At(gap.Place)),
        }),
        ["offices"] = Strings(result.Profiles.Select(check => check.Name)),
        ["findings"] = Objects(result.Findings, finding => new JsonObject
        {
            ["code"] = $"{finding.Diagnostic.Code}",
            ["severity"] = finding.Diagnostic.Severity.Word(),
            ["message"] = finding.Diagnostic.Message,
            ["help"] = finding.Diagnostic.Help,
            ["rules"] = Strings(finding.Rules),
            ["when"] = finding.When?.ToString(),
            ["example"] = finding.Example,
        }.At(finding.Diagnostic.Place)),
    };

    public static JsonObject Sarif(CheckResult result) => new()
    {
        ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
        ["version"] = "2.1.0",
        ["runs"] = new JsonArray(new JsonObject
        {
            ["tool"] = new JsonObject
            {
                ["driver"] = new JsonObject
                {
                    ["name"] = "tsupol",
                    ["version"] = typeof(CheckJson).Assembly.GetName().Version!.ToString(3),
                    ["rules"] = Objects(result.Findings.Select(finding => finding.Diagnostic.Code).Distinct(), code =>
                        new JsonObject { ["id"] = $"{code}" }),
                },
            },
            ["invocations"] = new JsonArray(new JsonObject { ["executionSuccessful"] = !result.Refusals.Any() }),
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = Objects(result.Findings, Result),
        }),
    };

    private static JsonObject Result(ProofFinding finding)
    {
        var (severity, code, place, message, help) = finding.InFull;
        var end = place.Source.At(place.End, 0);
        var path = place.Source.Name;
        var uri = Path.IsPathRooted(path)
            ? new Uri(Path.GetFullPath(path)).AbsoluteUri
            : string.Join('/', path.Split('/', '\\').Select(Uri.EscapeDataString));
        return new JsonObject
        {
            ["ruleId"] = $"{code}",
            ["level"] = severity.Word(),
            ["message"] = new JsonObject { ["text"] = help is null ? message : $"{message}\n{help}" },
            ["locations"] = new JsonArray(new JsonObject
            {
                ["physicalLocation"] = new JsonObject
                {
                    ["artifactLocation"] = new JsonObject { ["uri"] = uri },
                    ["region"] = new JsonObject
                    {
                        ["startLine"] = place.Line,
                        ["startColumn"] = place.Column,
                        ["endLine"] = end.Line,
                        ["endColumn"] = end.Column,
                    },
                },
            }),
        };
    }
}
