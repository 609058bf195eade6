using System.Globalization;
using System.Text.Json.Nodes;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Replays;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>The document of <c>tsupol diff --json</c>: one change for each subject of each statement.</summary>
internal static class DiffJson
{
    public static JsonObject Document(DiffOutline outline)
    {
        var (report, difference) = (outline.Report, outline.Difference);
        return new JsonObject
        {
            ["schema"] = 1,
            ["before"] = difference.Before.Policy?.Version.ToString() ?? difference.Before.Label,
            ["after"] = difference.After.Policy?.Version.ToString() ?? difference.After.Label,
            ["changes"] = new JsonArray([
                .. difference.Versions.SelectMany(version => Changes(report, version)),
                .. difference.Settings.SelectMany(entry => Changes(report, entry)),
            ]),
            ["offices"] = Strings(difference.Offices),
            ["profiles"] = Objects(difference.Versions.SelectMany(version => version.Profiles), each => new JsonObject
            {
                ["office"] = $"{each.Office}",
                ["valid"] = !each.Diagnostic.IsError,
                ["message"] = each.Diagnostic.Message,
            }.At(each.Diagnostic.Place)),
            ["assumed"] = Strings(difference.Versions.SelectMany(version => version.Assumed)),
            ["notes"] = Strings(difference.Entries.Where(entry => entry.Section == DiffSection.Promises).Select(Note)),
            ["replay"] = Objects(report.Replays, Replay),
            ["plans_replayed"] = report.Replays.Count,
            ["plans_that_differ"] = report.Replays.Count(replay => replay.Differs),
            ["versions"] = Objects(difference.Versions, version => new JsonObject
            {
                ["before"] = $"{version.Before.Version}",
                ["after"] = $"{version.After.Version}",
            }),
            ["sentences"] = Objects(outline.Sentences, sentence => new JsonObject
            {
                ["text"] = sentence.Text,
                ["weakens"] = sentence.Weakens,
                ["offices"] = Strings(sentence.Offices),
            }),
            ["scripts"] = Objects(difference.Scripts, Script),
            ["editorial"] = Strings(difference.Editorial),
        };
    }

    private static string Note(DiffEntry promise) =>
        promise.Weakens ? $"No longer promised: {promise.OutcomeChanges[0].Before}" : $"Now promised: {promise.OutcomeChanges[0].After}";

    private static JsonObject Replay(BulletinReplay replay) => new()
    {
        ["office"] = $"{replay.Office}",
        ["product"] = replay.News.Product,
        ["issued"] = replay.News.Issued.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
        ["before"] = Strings(replay.Before),
        ["after"] = Strings(replay.After),
        ["reworded"] = Strings(replay.Reworded.Select(script => script.After.Name)),
        ["differs"] = replay.Differs,
        ["scripts"] = Objects(replay.Reworded, Script),
    };

    private static JsonObject Script(ScriptChange script) => new()
    {
        ["name"] = script.After.Name,
        ["occasion"] = script.Occasion,
        ["before"] = script.Before,
        ["after"] = script.After.Text,
    };

    private static IEnumerable<JsonObject> Changes(DiffReport report, PolicyDifference version)
    {
        var ofEntries = version.Entries.SelectMany(entry => Changes(report, entry));
        foreach (var change in ofEntries.Concat(version.Wording.Select(change => Change(version, change))))
        {
            change["policy"] = $"{version.After.Version}";
            yield return change;
        }
    }

    private static IEnumerable<JsonObject> Changes(DiffReport report, DiffEntry entry) =>
        entry.OutcomeChanges.Select(change => Change(report, entry, change));

    private static JsonObject Change(DiffReport report, DiffEntry entry, OutcomeChange outcomeChange) => new()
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
        ["command"] = report.CommandFor(entry),
        ["section"] = entry.Section.Word(),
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
        ["section"] = "templates",
        ["words"] = Objects(change.Runs, run => new JsonObject { ["edit"] = run.Edit.Word(), ["text"] = run.Text }),
    };
}
