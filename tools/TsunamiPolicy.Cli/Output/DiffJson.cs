using System.Globalization;
using System.Text.Json.Nodes;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>The document of <c>tsupol diff --json</c>: one change for each subject of each statement.</summary>
internal static class DiffJson
{
    public static JsonObject Document(DiffResult result)
    {
        var difference = result.Difference;
        return new JsonObject
        {
            ["schema"] = 1,
            ["before"] = $"{difference.Before.Version}",
            ["after"] = $"{difference.After.Version}",
            ["changes"] = new JsonArray([
                .. difference.Entries.SelectMany(entry => entry.OutcomeChanges.Select(change => Change(result, entry, change))),
                .. difference.Wording.Select(change => Change(difference, change)),
            ]),
            ["offices"] = Strings(difference.Offices),
            ["profiles"] = Objects(difference.Profiles, each => new JsonObject
            {
                ["office"] = $"{each.Office}",
                ["valid"] = !each.Diagnostic.IsError,
                ["message"] = each.Diagnostic.Message,
            }.At(each.Diagnostic.Place)),
            ["assumed"] = Strings(difference.Assumed),
            ["notes"] = Strings(difference.Notes),
            ["replay"] = Objects(result.Replays, replay => new JsonObject
            {
                ["office"] = $"{replay.Office}",
                ["product"] = $"{replay.Bulletin.Product}",
                ["issued"] = replay.Bulletin.Issued.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
                ["before"] = Strings(replay.Before),
                ["after"] = Strings(replay.After),
                ["reworded"] = Strings(replay.Reworded),
            }),
        };
    }

    private static JsonObject Change(DiffResult result, DiffEntry entry, OutcomeChange outcomeChange) => new()
    {
        ["subject"] = outcomeChange.Subject,
        ["effect"] = outcomeChange.ChangeKind.Word(),
        ["when"] = entry.When?.ToString() ?? "always",
        ["before"] = $"{outcomeChange.Before}",
        ["after"] = $"{outcomeChange.After}",
        ["cite"] = Strings(outcomeChange.Before.AllCited.Union(outcomeChange.After.AllCited)),
        ["cite_before"] = Strings(outcomeChange.Before.AllCited),
        ["cite_after"] = Strings(outcomeChange.After.AllCited),
        ["offices"] = Strings(entry.Offices),
        ["command"] = result.CommandFor(entry),
    };

    private static JsonObject Change(PolicyDifference difference, WordingChange change) => new()
    {
        ["subject"] = $"template {change.File}",
        ["effect"] = (change.Before is null ? ChangeKind.Added : ChangeKind.Changed).Word(),
        ["when"] = "always",
        ["before"] = change.Before ?? VersionOutcome.Nothing.Text,
        ["after"] = change.After ?? VersionOutcome.Nothing.Text,
        ["cite"] = new JsonArray(),
        ["offices"] = Strings(difference.Offices),
        ["words"] = Objects(change.Runs, run => new JsonObject { ["edit"] = run.Edit.Word(), ["text"] = run.Text }),
    };
}
