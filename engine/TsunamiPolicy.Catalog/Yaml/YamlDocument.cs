using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Yaml;

/// <summary>A YAML file of mappings, lists and text. Reading a node never throws: errors gather in <see cref="Diagnostics"/>.</summary>
internal sealed class YamlDocument
{
    public const int MostCharacters = 500_000;
    public const int DeepestNesting = 16;

    // One command reads the same geography and words several times, and a server at every request. These are only ever copied.
    private static readonly BoundedCache<string, YamlDocument> Parsed = new(capacity: MostCharacters);

    private readonly List<Diagnostic> diagnostics = [];

    private YamlDocument(SourceText source, TidiedYaml? text)
    {
        Source = source;
        Root = text is null ? Refuse() : new YamlTreeBuilder(this, text).Build();
    }

    private YamlDocument(YamlDocument parsed, SourceText source)
    {
        Source = source;
        Root = parsed.Root.CopyFor(this);
        diagnostics.AddRange(parsed.diagnostics.Select(each => each with { Place = each.Place with { Source = source } }));
    }

    public SourceText Source { get; }

    public YamlNode Root { get; }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. diagnostics.OrderBy(diagnostic => diagnostic.Place.Start)];

    /// <summary>Where tabs or curly quotes can be read in several ways, takes the way that makes most sense of the file.</summary>
    public static YamlDocument Parse(SourceText source)
    {
        if (source.Text.Length > MostCharacters)
        {
            return new YamlDocument(source, text: null);
        }

        return new YamlDocument(Parsed.GetOrAdd(source.Text, _ => BestReadingOf(source), source.Text.Length + 1), source);
    }

    /// <summary>The top mapping of a stored format, which has these keys and 'format: 1'.</summary>
    public YamlMapping OpenFormat1(params string[] keys)
    {
        // A later format has other keys, and naming each of them would bury the cause.
        var format = Root.Shape == YamlShape.Mapping ? Root.Find("format")?.Value : null;
        if (format is { Shape: YamlShape.Text } && format.Text() != "1")
        {
            format.Report(
                YamlCode.UnknownFormat, $"this release reads format 1, not '{format.Text()}'", "a later format needs a later tsupol");
            return YamlNode.Broken(this, Root.Place).Mapping();
        }

        var top = Root.Mapping(["format", .. keys]);
        top.Required("format", "begin the file with 'format: 1'")?.Text();
        return top;
    }

    public void Report(int code, SourcePlace place, string message, string? help = null) =>
        diagnostics.Add(Diagnostic.Error(code, place, message, help));

    /// <exception cref="InputException">Anything has been reported.</exception>
    public void ThrowIfBroken()
    {
        if (diagnostics.Count > 0)
        {
            throw new InputException(Diagnostics);
        }
    }

    private static YamlDocument BestReadingOf(SourceText source)
    {
        var readings = TidiedYaml.Readings(source.Text).Select(text => new YamlDocument(source, text)).ToList();
        if (readings is [var only])
        {
            return only;
        }

        return readings.MinBy(each => (each.Root.Shape == YamlShape.Broken, each.diagnostics.Count, each.Root.CountEmpty()))!;
    }

    private YamlNode Refuse()
    {
        Report(YamlCode.PastLimit, Source.At(0, 0), $"the file is longer than {MostCharacters:N0} characters");
        return YamlNode.Broken(this, Source.At(0, 0));
    }
}
