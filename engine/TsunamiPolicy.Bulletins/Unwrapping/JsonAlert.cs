using System.Security;
using System.Text;
using System.Text.Json.Nodes;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>An alert of api.weather.gov is a CAP message in JSON. It is written back as CAP, so that one reader judges both.</summary>
internal sealed class JsonAlert
{
    private readonly StringBuilder xml = new();

    private JsonAlert()
    {
    }

    public static bool IsAlert(JsonObject fields) =>
        fields["sent"] is JsonValue && (fields["messageType"] ?? fields["affectedZones"] ?? fields["event"]) is not null;

    public static string ToCap(JsonObject fields)
    {
        var alert = new JsonAlert();
        alert.xml.Append("<alert xmlns=\"urn:oasis:names:tc:emergency:cap:1.2\">\n");
        alert.Write("identifier", fields["id"] ?? fields["identifier"]);
        alert.Write("sender", fields["sender"]);
        alert.Write("sent", fields["sent"]);
        alert.Write("status", fields["status"]);
        alert.Write("msgType", fields["messageType"] ?? fields["msgType"]);
        alert.Write("note", fields["note"]);
        alert.Write("references", string.Join(' ', Items(fields["references"]).Select(Reference)));
        alert.WriteInformation(fields);
        return alert.xml.Append("</alert>\n").ToString();
    }

    private static string TextOf(JsonNode? node) => node is JsonValue value ? value.GetValue<string>() : "";

    private static IEnumerable<JsonNode?> Items(JsonNode? node) => node switch
    {
        null => Enumerable.Empty<JsonNode?>(),
        JsonArray items => items,
        _ => Enumerable.Repeat(node, 1),
    };

    private static string Reference(JsonNode? reference) => reference is JsonObject parts
        ? $"{TextOf(parts["sender"])},{TextOf(parts["identifier"])},{TextOf(parts["sent"])}"
        : TextOf(reference);

    private static IEnumerable<string> Zones(JsonObject fields)
    {
        var coded = Items((fields["geocode"] as JsonObject)?["UGC"]).Select(TextOf);
        var linked = Items(fields["affectedZones"]).Select(TextOf).Select(address => address[(address.LastIndexOf('/') + 1)..]);
        return coded.Union(linked);
    }

    private void WriteInformation(JsonObject fields)
    {
        xml.Append("<info>\n");
        foreach (var name in (string[])["event", "expires", "senderName", "headline", "description", "instruction", "web"])
        {
            Write(name, fields[name]);
        }

        foreach (var (name, values) in fields["parameters"] as JsonObject ?? [])
        {
            foreach (var value in Items(values))
            {
                WritePair("parameter", name, TextOf(value));
            }
        }

        xml.Append("<area>\n");
        Write("areaDesc", fields["areaDesc"]);
        foreach (var zone in Zones(fields))
        {
            WritePair("geocode", "UGC", zone);
        }

        xml.Append("</area>\n</info>\n");
    }

    private void Write(string element, JsonNode? value) => Write(element, TextOf(value));

    private void Write(string element, string value)
    {
        if (value.Length > 0)
        {
            Append($"<{element}>{SecurityElement.Escape(value)}</{element}>\n");
        }
    }

    private void WritePair(string element, string name, string value) => Append(
        $"<{element}><valueName>{SecurityElement.Escape(name)}</valueName><value>{SecurityElement.Escape(value)}</value></{element}>\n");

    // One long name is repeated for each of its values.
    private void Append(string markup)
    {
        if (xml.Length + markup.Length > BulletinLimits.MaxBytes)
        {
            throw UnpackingBudget.TooLarge();
        }

        xml.Append(markup);
    }
}
