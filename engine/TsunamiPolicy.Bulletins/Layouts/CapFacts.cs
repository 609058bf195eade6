using System.Globalization;
using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>The quake and the sites, from the parameters that the centers add to CAP.</summary>
internal sealed partial class CapFacts(ParseContext context, DateTimeOffset issued)
{
    // The first is CAP's own. Scripts that pass a message on often write one of the others.
    private static readonly string[] TimeFormats =
        ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK"];

    // No wave takes this long to cross an ocean, so such a time is left over from another event.
    private static readonly TimeSpan FurthestArrival = TimeSpan.FromDays(4);

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly Dictionary<PlaceName, SiteForecast> forecasts = [];
    private readonly Dictionary<PlaceName, DateTimeOffset> observedTimes = [];
    private readonly Dictionary<PlaceName, WaveHeight> observedHeights = [];

    public IReadOnlyList<SiteForecast> Forecasts => [.. forecasts.Values];

    public IReadOnlyList<SiteObservation> Observations =>
        [.. observedHeights.Select(seen =>
            new SiteObservation(seen.Key, observedTimes.TryGetValue(seen.Key, out var time) ? time : null, seen.Value))];

    public static DateTimeOffset? Time(string text)
    {
        if (!DateTimeOffset.TryParseExact(text.ToUpperInvariant(), TimeFormats, Invariant, DateTimeStyles.AssumeUniversal, out var time))
        {
            return null;
        }

        return time.Year is >= 1900 and <= 2200 ? time.ToUniversalTime() : null;
    }

    public static Quake? Quake(IReadOnlyList<CapParameter> parameters)
    {
        NormalisedText Value(string name) =>
            parameters.FirstOrDefault(parameter => parameter.Name.Upper == name)?.Value.Window(0, 200) ?? NormalisedText.From("");

        var hasMagnitude = decimal.TryParse(
            Value("EVENTPRELIMINARYMAGNITUDE").Text, NumberStyles.AllowDecimalPoint, Invariant, out var magnitude);
        var point = Point().Match(Value("EVENTLATLON").Upper);
        return QuakeText.WithoutPlaceholders(new()
        {
            Magnitude = hasMagnitude ? Magnitude.From(magnitude) : null,
            Origin = Time(Value("EVENTORIGINTIME").Text),
            Epicenter = point.Success ? QuakeText.At(point.Groups[1].Number(), point.Groups[2].Number()) : null,
            DepthKm = QuakeText.DepthKm(Value("EVENTDEPTH")),
            Location = QuakeLocations.Read(Value("EVENTLOCATIONNAME")),
        });
    }

    /// <summary>The site is in the parameter's name, or in older messages at the start of its value.</summary>
    public void AddSites(IReadOnlyList<CapParameter> parameters)
    {
        foreach (var parameter in parameters)
        {
            if (SiteFact().Match(parameter.Name.Upper) is not { Success: true } fact)
            {
                continue;
            }

            var text = NormalisedText.From($"{parameter.Name.Text[fact.End()..]};{parameter.Value.Text}").Window(0, 300);
            var match = SiteAndValue().Match(text.Upper);
            if (IsOfAnotherEvent(Time(match.Groups["time"].Value)))
            {
                context.Note(parameter.Line, $"an arrival over {FurthestArrival.Days} days from the time of issue is left out");
                continue;
            }

            if (!match.Success
                || PlaceNames.Whole(text[match.Groups["site"]]) is not { } site
                || !Add(site, fact.Groups["observed"].Success, match))
            {
                context.Note(parameter.Line, $"the parameter {ParseContext.Quote(parameter.Name.Text)} was not understood");
            }
        }
    }

    private bool IsOfAnotherEvent(DateTimeOffset? arrival) => (arrival - issued)?.Duration() > FurthestArrival;

    private bool Add(PlaceName site, bool isObserved, Match match)
    {
        var time = Time(match.Groups["time"].Value);
        WaveHeight? height = null;
        if (match.Groups["feet"] is { Success: true } feet)
        {
            var rounded = Math.Round(feet.Number(), 1);
            height = new WaveHeight(rounded, rounded);
        }

        if (time is null && height is null)
        {
            return false;
        }

        if (!isObserved)
        {
            var known = forecasts.GetValueOrDefault(site);
            forecasts[site] = new(site, time ?? known?.Arrival, height ?? known?.Height, null);
        }
        else if (height is not null)
        {
            observedHeights[site] = height;
        }
        else if (time is { } seen)
        {
            observedTimes[site] = seen;
        }

        return true;
    }

    [GeneratedRegex(@"^(-?\d{1,3}(?:\.\d{1,8})?), ?(-?\d{1,3}(?:\.\d{1,8})?)")]
    private static partial Regex Point();

    [GeneratedRegex("^(?:PREDICTED|(?<observed>OBSERVED))(?:ARRIVALTIME|WAVEHEIGHT)")]
    private static partial Regex SiteFact();

    [GeneratedRegex("""^[:; ]{0,3}"(?<site>[^"]{1,100})";"?"""
        + @"(?:(?<time>\d{4}-[-+:.\dTZ]{1,40})|[\d.]{1,8}M (?<feet>\d{1,3}(?:\.\d{1,4})?)FT)")]
    private static partial Regex SiteAndValue();
}
