using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Geography;

/// <summary>The values that profiles and the geography both hold.</summary>
internal static class YamlValues
{
    public static OfficeId? Office(this YamlNode node) => node.Value(OfficeId.TryParse, "an office id such as MTR");

    public static ZoneId? Zone(this YamlNode node) => node.Value(ZoneId.TryParse, "a zone such as CAZ006");

    public static AwipsId? Awips(this YamlNode node) => node.Value(AwipsId.TryParse, "an AWIPS id such as SPSMTR");

    public static LocationCode? Location(this YamlNode node) => node.Value(
        LocationCode.TryParse,
        "a SAME code of six digits",
        typed => typed.Length is 4 or 5 && typed.All(char.IsAsciiDigit) ? $"did you mean '{typed.PadLeft(6, '0')}'?" : null);

    public static IReadOnlyList<LocationCode> Locations(this YamlNode node)
    {
        // LINQ over a struct is compiled at start-up, which every run would pay for.
        List<LocationCode> codes = [];
        HashSet<LocationCode> seen = [];
        foreach (var item in node.List())
        {
            if (item.Location() is { } code && seen.Add(code))
            {
                codes.Add(code);
            }
        }

        return codes;
    }

    public static IReadOnlyList<string> Lines(this YamlNode node) => [.. node.List().Select(item => item.Line()).OfType<string>()];

    public static string? State(this YamlNode node) => node.Value(
        text => text.Length == 2 && text.All(char.IsAsciiLetter) ? text.ToUpperInvariant() : null,
        "a state or sea of two letters");

    public static string? DataType(this YamlNode node) => node.Value(
        text => text.Length == 6 && text[..4].All(char.IsAsciiLetter) && text[4..].All(char.IsAsciiDigit) ? text.ToUpperInvariant() : null,
        "a WMO data type such as WWUS86");

    public static string? Code(this YamlNode node, int length, string expected) =>
        node.Value(text => text.Length == length && text.All(char.IsAsciiLetterOrDigit) ? text.ToUpperInvariant() : null, expected);

    public static Name? Word(this YamlNode node) => node.Value(
        text => text.Length > 0 && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
            ? new Name(text.ToLowerInvariant())
            : null,
        "a name of letters, digits and dashes");
}
