using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Yaml;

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

    /// <exception cref="InputException">The file is broken.</exception>
    public static LocalDetails Read(SourceText source)
    {
        // Written in a hurry and soon thrown away, so its format line is optional.
        var document = YamlDocument.Parse(source);
        var top = document.Root.Mapping("format", "impacts", "tides", "links", "name", "email", "phone");
        top["format"]?.Value(text => text == "1" ? text : null, "format 1, the one that this release reads");
        var details = new LocalDetails
        {
            Impacts = Texts(top["impacts"]),
            Tides = Texts(top["tides"]),
            Links = Texts(top["links"]),
            Name = top["name"]?.Line(),
            Email = top["email"]?.Line(),
            Phone = top["phone"]?.Line(),
        };
        document.ThrowIfBroken();
        return details;
    }

    private static List<LocalText> Texts(YamlNode? node) => node?.Shape == YamlShape.Mapping
        ? [.. node.Entries().SelectMany(
            entry => Texts(entry.Value, entry.Key.Value(LanguageCode.TryParse, "a language such as en; put text with ': ' in quotes")))]
        : [.. Texts(node, null)];

    private static IEnumerable<LocalText> Texts(YamlNode? node, LanguageCode? language) =>
        (node?.List() ?? []).Select(item => new LocalText(item.Line() ?? "", language));
}

/// <param name="Language">Null for text that goes into every language's product.</param>
internal sealed record LocalText(string Text, LanguageCode? Language = null);
