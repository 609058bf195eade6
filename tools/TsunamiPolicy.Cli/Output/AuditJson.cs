using System.Text.Json.Nodes;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What the documents of the audit commands share.</summary>
internal static class AuditJson
{
    public static JsonArray Objects<T>(IEnumerable<T> items, Func<T, JsonNode> convert) => [.. items.Select(convert)];

    public static JsonArray Strings<T>(IEnumerable<T> items) => Objects(items, item => JsonValue.Create($"{item}"));

    public static JsonObject At(this JsonObject entry, SourcePlace place)
    {
        entry["file"] = place.Source.Name;
        entry["line"] = place.Line;
        entry["column"] = place.Column;
        return entry;
    }
}
