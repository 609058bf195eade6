using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Yaml;

internal enum YamlShape
{
    Empty,
    Text,
    List,
    Mapping,

    /// <summary>Already reported, so it reads as nothing and causes no further error.</summary>
    Broken,
}

internal sealed record YamlEntry(string Name, YamlNode Key, YamlNode Value);

/// <summary>One value. Each accessor reports a value of the wrong shape, and then gives null or nothing.</summary>
internal sealed class YamlNode
{
    private readonly YamlDocument document;
    private string text = "";
    private IReadOnlyList<YamlNode> items = [];
    private IReadOnlyList<YamlEntry> entries = [];

    private YamlNode(YamlDocument document, SourcePlace place, YamlShape shape)
    {
        this.document = document;
        Place = place;
        Shape = shape;
    }

    public SourcePlace Place { get; }

    public YamlShape Shape { get; }

    public static YamlNode Empty(YamlDocument document, SourcePlace place) => new(document, place, YamlShape.Empty);

    public static YamlNode Broken(YamlDocument document, SourcePlace place) => new(document, place, YamlShape.Broken);

    public static YamlNode OfText(YamlDocument document, SourcePlace place, string text) =>
        new(document, place, YamlShape.Text) { text = text };

    public static YamlNode OfList(YamlDocument document, SourcePlace place, IReadOnlyList<YamlNode> items) =>
        new(document, place, YamlShape.List) { items = items };

    public static YamlNode OfMapping(YamlDocument document, SourcePlace place, IReadOnlyList<YamlEntry> entries) =>
        new(document, place, YamlShape.Mapping) { entries = entries };

    /// <summary>The same value in another file with the same text.</summary>
    public YamlNode CopyFor(YamlDocument other)
    {
        var copy = new YamlNode(other, Place with { Source = other.Source }, Shape) { text = text };
        if (Shape == YamlShape.List)
        {
            copy.items = CopyItemsFor(other);
        }
        else if (Shape == YamlShape.Mapping)
        {
            copy.entries = CopyEntriesFor(other);
        }

        return copy;
    }

    /// <summary>As written: 010 stays 010, and no stays no.</summary>
    public string? Text() => Is(YamlShape.Text, "text") ? text : null;

    /// <summary>Text on one line, which is not blank.</summary>
    public string? Line() => Value(written => Words.OneLine(written) is { Length: > 0 } line ? line : null, "a line of text");

    /// <param name="expected">Ends the sentence "'x' is not ...".</param>
    public T? Value<T>(Func<string, T?> parse, string expected, Func<string, string?>? help = null)
        where T : class =>
        Is(YamlShape.Text, expected) ? parse(text.Trim()) ?? Refuse<T>(expected, help) : null;

    public T? Value<T>(Func<string, T?> parse, string expected, Func<string, string?>? help = null)
        where T : struct =>
        Is(YamlShape.Text, expected) ? parse(text.Trim()) ?? Refuse<T?>(expected, help) : null;

    public T? Choice<T>(string expected)
        where T : struct, Enum =>
        Value(
            word => Words.Parse<T>(YamlMapping.Normalise(word)), expected,
            word => Spelling.Help(word, Enum.GetValues<T>().Select(value => value.Word())));

    /// <summary>A lone value counts as a list of one.</summary>
    public IReadOnlyList<YamlNode> List() => Shape is YamlShape.Text or YamlShape.Mapping ? [this] : items;

    /// <summary>A mapping whose keys are the author's own.</summary>
    public IReadOnlyList<YamlEntry> Entries() => Shape == YamlShape.Empty || Is(YamlShape.Mapping, "lines of 'key: value'") ? entries : [];

    public YamlEntry? Find(string key) =>
        Entries().FirstOrDefault(entry => YamlMapping.Normalise(entry.Name) == YamlMapping.Normalise(key));

    /// <summary>A mapping that may have only these keys, given in lower case with dashes.</summary>
    public YamlMapping Mapping(params string[] keys) => new(this, keys);

    public void Report(int code, string message, string? help = null) => document.Report(code, Place, message, help);

    public int CountEmpty() =>
        Shape == YamlShape.Empty ? 1 : items.Sum(item => item.CountEmpty()) + entries.Sum(entry => entry.Value.CountEmpty());

    private YamlNode[] CopyItemsFor(YamlDocument other) => [.. items.Select(item => item.CopyFor(other))];

    private YamlEntry[] CopyEntriesFor(YamlDocument other) =>
        [.. entries.Select(entry => new YamlEntry(entry.Name, entry.Key.CopyFor(other), entry.Value.CopyFor(other)))];

    private T? Refuse<T>(string expected, Func<string, string?>? help)
    {
        var shown = Words.OneLine(text.Length > 60 ? text[..60] + "..." : text);
        Report(YamlCode.BadValue, $"'{shown}' is not {expected}", help?.Invoke(shown));
        return default;
    }

    private bool Is(YamlShape shape, string expected)
    {
        if (Shape != shape && Shape != YamlShape.Broken)
        {
            var found = Shape switch
            {
                YamlShape.Empty => "nothing",
                YamlShape.Text => "plain text",
                YamlShape.List => "a list",
                _ => "'key: value'",
            };
            Report(YamlCode.WrongShape, $"expected {expected}, but found {found}");
        }

        return Shape == shape;
    }
}
