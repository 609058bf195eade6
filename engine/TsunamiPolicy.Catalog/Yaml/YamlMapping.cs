using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Yaml;

/// <summary>A mapping with a fixed set of keys.</summary>
internal sealed class YamlMapping
{
    private readonly YamlNode node;
    private readonly Dictionary<string, YamlEntry> given = [];
    private readonly List<string> misspelt = [];

    public YamlMapping(YamlNode node, string[] keys)
    {
        this.node = node;
        foreach (var entry in node.Entries())
        {
            var key = Normalise(entry.Name);
            if (keys.Contains(key))
            {
                given[key] = entry;
                continue;
            }

            entry.Key.Report(
                YamlCode.UnknownKey, $"'{Words.OneLine(entry.Name)}' is not a key here",
                Spelling.Help(key, keys) ?? $"use {Words.List(keys, "or")}");
            if (Spelling.Closest(key, keys) is { } meant)
            {
                misspelt.Add(meant);
            }
        }
    }

    /// <summary>Null when the key is left out or has no value.</summary>
    public YamlNode? this[string key] => given.GetValueOrDefault(key)?.Value is { Shape: not YamlShape.Empty } value ? value : null;

    /// <summary>Keys are the same in any letter case, and with spaces or underscores for dashes.</summary>
    public static string Normalise(string key) => key.Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-');

    public YamlNode? Required(string key, string? help = null)
    {
        if (this[key] is { } value)
        {
            return value;
        }

        if (given.TryGetValue(key, out var entry))
        {
            entry.Key.Report(YamlCode.MissingKey, $"'{key}' has no value", help);
        }
        else if (node.Shape is YamlShape.Mapping or YamlShape.Empty && !misspelt.Contains(key))
        {
            node.Report(YamlCode.MissingKey, $"'{key}' is missing", help);
        }

        return null;
    }

    /// <summary>Empty when the key is left out.</summary>
    public IReadOnlyList<YamlNode> List(string key) => this[key]?.List() ?? [];

    /// <summary>Empty when the key is left out.</summary>
    public IReadOnlyList<YamlEntry> Entries(string key) => this[key]?.Entries() ?? [];
}
