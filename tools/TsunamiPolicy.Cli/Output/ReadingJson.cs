using System.Globalization;
using System.Text.Json.Nodes;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

/// <summary>The document of <c>tsupol read --json</c>.</summary>
internal static class ReadingJson
{
    public static JsonObject Document(IEnumerable<BulletinReadResult> results) => new()
    {
        ["schema"] = 1,
        ["bulletins"] = List(results, each => each.Bulletin is { } bulletin
            ? Of(each.Source, bulletin)
            : new JsonObject { ["file"] = each.Source, ["error"] = each.Error }),
    };

    private static JsonObject Of(string file, Bulletin bulletin) => new()
    {
        ["file"] = file,
        ["product"] = bulletin.Product.ToString(),
        ["center"] = bulletin.Center.Station,
        ["issued"] = Time(bulletin.Issued),
        ["number"] = bulletin.Number,
        ["kind"] = bulletin.Kind.Word(),
        ["mode"] = bulletin.Mode.Word(),
        ["mode_reason"] = bulletin.ModeReason,
        ["quake"] = bulletin.Quake is { } quake ? Of(quake) : null,
        ["segments"] = List(bulletin.Segments, Of),
        ["headlines"] = List(bulletin.Headlines, headline => new JsonObject
        {
            ["level"] = headline.Level.Word(),
            ["cancelled"] = headline.IsCancelled,
            ["areas"] = List(headline.Areas, area => area),
            ["coast"] = List(headline.Coast, Of),
        }),
        ["forecasts"] = List(bulletin.Forecasts, row => Site(row.Site, row.Arrival, row.Height)),
        ["observations"] = List(bulletin.Observations, row => Site(row.Site, row.Time, row.Height)),
        ["onset"] = Time(bulletin.Onset),
        ["next_minutes"] = (int?)bulletin.NextWithin?.TotalMinutes,
        ["no_danger"] = bulletin.RulesOutDanger,
        ["alert_elsewhere"] = bulletin.AlertElsewhere,
        ["parts"] = bulletin.IsSplit ? bulletin.Parts.Count : null,
        ["faults"] = List(bulletin.Problems, problem =>
            new JsonObject { ["line"] = problem.Line, ["message"] = problem.Message, ["damage"] = problem.IsDamage }),
    };

    private static JsonObject Of(Quake quake) => new()
    {
        ["magnitude"] = quake.Magnitude?.Value,
        ["origin"] = Time(quake.Origin),
        ["latitude"] = quake.Epicenter?.Latitude,
        ["longitude"] = quake.Epicenter?.Longitude,
        ["depth_km"] = quake.DepthKm,
        ["location"] = ReadingReport.Where(quake.Location),
    };

    private static JsonObject Of(Segment segment) => new()
    {
        ["level"] = segment.Level.Word(),
        ["cancelled"] = segment.IsCancelled,
        ["zones"] = List(segment.Zones, zone => zone.ToString()),
        ["states"] = List(segment.WholeStates, state => state),
        ["event"] = segment.Vtec?.EventNumber,
        ["expires"] = Time(segment.Expires),
        ["coast"] = List(segment.Coast, Of),
    };

    private static JsonObject Of(CoastStretch stretch) => new() { ["from"] = stretch.From.ToString(), ["to"] = stretch.To.ToString() };

    private static JsonObject Site(PlaceName site, DateTimeOffset? time, WaveHeight? height) => new()
    {
        ["site"] = site.Name,
        ["region"] = site.Region,
        ["time"] = Time(time),
        ["low_feet"] = height?.LowFeet,
        ["high_feet"] = height?.HighFeet,
    };

    private static string? Time(DateTimeOffset? time) =>
        time?.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);
}
