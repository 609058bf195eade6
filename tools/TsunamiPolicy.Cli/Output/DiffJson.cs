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
                .. difference.Statements.SelectMany(statement => statement.Shifts.Select(shift => Change(result, statement, shift))),
                .. difference.Wording.Select(change => Change(difference, change)),
            ]),
            ["offices"] = Strings(difference.Offices),
            ["profiles"] = Objects(difference.Profiles, each => new JsonObject
            {
                ["office"] = $"{each.Office}",
                ["valid"] = !each.Fault.IsError,
                ["message"] = each.Fault.Message,
            }.At(each.Fault.Place)),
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

    private static JsonObject Change(DiffResult result, Statement statement, Shift shift) => new()
    {
        ["subject"] = shift.Subject,
        ["effect"] = shift.Effect.Word(),
        ["when"] = statement.When?.ToString() ?? "always",
        ["before"] = $"{shift.Before}",
        ["after"] = $"{shift.After}",
        ["cite"] = Strings(shift.Before.AllCited.Union(shift.After.AllCited)),
        ["cite_before"] = Strings(shift.Before.AllCited),
        ["cite_after"] = Strings(shift.After.AllCited),
        ["offices"] = Strings(statement.Offices),
        ["command"] = result.CommandFor(statement),
    };

    private static JsonObject Change(Difference difference, WordingChange change) => new()
    {
        ["subject"] = $"template {change.File}",
        ["effect"] = (change.Before is null ? Effect.Added : Effect.Changed).Word(),
        ["when"] = "always",
        ["before"] = change.Before ?? Outcome.Nothing.Text,
        ["after"] = change.After ?? Outcome.Nothing.Text,
        ["cite"] = new JsonArray(),
        ["offices"] = Strings(difference.Offices),
        ["words"] = Objects(change.Runs, run => new JsonObject { ["edit"] = run.Edit.Word(), ["text"] = run.Text }),
    };
}
