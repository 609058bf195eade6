using System.Text.RegularExpressions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Where a quake was, in words that can be spoken.</summary>
internal static partial class QuakeLocations
{
    public static QuakeLocation? Read(NormalisedText text)
    {
        text = text.Trim(' ', ',', '-');
        if (text.Upper is "UNKNOWN" or "N/A" or "NONE" or "NULL" or "IN" or "IN THE" or "NEAR")
        {
            return null;
        }

        if (Distance().Match(text.Upper) is not { Success: true } match)
        {
            // As a place, "CHIAPAS  MEXICO" gets its comma back.
            return PlaceNames.Whole(WithIslandGroups(text)) is { } place ? new QuakeLocation.Described(Phrase(place)) : null;
        }

        if (PlaceNames.Whole(text[match.End()..].Before(SecondDistance())) is not { } landmark)
        {
            return null;
        }

        var distance = match.Groups["distance"].Integer();
        var miles = match.Groups["km"].Success ? (int)Math.Round(distance / 1.609344) : distance;
        return new QuakeLocation.Offset(miles, ToBearing(match.Groups["bearing"].Value), landmark);
    }

    // In the name of a region, "IS." is a group of islands, and a name that follows a group is the larger region that holds it.
    private static NormalisedText WithIslandGroups(NormalisedText text)
    {
        var writtenOut = AbbreviatedIslands().Rewrite(text.Text, _ => "Islands");
        return NormalisedText.From(IslandsBeforeName().Rewrite(writtenOut, islands => $"{islands.Value},"));
    }

    private static Bearing ToBearing(string written)
    {
        var letters = written.Replace("NORTH", "N").Replace("SOUTH", "S").Replace("EAST", "E").Replace("WEST", "W").Replace("-", "");
        return (letters.Length > 2 ? letters[^2..] : letters) switch
        {
            "NE" => Bearing.Northeast,
            "SE" => Bearing.Southeast,
            "SW" => Bearing.Southwest,
            "NW" => Bearing.Northwest,
            ['N', ..] => Bearing.North,
            ['S', ..] => Bearing.South,
            ['E', ..] => Bearing.East,
            _ => Bearing.West,
        };
    }

    private static string Phrase(PlaceName place)
    {
        var phrase = CommonWord().Rewrite(place.ToString(), word => word.Value.ToLowerInvariant());
        phrase = MissingArticle().Rewrite(phrase, preposition => preposition.Value + "the ");
        if (phrase.StartsWith("vicinity of ", StringComparison.Ordinal))
        {
            return $"in the {phrase}";
        }

        if (Preposition().IsMatch(phrase))
        {
            return phrase;
        }

        return phrase.StartsWith("the ", StringComparison.Ordinal) || !TakesArticle().IsMatch(phrase) ? $"in {phrase}" : $"in the {phrase}";
    }

    [GeneratedRegex(@"^(?:ABOUT )?(?<distance>\d{1,4}) ?(?:MILES?|MI|(?<km>KM|KILOMETERS))(?: ?/ ?\d{1,4} ?KM)? "
        + @"(?<bearing>(?:(?:NORTH|SOUTH|EAST|WEST)-?){1,3}|[NSEW]{1,3}) OF\b")]
    private static partial Regex Distance();

    [GeneratedRegex(@"(?<= )IS\b\.?", RegexOptions.IgnoreCase)]
    private static partial Regex AbbreviatedIslands();

    [GeneratedRegex(@"(?<=[A-Z] )ISLANDS(?= (?!REGION\b|AREA\b|BORDER\b|OF\b|AND\b|IN\b|NEAR\b|OFF\b)[A-Z])", RegexOptions.IgnoreCase)]
    private static partial Regex IslandsBeforeName();

    [GeneratedRegex(@" \d{1,4} ?(?:MILES|KM)")]
    private static partial Regex SecondDistance();

    [GeneratedRegex(@"\b(?:In|Near|Off|Offshore|From|On|At|Along|Under|Beneath|Coast|Region|Border|Area|Vicinity"
        + @"|Deep(?: Ocean)?|Summit|Flank|(?:North|South|East|West|Northeast|Northwest|Southeast|Southwest)(?= of| Coast| Flank)"
        + @"|(?:(?:North|South)(?:east|west)?ern|Eastern|Western|Central)(?! America| Mariana))\b")]
    private static partial Regex CommonWord();

    [GeneratedRegex(@"\b(?:off|near|of) (?=(?:[a-z]{4,9} )?coast\b|(?!the )(?:[A-Z][a-z]{1,20} ){1,2}Islands\b)(?<!the )(?!the )")]
    private static partial Regex MissingArticle();

    [GeneratedRegex(@"^(?:in|near|off|offshore|on|at|along|under|beneath|[a-z]{4,9} of) ")]
    private static partial Regex Preposition();

    [GeneratedRegex(@"^[^,]{0,80}\b(?:Ocean|Sea|Islands|Peninsula|Ridge|Rise|Trench|Gulf|Strait|Passage|Channel"
        + @"|Republic|Philippines|region|border|area)\b")]
    private static partial Regex TakesArticle();
}
