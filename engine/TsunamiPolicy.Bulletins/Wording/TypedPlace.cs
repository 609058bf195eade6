using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Where a person says that a quake was.</summary>
internal static class TypedPlace
{
    /// <summary>Reads "90 miles west of Eureka, California", "south of Alaska" or a bare name.</summary>
    public static QuakeLocation Parse(string text)
    {
        if (text.Split(' ', 5) is [var number, "mile" or "miles", var direction, "of", var place]
            && int.TryParse(number, out var miles)
            && Words.Parse<Bearing>(direction) is { } bearing)
        {
            return new QuakeLocation.Offset(miles, bearing, NameIn(place));
        }

        return new QuakeLocation.Described(char.IsLower(text[0]) || char.IsDigit(text[0]) ? text : $"near {text}");
    }

    private static PlaceName NameIn(string place) =>
        place.Split(',', 2, StringSplitOptions.TrimEntries) is [var name, var region] ? new(name, region) : new(place, null);
}
