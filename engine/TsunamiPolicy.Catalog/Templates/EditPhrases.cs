using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

internal sealed record LevelPhrases(IReadOnlyList<string> Names, IReadOnlyList<string> Actions);

/// <summary>A language's edit-checks.yaml: the phrases that the desk looks for in a text that a forecaster has edited.</summary>
internal sealed record EditPhrases(
    IReadOnlyDictionary<Level, LevelPhrases> Levels,
    IReadOnlyList<string> Cancelled,
    IReadOnlyList<string> Safe,
    IReadOnlyList<string> Test,
    IReadOnlyList<string> Negations,
    IReadOnlyList<string> Contrasts)
{
    public const string FileName = "edit-checks.yaml";

    private static readonly Level[] AlertLevels = [Level.Warning, Level.Advisory, Level.Watch];

    /// <returns>No phrases when the file is broken.</returns>
    public static (EditPhrases? Phrases, IReadOnlyList<Diagnostic> Diagnostics) Read(SourceText source)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1("warning", "advisory", "watch", "cancelled", "safe", "test", "negations", "contrasts");
        var levels = AlertLevels.ToDictionary(level => level, level => ReadLevel(top.Required(level.Word())));
        var phrases = new EditPhrases(
            levels, Lines(top, "cancelled"), Lines(top, "safe"), Lines(top, "test"), Lines(top, "negations"), Lines(top, "contrasts"));
        return (document.Diagnostics.Count == 0 ? phrases : null, document.Diagnostics);
    }

    /// <summary>The keys that have no phrase, so that the check which needs one never warns.</summary>
    public IEnumerable<string> EmptyLists()
    {
        List<(string Key, IReadOnlyList<string> Phrases)> lists =
        [
            .. Levels.Select(level => ($"{level.Key.Word()}: names", level.Value.Names)),
            .. Levels.Select(level => ($"{level.Key.Word()}: actions", level.Value.Actions)),
            ("cancelled", Cancelled), ("safe", Safe), ("test", Test), ("negations", Negations), ("contrasts", Contrasts),
        ];
        return lists.Where(list => list.Phrases.Count == 0).Select(list => list.Key);
    }

    private static LevelPhrases ReadLevel(YamlNode? node)
    {
        var fields = node?.Mapping("names", "actions");
        return new LevelPhrases(Lines(fields, "names"), Lines(fields, "actions"));
    }

    private static List<string> Lines(YamlMapping? fields, string key) =>
        [.. (fields?.List(key) ?? []).Select(item => item.Line()).OfType<string>()];
}
