using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>A YAML file's values in a form that can be changed. JSON is also YAML, so the result reads as any other file does.</summary>
internal static class YamlValueTree
{
    public static JsonNode? Of(YamlNode node) => node.Shape switch
    {
        YamlShape.Text => JsonValue.Create(node.Text()),
        YamlShape.List => new JsonArray([.. node.List().Select(Of)]),
        YamlShape.Mapping => new JsonObject(node.Entries().Select(entry => KeyValuePair.Create(entry.Name, Of(entry.Value)))),
        _ => null,
    };

    public static SourceText Write(JsonNode tree, string name)
    {
        Prune(tree);
        return new SourceText(name, tree.ToJsonString(new() { WriteIndented = true }));
    }

    /// <summary>The key of a mapping in whatever way it is spelt there.</summary>
    public static string? KeyOf(JsonObject mapping, string key) =>
        mapping.Select(entry => entry.Key).FirstOrDefault(known => YamlMapping.Normalise(known) == YamlMapping.Normalise(key));

    /// <summary>Adds each key that only the other has, at any depth.</summary>
    public static void Fill(JsonObject mapping, JsonObject other)
    {
        foreach (var (key, value) in other)
        {
            var known = KeyOf(mapping, key);
            if (known is null || mapping[known] is null)
            {
                mapping[known ?? key] = value?.DeepClone();
            }
            else if (mapping[known] is JsonObject inner && value is JsonObject theirs)
            {
                Fill(inner, theirs);
            }
        }
    }

    // YAML would read JSON's null as the word.
    private static void Prune(JsonNode? node)
    {
        if (node is JsonObject mapping)
        {
            foreach (var (key, value) in mapping.ToList())
            {
                if (value is null)
                {
                    mapping.Remove(key);
                }

                Prune(value);
            }
        }
        else if (node is JsonArray list)
        {
            list.RemoveAll(item => item is null);
            foreach (var item in list)
            {
                Prune(item);
            }
        }
    }
}
