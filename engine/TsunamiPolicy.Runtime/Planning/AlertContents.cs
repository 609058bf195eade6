using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Gathers what a script or a segment says about the zones at one level.</summary>
/// <param name="all">Every alert that concerns the office.</param>
internal sealed class AlertContents(OfficeArea area, IReadOnlyList<LocalAlert> all)
{
    // More names than this cannot be followed by ear.
    private const int MostCountiesNamed = 10;

    public static IEnumerable<IReadOnlyList<LocalAlert>> ByLevel(IEnumerable<LocalAlert> alerts) =>
        alerts.GroupBy(local => local.Topic).Select(group => (IReadOnlyList<LocalAlert>)[.. group]);

    public static DateTimeOffset? ExpiryOf(IEnumerable<LocalAlert> alerts)
    {
        DateTimeOffset? latest = null;
        foreach (var local in alerts)
        {
            latest = latest is null || local.Alert.Segment.Expires > latest ? local.Alert.Segment.Expires : latest;
        }

        return latest;
    }

    public AlertContent Of(IReadOnlyList<LocalAlert> alerts)
    {
        var first = alerts[0];
        var land = alerts.Where(local => !local.Zone.IsMarine).ToList();
        var counties =
            area.CountiesOf(land.SelectMany(local => local.Zone.Counties.Where(county => area.IsOwn(local.Zone) || area.IsServed(county))));
        var states = counties.Select(county => county.State).Distinct().ToList();
        var sharesState = all.Any(other => other.Topic != first.Topic && states.Contains(other.Zone.Id.State));
        var isAlike = alerts.All(local => (local.Change, local.Alert.Previous) == (first.Change, first.Alert.Previous));
        var sites = Sites(alerts);
        return new AlertContent(
            first.Level,
            isAlike ? first.Change : Change.New,
            counties.Count <= MostCountiesNamed || sharesState ? counties : [],
            [.. states.Select(state => area.Atlas.NameOf(state) ?? state)])
        {
            Previous = isAlike ? first.Alert.Previous : null,
            Coast = [.. alerts.Where(local => local.Alert.IsListed == first.Alert.IsListed)
                .SelectMany(local => local.Alert.Segment.Coast).Distinct()],
            Zones = [.. land.Select(local => local.Zone).Where(area.IsOwn).OrderBy(zone => zone.Id)],
            Expires = ExpiryOf(alerts),
            Arrivals = first.IsCancelled
                ? []
                : [.. sites.Select(site => site.Forecast).OfType<SiteForecast>().OrderBy(site => site.Arrival?.UtcTicks ?? long.MaxValue)],
            Observations =
                [.. sites.Select(site => site.Observation).OfType<SiteObservation>().OrderByDescending(site => site.Height.HighFeet)],
        };
    }

    // An observation replaces the forecast for its site.
    private List<Site> Sites(IReadOnlyList<LocalAlert> alerts)
    {
        var bulletins = alerts[0].Alert.Story.Bulletins;
        var forecasts = bulletins.SelectMany(bulletin => bulletin.Forecasts).ToLookup(forecast => forecast.Site);
        var observations = bulletins.SelectMany(bulletin => bulletin.Observations).ToLookup(observation => observation.Site);
        var names = forecasts.Select(site => site.Key).Union(observations.Select(site => site.Key));
        List<Site> sites = [];
        foreach (var spellings in names.GroupBy(area.PointAt).Where(point => point.Key is not null))
        {
            var (point, name) = (spellings.Key!, new PlaceName(spellings.Key!.Name, spellings.Key.Region));
            var given = spellings.SelectMany(spelling => forecasts[spelling]).ToList();
            var observed = spellings.SelectMany(spelling => observations[spelling]).MaxBy(observation => observation.Height.HighFeet);
            var forecast = new SiteForecast(
                name, given.Find(site => site.Arrival is not null)?.Arrival, given.Find(site => site.Height is not null)?.Height, null);
            if (IsAmong(alerts, point, given.Find(site => site.Level is not null)?.Level))
            {
                sites.Add(
                    observed is not null
                        ? new Site(null, observed with { Site = name })
                        : new Site(forecast is { Arrival: null, Height: null } ? null : forecast, null));
            }
        }

        return sites;
    }

    // With one level in the office every site belongs to it, whatever level an earlier bulletin listed it under.
    private bool IsAmong(IReadOnlyList<LocalAlert> alerts, ForecastPoint point, Level? listedUnder) =>
        point.Zone is { } zone && all.Any(local => local.Zone.Id == zone) ? alerts.Any(local => local.Zone.Id == zone)
        : listedUnder is null || listedUnder == alerts[0].Level || !all.Any(local => local.Level == listedUnder);

    private sealed record Site(SiteForecast? Forecast, SiteObservation? Observation);
}
