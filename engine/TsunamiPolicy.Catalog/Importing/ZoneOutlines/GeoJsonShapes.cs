using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.ZoneOutlines;

/// <summary>Reads the features of a GeoJSON file.</summary>
internal static class GeoJsonShapes
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <exception cref="InputException">It is not GeoJSON.</exception>
    public static List<ZoneShape> Read(string name, byte[] bytes)
    {
        try
        {
            // Decoding would double the memory that a large file needs, so plain UTF-8 is read as it is.
            using var document = bytes is [(byte)'{', not 0, ..]
                ? JsonDocument.Parse(bytes, Lenient)
                : JsonDocument.Parse(TextDecoder.Decode(bytes), Lenient);
            return [.. FeaturesOf(document.RootElement).Select((feature, index) => ShapeOf(feature, $"{name}, feature {index + 1}"))];
        }
        catch (JsonException damage)
        {
            throw new InputException(
                $"{name}, line {damage.LineNumber + 1}: this is not a .shp file, a zip or whole GeoJSON. It may be cut off.");
        }
    }

    private static IEnumerable<JsonElement> FeaturesOf(JsonElement root)
    {
        var features = Member(root, "features") ?? root;
        return features.ValueKind == JsonValueKind.Array ? features.EnumerateArray() : [features];
    }

    private static ZoneShape ShapeOf(JsonElement feature, string place)
    {
        try
        {
            var properties = Member(feature, "properties");
            var zone = ZoneShape.ZoneNamedBy(field => Member(properties, field)?.ToString());
            return new ZoneShape(zone ?? ZoneShape.Parse(Member(feature, "id")?.ToString()), [.. RingsOf(Member(feature, "geometry"))]);
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            throw new InputException($"{place}: its coordinates are not rings of longitude and latitude.");
        }
    }

    private static IEnumerable<GeoPoint[]> RingsOf(JsonElement? geometry) => Member(geometry, "type")?.ToString() switch
    {
        "Polygon" => Items(geometry, "coordinates").Select(RingOf),
        "MultiPolygon" => Items(geometry, "coordinates").SelectMany(polygon => polygon.EnumerateArray()).Select(RingOf),
        "GeometryCollection" => Items(geometry, "geometries").SelectMany(part => RingsOf(part)),
        _ => [],
    };

    private static GeoPoint[] RingOf(JsonElement ring) =>
        [.. ring.EnumerateArray().Select(point => new GeoPoint(point[0].GetDouble(), point[1].GetDouble()))];

    private static List<JsonElement> Items(JsonElement? parent, string name) =>
        Member(parent, name) is { } list ? [.. list.EnumerateArray()] : [];

    private static JsonElement? Member(JsonElement? parent, string name)
    {
        if (parent is not { ValueKind: JsonValueKind.Object } members)
        {
            return null;
        }

        foreach (var member in members.EnumerateObject())
        {
            if (Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(member), name))
            {
                return member.Value;
            }
        }

        return null;
    }
}
