using System.Text.RegularExpressions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>The quake, from a list of parameters or from a sentence.</summary>
internal static partial class QuakeText
{
    private const decimal KmPerMile = 1.609344m;

    // The name of the scale can stand before the figure: MWP 4.6, ML 3.1, M7.0.
    private const string Scale = @"(?:\(?M[A-Z]{0,3}\)? ?=? ?|MOMENT )?";

    public static Quake? Read(NormalisedText text, DateTimeOffset issued)
    {
        var magnitude = ListedMagnitude().Match(text.Upper) is { Success: true } listed ? listed : SpokenMagnitude().Match(text.Upper);
        var sentence = Occurred().Match(text.Upper);
        var depth = DepthLabel().Match(text.Upper);
        var spokenLocation = sentence.Success ? SpokenLocation(text.Window(sentence.End(), 200)) : null;
        return WithoutPlaceholders(new()
        {
            Magnitude = magnitude.Success ? Magnitude.From(magnitude.Groups["value"].Number()) : null,
            Origin = Origin(text, sentence, issued),
            Epicenter = Coordinates(text),
            DepthKm = depth.Success ? DepthKm(text.Window(depth.End(), 40)) : null,
            Location = spokenLocation ?? ListedLocation(text),
        });
    }

    /// <summary>A volcano or a landslide is sent as a quake of magnitude 1.0 or 0, with a depth to match.</summary>
    public static Quake? WithoutPlaceholders(Quake quake)
    {
        if (quake.Magnitude is { Tenths: <= 10 })
        {
            quake = quake with { Magnitude = null, DepthKm = null };
        }

        if (quake.Epicenter is { Latitude: 0, Longitude: 0 })
        {
            quake = quake with { Epicenter = null };
        }

        return quake is { Magnitude: null, Origin: null, Epicenter: null, DepthKm: null, Location: null } ? null : quake;
    }

    public static Epicenter? At(decimal latitude, decimal longitude)
    {
        if (Math.Abs(latitude) > 90 || longitude is < -180 or > 360)
        {
            return null;
        }

        return new Epicenter(latitude, longitude > 180 ? longitude - 360 : longitude);
    }

    /// <summary>"14 miles", "21 MILES/33 KM", "74 kilometers".</summary>
    public static decimal? DepthKm(NormalisedText text) => Depth().Match(text.Upper) switch
    {
        { Success: false } => null,
        var match when match.Groups["km"].Success => match.Groups["km"].Number(),
        var match => Math.Round(match.Groups["miles"].Number() * KmPerMile),
    };

    private static DateTimeOffset? Origin(NormalisedText text, Match sentence, DateTimeOffset issued)
    {
        var label = OriginLabel().Match(text.Upper);
        if (label.Success && TimeParser.Leading(text.Window(label.End(), 80), issued) is { } listed)
        {
            return listed;
        }

        if (!sentence.Success)
        {
            return null;
        }

        var after = text.Window(sentence.End() - 1, 200).Before(SentenceEnd());
        if (AtTime().Match(after.Upper) is { Success: true } late)
        {
            return TimeParser.Leading(after[late.End()..], issued);
        }

        var before = text[Math.Max(0, sentence.Index - 70)..sentence.Index];
        return AtTime().Match(before.Upper) is { Success: true } early ? TimeParser.Leading(before[early.End()..], issued) : null;
    }

    private static Epicenter? Coordinates(NormalisedText text)
    {
        if (LatitudeAndLongitude().Match(text.Upper) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var northSign = groups["ns"].Value == "S" ? -1 : 1;
        var eastSign = groups["ew"].Value == "W" ? -1 : 1;
        return At(groups["lat"].Number() * northSign, groups["lon"].Number() * eastSign);
    }

    // A sentence that never ends was cut off, and half a name must not be spoken.
    private static QuakeLocation? SpokenLocation(NormalisedText rest)
    {
        var words = rest.Before(SentenceEnd()).Before(AtTime());
        return words.Length < rest.Length ? QuakeLocations.Read(words) : null;
    }

    private static QuakeLocation? ListedLocation(NormalisedText text)
    {
        if (LocationLabel().Match(text.Upper) is not { Success: true } label)
        {
            return null;
        }

        var rest = text.Window(label.End(), 240);
        var value = rest.Before(NextLabel());
        var first = value.FirstLine();
        while (first.Length < value.Length && PlaceNames.IsUnfinished(first.Upper + " "))
        {
            first = value[..(first.Length + 1 + value[(first.Length + 1)..].FirstLine().Length)];
        }

        if (first.Length == rest.Length)
        {
            return null;
        }

        // Of two landmarks, the nearer says more.
        var location = QuakeLocations.Read(first);
        var second = value.Window(first.Length + 1, 120).FirstLine();
        var isSecondWhole = label.End() + first.Length + second.Length + 1 < text.Length;
        if (location is not QuakeLocation.Offset far || !isSecondWhole)
        {
            return location;
        }

        return QuakeLocations.Read(second) is QuakeLocation.Offset near && near.Miles < far.Miles ? near : far;
    }

    [GeneratedRegex(@"(?:\* MAGNITUDE?|MAGNITUDE? ?[-:]) " + Scale + @"(?<value>\d\d?\.\d\d?)(?!\d)")]
    private static partial Regex ListedMagnitude();

    [GeneratedRegex(@"\bMAGNITUDE? (?:PRELIMINAR )?(?:OF |DE )?" + Scale + @"(?<value>\d\d?\.\d\d?)(?!\d)")]
    private static partial Regex SpokenMagnitude();

    [GeneratedRegex(@"\bAN EARTHQUAKE (?:(?:WITH|OF) [A-Z ]{0,20}MAGNITUDE (?:OF )?" + Scale
        + @"(?:[\d.]{1,5} (?:\(?M[A-Z]{1,3}\)? )?)?)?OCCURRED\b ?")]
    private static partial Regex Occurred();

    [GeneratedRegex(@"(?<!\b(?:ST|MT|PT|FT|IS|[A-Z]))\.(?: |$)|\.\.\.|\$\$")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"\bAT (?=\d\d?:?\d\d)")]
    private static partial Regex AtTime();

    [GeneratedRegex(@"(?:ORIGIN TIME(?: ?[-:])?|\bTIME -|(?:TIEMPO|HORA) DE ORIGEN) (?=\d)")]
    private static partial Regex OriginLabel();

    [GeneratedRegex(@"\b(?:DEPTH|PROFUNDIDAD)(?: ?[-:])? (?=\d)")]
    private static partial Regex DepthLabel();

    [GeneratedRegex(@"^(?:(?<miles>\d{1,4}(?:\.\d{1,3})?) ?MI[A-Z]{0,4}(?: ?/ ?(?<km>\d{1,4}) ?KM)?|(?<km>\d{1,4}(?:\.\d{1,3})?) ?K)")]
    private static partial Regex Depth();

    [GeneratedRegex(@"(?:COORDINATES|COORDENADAS|LOCATION)(?: ?[-:])? (?<lat>\d\d?\.\d{1,4}) ?(?<ns>[NS])[A-Z]{0,4},? "
        + @"(?<lon>\d{1,3}\.\d{1,4}) ?(?<ew>[EW])")]
    private static partial Regex LatitudeAndLongitude();

    [GeneratedRegex(@"(?:\* LOCATION|\bLOCATION ?[-:]) (?:[\d.]{3,7}[NS] [\d.]{3,8}[EW] (?:- )?)?")]
    private static partial Regex LocationLabel();

    [GeneratedRegex(@" (?:\*|MAGNITUDE\b|TIME -|DEPTH\b|EVALUATION\b|\$\$|&&)")]
    private static partial Regex NextLabel();
}
