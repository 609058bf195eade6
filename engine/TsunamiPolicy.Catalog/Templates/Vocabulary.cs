using System.Text;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>A language's words.yaml: the short phrases from which times, places and heights are put together.</summary>
internal sealed class Vocabulary
{
    private static readonly Dictionary<string, string[]> Fixed = new()
    {
        ["warning"] = ["name", "a", "the"],
        ["advisory"] = ["name", "a", "the"],
        ["watch"] = ["name", "a", "the"],
        ["phrases"] =
            ["and", "coast", "in-state", "waters", "stretch", "distance", "at", "at-one", "other-day", "stamp", "test-first", "test-last"],
        ["heights"] = ["one", "many", "range", "under"],
        ["bearings"] = Words.Of<Bearing>(),
        ["shaking"] = Words.Of<Shaking>(),
        ["one"] = Words.Of<CountyKind>()[..^1],
        ["many"] = Words.Of<CountyKind>()[..^1],
    };

    // A file that was written before these existed has none of them.
    private static readonly string[] OptionalPhrases =
        ["along", "part-of-county", "some-of-states", "some-of-this-coast", "with-zone", "with-zone-other-day"];

    private static readonly Dictionary<string, int> Counted = new() { ["weekdays"] = 7, ["months"] = 12 };
    private static readonly string[] Open = ["periods", "time-zones", "names", "places", "contractions", "centers"];

    private readonly Dictionary<string, string> phrases = [];
    private readonly Dictionary<string, IReadOnlyList<Entry>> tables = [];

    private Lazy<Vocabulary?>? shipped;

    /// <param name="readShipped">
    /// Gives this release's words for the language, which supply the optional phrases that the file lacks.
    /// </param>
    public static (Vocabulary? Words, IReadOnlyList<Diagnostic> Diagnostics) Read(SourceText source, Func<SourceText?>? readShipped = null)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1([.. Fixed.Keys, .. Counted.Keys, .. Open]);
        var vocabulary = new Vocabulary { shipped = new(() => readShipped?.Invoke() is { } file ? Read(file).Words : null) };
        foreach (var (group, keys) in Fixed)
        {
            var optional = group == "phrases" ? OptionalPhrases : [];
            var fields = top.Required(group)?.Mapping([.. keys, .. optional]);
            foreach (var key in keys)
            {
                vocabulary.phrases[$"{group}.{key}"] = fields?.Required(key)?.Line() ?? "";
            }

            foreach (var key in optional)
            {
                if (fields?[key]?.Line() is { } pattern)
                {
                    vocabulary.phrases[$"{group}.{key}"] = pattern;
                }
            }
        }

        foreach (var (group, count) in Counted)
        {
            var list = top.Required(group);
            vocabulary.tables[group] = [.. (list?.List() ?? []).Select(item => new Entry("", item.Line() ?? ""))];
            if (list is not null && vocabulary.tables[group].Count != count)
            {
                list.Report(YamlCode.BadValue, $"'{group}' needs {count} names");
            }
        }

        foreach (var group in Open)
        {
            vocabulary.tables[group] = [.. top.Entries(group).Select(entry => new Entry(entry.Name, entry.Value.Line() ?? ""))];
        }

        return (document.Diagnostics.Count == 0 ? vocabulary : null, document.Diagnostics);
    }

    /// <summary>Puts each value in place of its {name}, in one pass, so that a value is never read as a pattern.</summary>
    public static string Fill(string pattern, params (string Name, string Value)[] values)
    {
        var text = new StringBuilder();
        for (var at = 0; at < pattern.Length; at++)
        {
            var end = pattern[at] == '{' ? pattern.IndexOf('}', at) : -1;
            if (end >= 0 && ValueNamed(pattern[(at + 1)..end], values) is { } value)
            {
                text.Append(value);
                at = end;
            }
            else
            {
                text.Append(pattern[at]);
            }
        }

        return Words.OneLine(text.ToString());
    }

    public string Say(string group, string key, params (string Name, string Value)[] values) => Fill(phrases[$"{group}.{key}"], values);

    /// <summary>Null when the language has no such phrase.</summary>
    public string? Optional(string key, params (string Name, string Value)[] values) =>
        phrases.TryGetValue($"phrases.{key}", out var pattern) ? Fill(pattern, values) : shipped?.Value?.Optional(key, values);

    /// <summary>Null for a center that the language has no name for.</summary>
    public string? NameOf(WarningCenter center) => Find("centers", center.Station) ?? shipped?.Value?.NameOf(center);

    public string NameOf(Level level, string form) => Say(level.Word(), form);

    public IReadOnlyList<Entry> Table(string group) => tables[group];

    public string? Find(string group, string key) =>
        tables[group].FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;

    private static string? ValueNamed(string name, (string Name, string Value)[] values) =>
        Array.Find(values, value => value.Name == name).Value;

    internal sealed record Entry(string Key, string Value);
}
