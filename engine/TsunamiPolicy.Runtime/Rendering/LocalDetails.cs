using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>What only the forecaster can add to a product. A part that is not given is left out.</summary>
internal sealed record LocalDetails
{
    public static LocalDetails None { get; } = new();

    public IReadOnlyList<LocalText> Impacts { get; init; } = [];

    public IReadOnlyList<LocalText> Tides { get; init; } = [];

    public IReadOnlyList<LocalText> Links { get; init; } = [];

    public string? Name { get; init; }

    public string? Email { get; init; }

    public string? Phone { get; init; }

    /// <summary>Where the public felt a bulletin's quake.</summary>
    public string? FeltIn { get; init; }

    /// <exception cref="InputException">The file is broken.</exception>
    public static LocalDetails Read(SourceText source)
    {
        // Written in a hurry and soon thrown away, so its format line is optional.
        var document = YamlDocument.Parse(source);
        var top = document.Root.Mapping("format", "impacts", "tides", "links", "name", "email", "phone", "felt-in");
        top["format"]?.Value(text => text == "1" ? text : null, "format 1, the one that this release reads");
        var details = new LocalDetails
        {
            Impacts = [.. Texts(top["impacts"]).Select(impact => impact.Scoped())],
            Tides = Texts(top["tides"]),
            Links = Texts(top["links"]),
            Name = top["name"]?.Line(),
            Email = top["email"]?.Line(),
            Phone = top["phone"]?.Line(),
            FeltIn = top["felt-in"]?.Line(),
        };
        document.ThrowIfBroken();
        return details;
    }

    private static List<LocalText> Texts(YamlNode? node)
    {
        if (node?.Shape != YamlShape.Mapping)
        {
            return [.. Texts(node, null)];
        }

        List<LocalText> texts = [];
        foreach (var entry in node.Entries())
        {
            var language = entry.Key.Value(LanguageCode.TryParse, "a language such as en; put text with ': ' in quotes");
            texts.AddRange(Texts(entry.Value, language));
        }

        return texts;
    }

    private static IEnumerable<LocalText> Texts(YamlNode? node, LanguageCode? language) =>
        (node?.List() ?? []).Select(item => new LocalText(LineOf(item), language));

    // YAML takes "for warning: text" for a key and its value.
    private static string LineOf(YamlNode item)
    {
        if (item.Shape == YamlShape.Mapping && item.Entries() is [var entry] && ImpactScope.TryParse(entry.Name) is not null)
        {
            return $"{entry.Name}: {entry.Value.Line()}";
        }

        return item.Line() ?? "";
    }
}
