using NodaTime;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Checking;

/// <param name="Loss">What a listener loses by it, as a clause.</param>
internal sealed record MissingWord(string Group, string Key, string Loss);

/// <summary>Finds the words that one office's coast and clocks call for, and that a language does not have.</summary>
internal sealed class CoastWords(OfficeArea area, Vocabulary words, LanguageCode language)
{
    // A zone's names change too seldom to matter, so a winter and a summer of any year give them.
    private static readonly Instant[] Seasons = [Instant.FromUtc(2030, 1, 15, 0, 0), Instant.FromUtc(2030, 7, 15, 0, 0)];

    private Office Office => area.Office;

    public IEnumerable<MissingWord> Missing() => [.. Kinds(), .. TimeZones(), .. Phrases(), .. Center()];

    private IEnumerable<MissingWord> Kinds() =>
        from kind in area.CountiesOf(area.Coast.SelectMany(zone => zone.Counties)).Select(county => county.Kind.Word()).Distinct()
        where VocabularyKeys.LaterKinds.Contains(kind)
        from number in (string[])["one", "many"]
        where words.PatternOf(number, kind) is null
        select new MissingWord(number, kind, "a script gives the bare names");

    private IEnumerable<MissingWord> TimeZones()
    {
        var others = Office.Transmitters.Select(each => each.TimeZone).Concat(Office.Points.Select(point => point.TimeZone));
        return from zone in others.OfType<DateTimeZone>().Prepend(Office.TimeZone)
               from season in Seasons
               let abbreviation = zone.GetZoneInterval(season).Name
               where words.NameOfTimeZone(zone.Id, abbreviation) is null
               select new MissingWord("time-zones", abbreviation, "a script spells out the letters");
    }

    private IEnumerable<MissingWord> Phrases()
    {
        if (Office.Points.Any(point => point.TimeZone is not null) && words.OwnPattern("two-zones") is null)
        {
            yield return new MissingWord("phrases", "two-zones", "a site in another time zone does not get its own time");
        }

        var coast = area.Coast.Select(zone => zone.Id).ToList();
        var islands = Office.States.SelectMany(area.Atlas.IslandsIn).Where(island => island.Zones.Any(coast.Contains)).ToList();
        var onStretches = area.Atlas.BreakPoints(area.Basin).SelectMany(point => point.Zones).ToList();
        if (islands.Exists(island => island.Zones.Any(onStretches.Contains)) && words.OwnPattern("including") is null)
        {
            yield return new MissingWord("phrases", "including", "a stretch of coast does not name the islands that go with it");
        }

        var parts = area.CountiesOf(area.Coast.SelectMany(zone => zone.Counties)).SelectMany(area.Atlas.PartsOf);
        var names = islands.Concat(parts).Select(part => part.Name).Where(name => words.NameIn(name, language) is null);
        foreach (var name in names.SelectMany(name => name.ByLanguage.Values.Take(1)))
        {
            yield return new MissingWord("names", name, "a script falls back on the English names of counties and zones");
        }
    }

    private IEnumerable<MissingWord> Center()
    {
        if (words.NameOf(area.Basin.Center) is null)
        {
            yield return new MissingWord("centers", area.Basin.Center.Station, "a statement does not name the warning center");
        }
    }
}
