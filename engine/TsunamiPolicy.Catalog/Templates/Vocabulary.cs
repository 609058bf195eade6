using System.Globalization;
using System.Text;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>A language's words.yaml: the short phrases from which times, places and heights are put together.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, YamlNode> places = [];
    private readonly Dictionary<string, string> phrases = [];
    private readonly Dictionary<string, IReadOnlyList<Entry>> tables = [];
    private readonly CountedNouns counts;
    private readonly Lazy<Vocabulary?> shipped;
    private readonly YamlDocument document;

    private Vocabulary(YamlDocument document, Func<SourceText?>? readShipped)
    {
        this.document = document;
        shipped = new(() => readShipped?.Invoke() is { } file ? Read(file).Words : null);
        var top = document.OpenFormat1(VocabularyKeys.Top);
        counts = new CountedNouns(top);
        IsUnreviewed = top[VocabularyKeys.Reviewed]?.Value(ParseAnswer, "yes or no") == false;
        foreach (var group in VocabularyKeys.Groups(countsFeet: top["plurals"] is not null || counts.Has(CountedNouns.Feet)))
        {
            ReadGroup(top, group);
        }

        foreach (var (list, count) in VocabularyKeys.Lists)
        {
            ReadList(top, list, count);
        }

        foreach (var table in VocabularyKeys.Tables)
        {
            tables[table] = [.. top.Entries(table).Select(entry => new Entry(entry.Name, entry.Value.Line() ?? ""))];
        }

        foreach (var key in VocabularyKeys.Top)
        {
            places[key] = top[key] ?? document.Root;
        }

        RequireCounts(top);
    }

    /// <summary>The file says that no speaker of the language has reviewed its words and scripts.</summary>
    public bool IsUnreviewed { get; }

    /// <param name="readShipped">
    /// Gives this release's words for the language, which supply the optional phrases that the file lacks.
    /// </param>
    public static (Vocabulary? Words, IReadOnlyList<Diagnostic> Diagnostics) Read(SourceText source, Func<SourceText?>? readShipped = null)
    {
        var (words, diagnostics) = ReadInPart(source, readShipped);
        return (diagnostics.Count == 0 ? words : null, diagnostics);
    }

    /// <summary>With what could be read of a broken file, which can be checked further and cannot be spoken.</summary>
    public static (Vocabulary Words, IReadOnlyList<Diagnostic> Diagnostics) ReadInPart(SourceText source, Func<SourceText?>? readShipped)
    {
        var document = YamlDocument.Parse(source);
        var words = new Vocabulary(document, readShipped);
        return (words, document.Diagnostics);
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
        PatternOf("phrases", key) is { } pattern ? Fill(pattern, values) : null;

    /// <summary>Null when the language has no such phrase.</summary>
    public string? PatternOf(string group, string key) =>
        phrases.GetValueOrDefault($"{group}.{key}") ?? shipped.Value?.PatternOf(group, key);

    /// <summary>A phrase that only some languages need, so that the shipped words are not read in search of it.</summary>
    public string? OwnPattern(string key) => phrases.GetValueOrDefault($"phrases.{key}");

    /// <summary>Null for a center that the language has no name for.</summary>
    public string? NameOf(WarningCenter center) => Find("centers", center.Station) ?? shipped.Value?.NameOf(center);

    /// <summary>Null for a zone that the language has no name for. Two zones can share an abbreviation, so an id may come first.</summary>
    public string? NameOfTimeZone(string id, string abbreviation) =>
        Find("time-zones", $"{id} {abbreviation}") ?? Find("time-zones", abbreviation) ?? shipped.Value?.NameOfTimeZone(id, abbreviation);

    /// <summary>A name that the geography lacks in this language may be translated under 'names'. Null when neither has it.</summary>
    public string? NameIn(SpokenName? name, LanguageCode language) =>
        name?.In(language) ?? name?.ByLanguage.Values.Select(other => Find("names", other)).FirstOrDefault(own => own is not null);

    public bool Counts(string noun) => counts.Has(noun) || shipped.Value?.Counts(noun) == true;

    /// <summary>"2 feet". Null when the language does not count that noun.</summary>
    public string? Count(string noun, decimal number) => OwnCount(noun, number) ?? shipped.Value?.Count(noun, number);

    public string? OwnCount(string noun, decimal number) =>
        counts.PatternOf(noun, number) is { } pattern ? Fill(pattern, ("number", Number(number))) : null;

    /// <summary>A file without plurals of its own gives a height in two forms.</summary>
    public string Feet(decimal number)
    {
        var pattern = counts.PatternOf(CountedNouns.Feet, number) ?? phrases[number == 1 ? "heights.one" : "heights.many"];
        return Fill(pattern, ("number", Number(number)));
    }

    /// <summary>With the language's own decimal mark.</summary>
    public string Number(decimal number) => number.ToString(CultureInfo.InvariantCulture).Replace(".", OwnPattern("decimal-mark") ?? ".");

    /// <summary>Where a key stands in the file, or else where it belongs.</summary>
    /// <param name="path">Such as phrases or phrases.coast.</param>
    public SourcePlace PlaceOf(string path)
    {
        var place = places.GetValueOrDefault(path)?.Place ?? document.Root.Place;
        return place.Source.At(place.Start, 0);
    }

    public string NameOf(Level level, string form) => Say(level.Word(), form);

    public IReadOnlyList<Entry> Table(string group) => tables[group];

    public string? Find(string group, string key) =>
        tables[group].FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;

    private static bool? ParseAnswer(string text) => text.ToLowerInvariant() switch
    {
        "yes" or "true" => true,
        "no" or "false" => false,
        _ => null,
    };

    private static string? ValueNamed(string name, (string Name, string Value)[] values) =>
        Array.Find(values, value => value.Name == name).Value;

    private void ReadGroup(YamlMapping top, PhraseGroup group)
    {
        string[] keys = [.. group.Required, .. group.Optional];
        var fields = top.Required(group.Name, $"give it with {Words.List(group.Required, "and")}")?.Mapping(keys);
        foreach (var key in keys)
        {
            var node = group.Required.Contains(key) ? fields?.Required(key, $"add it under '{group.Name}'") : fields?[key];
            if (node?.Line() is { } pattern)
            {
                phrases[$"{group.Name}.{key}"] = pattern;
                places[$"{group.Name}.{key}"] = node;
            }
        }
    }

    private void ReadList(YamlMapping top, string key, int count)
    {
        var list = top.Required(key);
        tables[key] = [.. (list?.List() ?? []).Select(item => new Entry("", item.Line() ?? ""))];
        if (list is not null && tables[key].Count != count)
        {
            list.Report(YamlCode.BadValue, $"'{key}' needs {count} names");
        }
    }

    private void RequireCounts(YamlMapping top)
    {
        var needsFeet = top["plurals"] is not null && !counts.Has(CountedNouns.Feet);
        var countsDistance = OwnPattern("distance")?.Contains("{distance}", StringComparison.Ordinal) == true;
        var needsMiles = countsDistance && !counts.Has(CountedNouns.Miles);
        if (needsFeet)
        {
            document.Report(YamlCode.MissingKey, PlaceOf("counts"), $"'{CountedNouns.Feet}' is missing", "add it under 'counts'");
        }

        if (needsMiles)
        {
            document.Report(YamlCode.MissingKey, PlaceOf("counts"), $"'{CountedNouns.Miles}' is missing", "add it under 'counts'");
        }
    }

    internal sealed record Entry(string Key, string Value);
}
