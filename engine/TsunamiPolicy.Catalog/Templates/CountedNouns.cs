using TsunamiPolicy.Catalog.Yaml;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>The 'plurals' and 'counts' of a words.yaml: which form each number takes, and each noun in each of those forms.</summary>
internal sealed class CountedNouns
{
    public const string Feet = "feet";
    public const string Miles = "miles";

    private const string OtherForm = "other";

    private readonly List<(string Form, PluralRule Rule)> rules = [];
    private readonly Dictionary<string, Dictionary<string, string>> nouns = [];

    public CountedNouns(YamlMapping top)
    {
        var declared = top.Entries("plurals").Where(entry => YamlMapping.Normalise(entry.Name) != OtherForm).ToList();
        foreach (var entry in declared)
        {
            if (entry.Value.Value(PluralRule.TryParse, PluralRule.Example) is { } rule)
            {
                rules.Add((YamlMapping.Normalise(entry.Name), rule));
            }
        }

        string[] forms = [.. declared.Select(entry => YamlMapping.Normalise(entry.Name)), OtherForm];
        foreach (var noun in top.Entries("counts"))
        {
            nouns[YamlMapping.Normalise(noun.Name)] = ReadForms(noun, forms);
        }
    }

    public bool Has(string noun) => nouns.ContainsKey(noun);

    /// <summary>The noun's pattern for this number. Null when the language does not count that noun.</summary>
    public string? PatternOf(string noun, decimal number)
    {
        var form = rules.Where(each => each.Rule.Holds(number)).Select(each => each.Form).FirstOrDefault(OtherForm);
        return nouns.GetValueOrDefault(noun)?[form];
    }

    private static Dictionary<string, string> ReadForms(YamlEntry noun, string[] forms)
    {
        var written = noun.Value.Mapping(forms);
        var patterns = new Dictionary<string, string>();
        foreach (var form in forms)
        {
            patterns[form] = written.Required(form, $"give this form of '{noun.Name}', with {{number}} for the number")?.Line() ?? "";
        }

        return patterns;
    }
}
