using TsunamiPolicy.Catalog.Yaml;

namespace TsunamiPolicy.Analysis.Settings;

/// <param name="Key">What is compared.</param>
/// <param name="Words">What the report calls it.</param>
internal sealed record SettingValue(string Key, string Words)
{
    public static SettingValue Of(object value) => new($"{value}", $"{value}");

    public static SettingValue Quoted(string text) => new(text, $"\"{text}\"");
}

/// <summary>One thing that a profile or the geography says, in the shape of a sentence: subject, verb and values.</summary>
/// <param name="Id">With the verb, it finds the same setting on the other side.</param>
internal sealed record Setting(string Id, string Subject, string Verb, IReadOnlyList<SettingValue> Values)
{
    /// <summary>Losing a value is a weakening.</summary>
    public bool IsNeeded { get; init; }

    /// <summary>It decides who hears an alert.</summary>
    public bool IsAboutReach { get; init; }

    public bool IsOrdered { get; init; }

    /// <summary>It comes and goes with its subject, which another setting lists.</summary>
    public bool IsPart { get; init; }

    /// <summary>The zones whose offices it concerns, besides those of its values.</summary>
    public IReadOnlyList<ZoneId> Zones { get; init; } = [];

    /// <summary>The settings of any YAML file, each under the keys that lead to it.</summary>
    public static IEnumerable<Setting> In(string file, IEnumerable<YamlLeaf> leaves) =>
        from leaf in leaves
        let path = string.Join(" / ", leaf.Path)
        select new Setting(path, $"In {file}, \"{path}\"", "has", [.. leaf.Values.Select(SettingValue.Quoted)])
        {
            IsOrdered = leaf.IsOrdered,
            Zones = [.. leaf.Values.Select(ZoneId.TryParse).OfType<ZoneId>()],
        };
}
