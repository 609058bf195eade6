using System.Text;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Geography;

/// <summary>Compares place names without their letter case, accents, punctuation and common abbreviations.</summary>
internal static class PlaceKey
{
    /// <summary>Names repeat across states, so a region must agree where both sides give one.</summary>
    public static bool Matches(PlaceName place, IEnumerable<string> names, string? region)
    {
        var key = Of(place.Name);
        var regionKey = Of(region ?? "");
        var regionAgrees = place.Region is null || region is null || Of(place.Region) == regionKey;
        return regionAgrees && names.Select(Of).Any(name => name == key || name + regionKey == key);
    }

    public static bool Mentions(string text, IEnumerable<string> names) =>
        names.Any(name => Of(text).Contains(Of(name), StringComparison.Ordinal));

    public static string Of(string name)
    {
        var letters = new StringBuilder();
        foreach (var character in name.Where(character => character is not ('\'' or '\u2019')))
        {
            letters.Append(char.IsLetterOrDigit(character) ? char.ToLowerInvariant(Accents.Strip(character)) : ' ');
        }

        return string.Concat(letters.Insert(0, ' ').Replace(" u s ", " ").ToString().Split(' ').Select(WriteOut));
    }

    private static string WriteOut(string word) => word switch
    {
        "the" or "us" or "county" => "",
        "st" => "saint",
        "ft" => "fort",
        "pt" => "point",
        "is" or "isl" => "island",
        "b" or "bch" => "beach",
        "hbr" or "harbour" => "harbor",
        "r" => "river",
        _ => word,
    };
}
