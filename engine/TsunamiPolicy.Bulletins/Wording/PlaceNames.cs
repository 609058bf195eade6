using System.Text.RegularExpressions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Turns a bulletin's place into one that can be spoken, the same whatever its letter case.</summary>
internal static partial class PlaceNames
{
    /// <summary>Text that is one place: "Eureka California", "Bering I., Komandorski", "MYRTLE BCH-SC", "HILO...BIG ISLAND".</summary>
    public static PlaceName? Whole(NormalisedText text)
    {
        text = text.Trim(' ', ',', '.', '-', '*', '"');
        if (Separator().Match(text.Upper) is { Success: true } separator)
        {
            var region = text[separator.End()..];
            return Named(Title(text[..separator.Index]), RegionNames.ByPostalCode(region.Upper) ?? Region(region));
        }

        if (text.Upper is [_, .., '-' or ' ', _, _] && RegionNames.ByPostalCode(text.Upper[^2..]) is { } state)
        {
            return Named(Title(text[..^3]), state);
        }

        var last = RegionNames.In(text.Upper).LastOrDefault();
        if (last is { Start: > 0 } && last.End == text.Length && !IsUnfinished(text.Upper[..last.Start]))
        {
            return Named(Title(text[..last.Start]), last.Name);
        }

        return Named(Title(text), null);
    }

    /// <summary>The break point that the text starts with. It ends with its state, or with the word "border".</summary>
    public static PlaceName? Leading(NormalisedText text)
    {
        text = text.Window(0, 120).Before(PlaceEnd());
        var mentions = RegionNames.In(text.Upper).Where(mention => mention.Start > 0).ToList();
        var border = Border().Match(text.Upper);
        if (border.Success && (mentions.Count == 0 || border.Index - mentions[0].End < 25))
        {
            return Named(Title(text[..border.End()]), null);
        }

        var state = StateAmong(mentions, text);
        return Whole(state is null ? text.FirstLine() : text[..state.End]);
    }

    /// <summary>Null where nothing is left that can be spoken.</summary>
    public static PlaceName? Named(string name, string? region)
    {
        if (!name.Any(char.IsLetter))
        {
            return null;
        }

        return new PlaceName(name, region?.Any(char.IsLetter) == true ? region : null);
    }

    /// <summary>It ends in a word such as "of" or "northern", so a name must follow.</summary>
    public static bool IsUnfinished(string capitals) => EndsInLink().IsMatch(capitals);

    public static string Region(NormalisedText text) => RegionNames.Named(text.Upper) ?? RegionNames.Completing(text.Upper) ?? Title(text);

    public static string Title(NormalisedText text)
    {
        var words = text.Text.Replace('_', ' ').Trim(' ', ',', '-');
        return Word().Rewrite(words, word => Spell(word.Value, word.Index == 0, word.End() == words.Length)).Trim();
    }

    // In "Port Washington New York" the state is the second name.
    private static RegionNames.Mention? StateAmong(List<RegionNames.Mention> mentions, NormalisedText text)
    {
        if (mentions is not [var first, var second, ..])
        {
            return mentions.FirstOrDefault();
        }

        var isFirstInName = text.Upper[first.Start - 1] == ' ' && !text.Upper.AsSpan(0, first.Start).Contains(',');
        var isSecondNext = second.Start - first.End <= 2 && text.LaidOut[second.Start - 1] != '\n';
        return isFirstInName && isSecondNext ? second : first;
    }

    private static string Spell(string word, bool isFirst, bool isLast) => word.ToUpperInvariant().TrimEnd('.') switch
    {
        "THE" => "the",
        "OF" or "AND" or "DE" or "DEL" when !isFirst => word.ToLowerInvariant(),
        "ST" when !isLast => "Saint",
        "FT" when !isLast => "Fort",
        "MT" when !isLast => "Mount",
        "PT" => "Point",
        "BCH" => "Beach",
        "B" when isLast && !isFirst => "Beach",
        "I" or "IS" or "ISL" or "ISLA" or "ISLAN" when !isFirst => "Island",
        "HBR" => "Harbor",
        "TG" when isLast && !isFirst => "",
        "CAL" or "CALIF" => "California",
        "ORE" => "Oregon",
        "WASH" => "Washington",
        "BC" or "B.C" => "British Columbia",
        "N.Z" => "New Zealand",
        "US" or "U.S" => "U.S.",
        "DART" => "DART",
        ['M', 'C', _, _, ..] => "Mc" + Capitalised(word[2..]),
        ['O', '\'', _, _, ..] => "O'" + Capitalised(word[2..]),
        _ => Capitalised(word),
    };

    private static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..].ToLowerInvariant();

    [GeneratedRegex(@"(?:\p{L}\.){1,3}\p{L}\b\.?|\p{L}[\p{L}\p{M}']*\.?")]
    private static partial Regex Word();

    [GeneratedRegex(@", ?|\.\.\. ?")]
    private static partial Regex Separator();

    // A bare direction needs a name after it in "in West Maui", but not in "Key West".
    [GeneratedRegex(@"(?:\b(?:OF|THE|AND|IN|NEAR|OFF|OFFSHORE|FROM|ON|AT|ALONG|UNDER|BENEATH"
        + @"|(?:NORTH|SOUTH)?(?:EAST|WEST)?ERN|(?:NORTH|SOUTH)(?:EAST|WEST)|CENTRAL|UPPER|LOWER"
        + @"|(?<=^|\b(?:OF|THE|IN|NEAR|OFF|OFFSHORE|FROM|ON|UNDER|BENEATH) )(?:NORTH|SOUTH|EAST|WEST)) |[-/]|, )$")]
    private static partial Regex EndsInLink();

    [GeneratedRegex(@"\(|\.\.\.|[;*]| /|,? WHICH\b| INCLUDING\b| AND FROM\b| COASTAL\b| \d")]
    private static partial Regex PlaceEnd();

    [GeneratedRegex(@"\bBORDER\b")]
    private static partial Regex Border();
}
