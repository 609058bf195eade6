using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Geography;
using TsunamiPolicy.Runtime.Yaml;

namespace TsunamiPolicy.Runtime.Rendering;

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

    private static readonly Dictionary<string, int> Counted = new() { ["weekdays"] = 7, ["months"] = 12 };
    private static readonly string[] Open = ["periods", "time-zones", "names", "places", "contractions"];

    private readonly Dictionary<string, string> phrases = [];
    private readonly Dictionary<string, IReadOnlyList<Entry>> tables = [];

    public static (Vocabulary? Words, IReadOnlyList<Diagnostic> Faults) Read(SourceText source)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1([.. Fixed.Keys, .. Counted.Keys, .. Open]);
        var vocabulary = new Vocabulary();
        foreach (var (group, keys) in Fixed)
        {
            var fields = top.Required(group)?.Mapping(keys);
            Array.ForEach(keys, key => vocabulary.phrases[$"{group}.{key}"] = fields?.Required(key)?.Line() ?? "");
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
            var name = end < 0 ? null : pattern[(at + 1)..end];
            if (Array.Find(values, value => value.Name == name) is { Name: not null } found)
            {
                text.Append(found.Value);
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

    public string NameOf(Level level, string form) => Say(level.Word(), form);

    public IReadOnlyList<Entry> Table(string group) => tables[group];

    public string? Find(string group, string key) =>
        tables[group].FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;

    internal sealed record Entry(string Key, string Value);
}
