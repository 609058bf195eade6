using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Yaml;

/// <param name="Path">The keys that lead to it.</param>
/// <param name="IsOrdered">It is a list of mappings or a command, whose order means something.</param>
internal sealed record YamlLeaf(ValueList<string> Path, ValueList<string> Values, bool IsOrdered);

/// <summary>What a YAML file says, without its comments and its layout.</summary>
internal static class YamlOutline
{
    /// <exception cref="InputException">The file is not YAML.</exception>
    public static IReadOnlyList<YamlLeaf> Of(SourceText source)
    {
        var document = YamlDocument.Parse(source);
        document.ThrowIfBroken();
        return [.. Leaves(document.Root, [])];
    }

    private static IEnumerable<YamlLeaf> Leaves(YamlNode node, ValueList<string> path)
    {
        if (node.Shape == YamlShape.Mapping)
        {
            return node.Entries().SelectMany(entry => Leaves(entry.Value, [.. path, entry.Name]));
        }

        var items = node.List();
        var isCommand = path is [.., var key] && key.EndsWith("command", StringComparison.OrdinalIgnoreCase);
        var isOrdered = isCommand || items.Any(item => item.Shape == YamlShape.Mapping);
        return items.Count == 0 ? [] : [new YamlLeaf(path, [.. items.Select(OnOneLine)], isOrdered)];
    }

    private static string OnOneLine(YamlNode node) => node.Shape switch
    {
        YamlShape.Text => Words.OneLine(node.Text()!),
        YamlShape.List => $"[{string.Join(", ", node.List().Select(OnOneLine))}]",
        YamlShape.Mapping => $"{{{string.Join(", ", node.Entries().Select(entry => $"{entry.Name}: {OnOneLine(entry.Value)}"))}}}",
        YamlShape.Empty or YamlShape.Broken => "",
    };
}
