using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Audit;

/// <summary>An event's entries, for spreadsheets and other programs.</summary>
internal static class TimelineExport
{
    public static string Csv(IEnumerable<JournalEntry> entries)
    {
        string[] heading = ["entry", "time", "who", "kind", "summary", "details", "text", "hash"];
        return CsvText.Of(entries.Select(CellsOf).Prepend(heading));
    }

    public static JsonObject Json(DeskEventId eventId, OfficeId office, IEnumerable<JournalEntry> entries) => new()
    {
        ["schema"] = 1,
        ["office"] = $"{office}",
        ["event"] = $"{eventId}",
        ["entries"] = new JsonArray([.. entries.Select(JsonOf)]),
    };

    private static string[] CellsOf(JournalEntry entry)
    {
        var row = Timeline.Describe(entry);
        return
        [
            $"{entry.Number}",
            PlanJson.Time(entry.At),
            entry.Who ?? "",
            Timeline.KindOf(entry),
            row.Summary,
            string.Join('\n', row.Lines ?? []),
            row.Text ?? "",
            entry.Hash,
        ];
    }

    private static JsonObject JsonOf(JournalEntry entry)
    {
        var row = Timeline.Describe(entry);
        return new JsonObject
        {
            ["entry"] = entry.Number,
            ["time"] = PlanJson.Time(entry.At),
            ["who"] = entry.Who,
            ["kind"] = Timeline.KindOf(entry),
            ["summary"] = row.Summary,
            ["text"] = row.Text,
            ["content"] = JsonNode.Parse(JournalJson.Write(entry.What)),
            ["hash"] = entry.Hash,
        };
    }
}
