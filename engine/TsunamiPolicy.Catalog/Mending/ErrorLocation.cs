using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>One value of a file that is being mended, beside the value that the shipped file has in the same place.</summary>
/// <param name="Key">Null for the whole file, and for an item of a list.</param>
/// <param name="Label">The keys that lead to it: "zones CAZ006 counties".</param>
internal sealed record ErrorLocation(ErrorLocation? Parent, string? Key, JsonNode? Own, JsonNode? Shipped, string Label)
{
    /// <summary>The value, or the key of the value, that a diagnostic points at. Null when it points at neither.</summary>
    public static ErrorLocation? Find(SourcePlace place, YamlNode root, JsonNode own, JsonNode? shipped) =>
        new ErrorLocation(null, null, own, shipped, "").Find(place, root);

    private ErrorLocation? Find(SourcePlace place, YamlNode node)
    {
        if (node.Place == place)
        {
            return this;
        }

        if (node.Shape == YamlShape.List)
        {
            var items = node.List().Select((item, index) => new ErrorLocation(this, null, Own![index], null, Label).Find(place, item));
            return items.FirstOrDefault(found => found is not null);
        }

        if (node.Shape != YamlShape.Mapping)
        {
            return null;
        }

        foreach (var entry in node.Entries())
        {
            var shipped = Shipped is JsonObject theirs && YamlValueTree.KeyOf(theirs, entry.Name) is { } key ? theirs[key] : null;
            var inner = new ErrorLocation(this, entry.Name, Own![entry.Name], shipped, $"{Label} {Words.OneLine(entry.Name)}".Trim());
            if (entry.Key.Place == place)
            {
                return inner;
            }

            if (inner.Find(place, entry.Value) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
