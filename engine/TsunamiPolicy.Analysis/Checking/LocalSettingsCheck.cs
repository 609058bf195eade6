using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>Finds the local words and counties of a profile that can never take effect. They do no harm, so each is a warning.</summary>
internal sealed class LocalSettingsCheck(Office office, Atlas atlas)
{
    private const int HasNoEffect = 4030;

    private OfficeArea Area => field ??= new OfficeArea(office, atlas);

    private IEnumerable<ForecastPoint> Points =>
        office.Points.Concat(atlas.Sites.Where(site => site.Zone is { } zone && Area.Find(zone) is not null));

    public IReadOnlyList<Diagnostic> Run() => [.. OfCounties(), .. OfIgnoredPoints(), .. office.Local.Words.Values.SelectMany(OfWords)];

    private IEnumerable<Diagnostic> OfCounties()
    {
        foreach (var (id, counties) in office.Local.ExtraCounties)
        {
            if (Area.Find(id) is not { } zone)
            {
                yield return UnknownZone(id);
            }
            else if (zone is { IsCoastal: false, IsMarine: false })
            {
                yield return Warn($"{id}", $"no center lists {id}, so its extra counties are never toned", "give them to a coastal zone");
            }

            foreach (var county in counties.Where(county => !Area.IsServed(county)))
            {
                yield return Warn($"{county}", $"no transmitter serves {county}, so it is never toned", "add it to a transmitter");
            }
        }
    }

    private IEnumerable<Diagnostic> OfIgnoredPoints() =>
        office.Local.IgnoredPoints.Where(site => !Points.Any(point => point.Matches(site))).Select(site => UnknownSite(site.Name));

    private IEnumerable<Diagnostic> OfWords(LocalWords words)
    {
        var zones = words.Zones.Keys.Where(zone => Area.Find(zone) is null);
        var sites = words.Sites.Keys.Where(key => !Points.Any(point => LocalWords.Names(key, new PlaceName(point.Name, point.Region))));
        return [.. zones.Select(UnknownZone), .. sites.Select(UnknownSite)];
    }

    private Diagnostic UnknownZone(ZoneId zone) =>
        Warn($"{zone}", $"{zone} is neither a zone of {office.Id} nor in a county that its transmitters serve", null);

    private Diagnostic UnknownSite(string name) =>
        Warn(name, $"{office.Id} has no site '{name}'", Spelling.Help(name, Points.Select(point => point.Name)));

    private Diagnostic Warn(string written, string message, string? help)
    {
        var start = office.Source.Text.LastIndexOf(written, StringComparison.OrdinalIgnoreCase);
        return Diagnostic.Warning(HasNoEffect, office.Source.At(start, written.Length), message, help);
    }
}
