using System.Globalization;
using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Times, places and heights in one language and one time zone.</summary>
internal sealed class PhraseWriter(Vocabulary words, TextContent content)
{
    private const string Slot = "{place}";
    private const int DeepestPlace = 6;
    private const decimal LeastFeet = 0.1m;

    public Vocabulary Words => words;

    /// <summary>Pacific Standard Time.</summary>
    public string TimeZone => ZoneName(content.Now);

    /// <summary>at 12:10 PM, with the weekday when it is not today.</summary>
    public string? At(DateTimeOffset? time)
    {
        if (time is not { } known)
        {
            return null;
        }

        if (IsToday(known))
        {
            return Clock(known);
        }

        return words.Say("phrases", "other-day", ("time", Clock(known)), ("weekday", Weekday(Local(known))));
    }

    /// <summary>at 4:25 PM Pacific Daylight Time on Tuesday.</summary>
    public string? AtWithZone(DateTimeOffset? time)
    {
        if (time is not { } known)
        {
            return null;
        }

        var zone = ZoneName(known);
        var key = IsToday(known) ? "with-zone" : "with-zone-other-day";
        return words.Optional(key, ("time", Clock(known)), ("zone", zone), ("weekday", Weekday(Local(known)))) ?? $"{At(known)} {zone}";
    }

    /// <summary>The time at a site whose clocks differ from the listener's, in both zones.</summary>
    public string? AtInBothZones(DateTimeOffset? time, DateTimeZone siteZone)
    {
        if (time is not { } known)
        {
            return null;
        }

        var atSite = new PhraseWriter(words, content with { TimeZone = siteZone });
        if (atSite.Local(known) == Local(known))
        {
            return At(known);
        }

        return words.Optional("two-zones", ("time", AtWithZone(known)!), ("local", atSite.AtWithZone(known)!)) ?? AtWithZone(known);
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
            ("clock24", Clock24(local)),
            ("zone", Abbreviation(time)),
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
        { HighFeet: < LeastFeet / 2 } => words.Say("heights", "under", ("height", Feet(LeastFeet))),
        { LowFeet: null } => words.Say("heights", "under", ("height", Feet(height.HighFeet))),
        _ when height.LowFeet == height.HighFeet => Feet(height.HighFeet),
        _ => words.Say("heights", "range", ("low", words.Number(Spoken(height.LowFeet.Value))), ("height", Feet(height.HighFeet))),
    };

    /// <summary>Null for words that this language's vocabulary cannot put, so that no English is left in another language.</summary>
    public string? Place(QuakeLocation? location) => Contract(location switch
    {
        QuakeLocation.Offset offset => words.Say(
            "phrases",
            "distance",
            ("miles", $"{offset.Miles}"),
            ("distance", words.OwnCount(CountedNouns.Miles, offset.Miles) ?? $"{offset.Miles}"),
            ("bearing", words.Say("bearings", offset.Bearing.Word())),
            ("place", Name(offset.From))),
        QuakeLocation.Described described => Translate(described.Phrase, 0),
        _ => null,
    });

    // A voice would read out the slash of Douglas/Lane Line.
    public string Name(string name) => (Translate(name, 0) ?? name).Replace('/', '-');

    /// <summary>A county's or a state's name is never taken apart: Rhode Island is no island, and Cape May County no cape.</summary>
    public string ProperName(string name) => words.Find("names", name) ?? name;

    public string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count < 2)
        {
            return string.Concat(all);
        }

        var middle = words.OwnPattern("list-middle") ?? "{first}, {second}";
        var last = words.OwnPattern("list-last") ?? $"{{first}} {words.Say("phrases", "and")} {{second}}";
        if (all.Count == 2)
        {
            return Join(words.OwnPattern("list-two") ?? last, all[0], all[1]);
        }

        var before = all[..^1].Aggregate((first, second) => Join(middle, first, second));
        return Join(last, before, all[^1]);
    }

    public string? Contract(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var padded = $" {text} ";
        foreach (var (phrase, contraction) in words.Table("contractions"))
        {
            padded = padded.Replace(AsWords(phrase), AsWords(contraction), StringComparison.Ordinal);
        }

        return padded.Trim();
    }

    private static string Join(string pattern, string first, string second) =>
        Vocabulary.Fill(pattern, ("first", first), ("second", second));

    // A star at the end stands for the rest of a word, as where "de A*" becomes "d'A*".
    private static string AsWords(string phrase) => phrase.EndsWith('*') ? $" {phrase[..^1]}" : $" {phrase} ";

    // The form of a noun can depend on whether a decimal is spoken.
    private static decimal Spoken(decimal feet) =>
        decimal.Parse(feet.ToString("0.#", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static string Clock24(LocalDateTime local) => $"{local.Hour}:{local.Minute:00}";

    private string Feet(decimal value) => words.Feet(Spoken(value));

    private string Name(PlaceName place) => place.Region is null ? Name(place.Name) : $"{Name(place.Name)}, {Name(place.Region)}";

    private bool IsToday(DateTimeOffset time) => Local(time).Date == Local(content.Now).Date;

    private string ZoneName(DateTimeOffset time) => words.NameOfTimeZone(content.TimeZone.Id, Abbreviation(time)) ?? Abbreviation(time);

    private string Clock(DateTimeOffset time)
    {
        var local = Local(time);
        var period = words.Table("periods").LastOrDefault(entry => int.TryParse(entry.Key, out var from) && from <= local.Hour)?.Value;
        var ofThisHour = local.ClockHourOfHalfDay == 1 ? words.OwnPattern("at-one") : null;
        return Vocabulary.Fill(
            ofThisHour ?? words.OwnPattern("at")!,
            ("clock", $"{local.ClockHourOfHalfDay}:{local.Minute:00}"),
            ("clock24", Clock24(local)),
            ("hour", $"{local.ClockHourOfHalfDay}"),
            ("hour24", $"{local.Hour}"),
            ("minute", $"{local.Minute:00}"),
            ("period", period ?? ""));
    }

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
                var place = inner == phrase ? phrase : Translate(inner, depth + 1);
                return place is null ? null : Vocabulary.Fill(translation, ("place", place));
            }
        }

        var isProperName = phrase.Split(' ').All(word => word is "de" or "del" or "la" || (word.Length > 0 && !char.IsLower(word[0])));
        return isProperName ? phrase : null;
    }

    private string Weekday(LocalDateTime local) => words.Table("weekdays")[(int)local.DayOfWeek - 1].Value;

    private LocalDateTime Local(DateTimeOffset time) => Instant.FromDateTimeOffset(time).InZone(content.TimeZone).LocalDateTime;

    private string Abbreviation(DateTimeOffset time) => content.TimeZone.GetZoneInterval(Instant.FromDateTimeOffset(time)).Name;
}
