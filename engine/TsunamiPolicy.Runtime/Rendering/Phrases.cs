using System.Globalization;
using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Geography;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Times, places and heights in one language and one time zone.</summary>
internal sealed class Phrases(Vocabulary words, Content content)
{
    private const string Slot = "{place}";
    private const int DeepestPlace = 6;

    public Vocabulary Words => words;

    /// <summary>Pacific Standard Time.</summary>
    public string TimeZone => words.Find("time-zones", Abbreviation(content.Now)) ?? Abbreviation(content.Now);

    /// <summary>at 12:10 PM, with the weekday when it is not today.</summary>
    public string? At(DateTimeOffset? time)
    {
        if (time is not { } known)
        {
            return null;
        }

        var local = Local(known);
        var period = words.Table("periods").LastOrDefault(entry => int.TryParse(entry.Key, out var from) && from <= local.Hour)?.Value;
        var at = words.Say(
            "phrases",
            local.ClockHourOfHalfDay == 1 ? "at-one" : "at",
            ("clock", $"{local.ClockHourOfHalfDay}:{local.Minute:00}"),
            ("clock24", $"{local.Hour}:{local.Minute:00}"),
            ("period", period ?? ""));
        return local.Date == Local(content.Now).Date ? at : words.Say("phrases", "other-day", ("time", at), ("weekday", Weekday(local)));
    }

    /// <summary>1049 AM PST Thu Dec 5 2024.</summary>
    public string Stamp(DateTimeOffset time)
    {
        var local = Local(time);
        var month = words.Table("months")[local.Month - 1].Value;
        return words.Say(
            "phrases",
            "stamp",
            ("time", $"{local.ClockHourOfHalfDay}{local.Minute:00} {(local.Hour < 12 ? "AM" : "PM")} {Abbreviation(time)}"),
            ("weekday", Weekday(local)),
            ("weekday3", string.Concat(Weekday(local).Take(3))),
            ("month", month),
            ("month3", string.Concat(month.Take(3))),
            ("day", $"{local.Day}"),
            ("year", $"{local.Year}"));
    }

    public string? Height(WaveHeight? height) => height switch
    {
        null => null,
        { LowFeet: null } => words.Say("heights", "under", ("height", Feet(height.HighFeet))),
        _ when height.LowFeet == height.HighFeet => Feet(height.HighFeet),
        _ => words.Say("heights", "range", ("low", Number(height.LowFeet.Value)), ("height", Feet(height.HighFeet))),
    };

    /// <summary>Null for words that this language's vocabulary cannot put, so that no English is left in another language.</summary>
    public string? Place(QuakeLocation? location) => Contract(location switch
    {
        QuakeLocation.Offset offset => words.Say(
            "phrases",
            "distance",
            ("miles", $"{offset.Miles}"),
            ("bearing", words.Say("bearings", offset.Bearing.Word())),
            ("place", Name(offset.From))),
        QuakeLocation.Described described => Translate(described.Phrase, 0),
        _ => null,
    });

    public string? Coast(IReadOnlyList<Stretch> coast) =>
        coast.Count == 0
            ? null
            : Contract(
                List(coast.Select(stretch => words.Say("phrases", "stretch", ("from", Name(stretch.From)), ("to", Name(stretch.To))))));

    public string Area(AlertContent alert)
    {
        var places = alert.Counties.Count == 0 ? alert.States.Select(Name)
            : alert.States.Count == 1 ? Counties(alert.Counties)
            : alert.Counties.GroupBy(county => county.State).Zip(
                alert.States,
                (counties, state) => words.Say("phrases", "in-state", ("places", List(Counties(counties))), ("state", Name(state))));
        return places.Any() ? Contract(words.Say("phrases", "coast", ("places", List(places))))! : words.Say("phrases", "waters");
    }

    // A voice would read out the slash of Douglas/Lane Line.
    public string Name(string name) => (Translate(name, 0) ?? name).Replace('/', '-');

    private static string Number(decimal value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    private IEnumerable<string> Counties(IEnumerable<County> counties) => counties.GroupBy(county => county.Kind).Select(kind => words.Say(
        kind.Count() == 1 ? "one" : "many", kind.Key.Word(), ("names", List(kind.Select(county => Name(county.Name)).Distinct()))));

    private string Feet(decimal value) => words.Say("heights", Number(value) == "1" ? "one" : "many", ("number", Number(value)));

    private string Name(PlaceName place) => place.Region is null ? Name(place.Name) : $"{Name(place.Name)}, {Name(place.Region)}";

    private string List(IEnumerable<string> items) => Model.Text.Words.List(items, words.Say("phrases", "and"));

    private string? Translate(string phrase, int depth)
    {
        if (words.Find("names", phrase) is { } known)
        {
            return known;
        }

        if (depth < DeepestPlace && phrase.LastIndexOf(", ", StringComparison.Ordinal) is > 0 and var comma)
        {
            return Translate(phrase[..comma], depth + 1) is { } place && Translate(phrase[(comma + 2)..], depth + 1) is { } region
                ? $"{place}, {region}"
                : null;
        }

        // Only the first pattern that fits is tried, so the work stays linear.
        foreach (var (pattern, translation) in words.Table("places").Where(_ => depth < DeepestPlace))
        {
            if (pattern.Split(Slot) is [var before, var after] && phrase.Length > before.Length + after.Length
                && phrase.StartsWith(before, StringComparison.Ordinal) && phrase.EndsWith(after, StringComparison.Ordinal))
            {
                var inner = phrase[before.Length..^after.Length];
                return (inner == phrase ? phrase : Translate(inner, depth + 1)) is { } place
                    ? Vocabulary.Fill(translation, ("place", place))
                    : null;
            }
        }

        var isProperName = phrase.Split(' ').All(word => word is "de" or "del" or "la" || (word.Length > 0 && !char.IsLower(word[0])));
        return isProperName ? phrase : null;
    }

    private string? Contract(string? text) => text is null
        ? null
        : words.Table("contractions")
            .Aggregate($" {text} ", (all, pair) => all.Replace($" {pair.Key} ", $" {pair.Value} ", StringComparison.Ordinal)).Trim();

    private string Weekday(LocalDateTime local) => words.Table("weekdays")[(int)local.DayOfWeek - 1].Value;

    private LocalDateTime Local(DateTimeOffset time) => Instant.FromDateTimeOffset(time).InZone(content.TimeZone).LocalDateTime;

    private string Abbreviation(DateTimeOffset time) => content.TimeZone.GetZoneInterval(Instant.FromDateTimeOffset(time)).Name;
}
