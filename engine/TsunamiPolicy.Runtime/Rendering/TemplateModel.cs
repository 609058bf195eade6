using System.Globalization;
using Scriban.Runtime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Geography;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Gives each of <see cref="TemplateNames"/> its value: plain text, a number, a list, or null for what is not known.</summary>
internal sealed class TemplateModel(Phrases say, LanguageCode language, Content content)
{
    private const decimal KilometresInAMile = 1.609344m;

    private static readonly TimeSpan UsualLife = TimeSpan.FromHours(1);

    public ScriptObject Build()
    {
        var (office, quake, felt, local) = (content.Office, content.Quake, content.Felt, content.Local);
        var received = content.Received ?? content.Now;
        var place = TypedText.Defuse(say.Place(quake?.Location));
        return new ScriptObject
        {
            ["office"] = new ScriptObject
            {
                ["id"] = $"{office.Id}",
                ["name"] = office.Name,
                ["spoken_name"] = office.SpokenName,
                ["station"] = office.Station,
            },
            ["heading"] = content.Heading is not { } heading ? null
                : heading.DataType is null ? $"{heading.Awips}"
                : $"{heading.DataType} {office.Station} {Utc(content.Now, "ddHHmm")}\n{heading.Awips}",
            ["product"] = content.Heading?.Product.ToString(),
            ["now"] = say.Stamp(content.Now),
            ["ugc"] = Ugc(content.Zones, null),
            ["zone_names"] = ZoneNames(content.Zones),
            ["issued"] = say.At(content.Bulletin?.Issued ?? content.Now),
            ["time_zone"] = say.TimeZone,
            ["several_time_zones"] = office.Transmitters.Any(each => each.TimeZone is { } own && own.Id != office.TimeZone.Id),
            ["onset"] = content.Onset > content.Now ? say.At(content.Onset) : null,
            ["eas"] = content.Eas?.ToString(),
            ["update_minutes"] = content.UpdateMinutes,
            ["statement_minutes"] = content.StatementMinutes,
            ["no_danger"] = content.IsDangerRuledOut,
            ["quake"] = new ScriptObject
            {
                // A time alone can be a volcano's.
                ["known"] = quake?.Magnitude is not null,
                ["magnitude"] = quake?.Magnitude?.ToString(),
                ["time"] = say.At(quake?.Origin),
                ["place"] = place,
                ["depth_miles"] = quake?.DepthKm is { } depth ? (int)Math.Round(depth / KilometresInAMile) : null,
            },
            ["bulletin"] = new ScriptObject
            {
                ["product"] = content.Bulletin?.Product.ToString(),
                ["heading"] = content.Bulletin is { DataType: { } type } bulletin
                    ? $"{type} {bulletin.Center}"
                    : content.Bulletin?.Product.ToString(),
            },
            ["received"] = new ScriptObject
            {
                ["stamp"] = Utc(received, "ddHHmm"),
                ["date"] = Utc(received, "M/d/yy"),
                ["time"] = Utc(received, "HHmm'Z'"),
            },
            ["felt"] = new ScriptObject
            {
                ["shaking"] = felt is null ? null : say.Words.Say("shaking", felt.Shaking.Word()),
                ["seconds"] = felt?.Seconds,
                ["mmi"] = felt?.Mmi,
                ["place"] = TypedText.Defuse(felt?.Place),
                ["damage"] = TypedText.Defuse(felt?.Damage)?.TrimEnd('.'),
            },
            ["local"] = new ScriptObject
            {
                ["impacts"] = Texts(local.Impacts),
                ["tides"] = Texts(local.Tides),
                ["links"] = Texts(local.Links),
                ["name"] = TypedText.Defuse(local.Name),
                ["email"] = TypedText.Defuse(local.Email),
                ["phone"] = TypedText.Defuse(local.Phone),
            },
            ["alert"] = content.Alert is { } alert ? Alert(alert) : null,
            ["segments"] = new ScriptArray(content.Segments.Select(Alert)),
            ["standing"] = new ScriptArray(content.Standing.Select(Alert)),
        };
    }

    private static string Utc(DateTimeOffset time, string format) => time.UtcDateTime.ToString(format, CultureInfo.InvariantCulture);

    private static string? ZoneNames(IReadOnlyList<Zone> zones) =>
        zones.Count == 0 ? null : string.Join('\n', Words.Wrap(zones.Select(zone => zone.Name + "-").Distinct(), UgcWriter.LineWidth, ""));

    private string? Ugc(IReadOnlyList<Zone> zones, DateTimeOffset? expires) =>
        zones.Count == 0
            ? null
            : UgcWriter.Write(zones.Select(zone => zone.Id), expires > content.Now ? expires.Value : content.Now + UsualLife);

    private ScriptArray Texts(IEnumerable<LocalText> texts) =>
        new(texts.Where(text => text.Language is null || text.Language == language)
            .Select(text => TypedText.Defuse(text.Text)).OfType<string>());

    private ScriptObject Alert(AlertContent alert) => new()
    {
        ["level"] = alert.Level.Word(),
        ["name"] = say.Words.NameOf(alert.Level, "name"),
        ["a"] = say.Words.NameOf(alert.Level, "a"),
        ["the"] = say.Words.NameOf(alert.Level, "the"),
        ["change"] = alert.Change.Word(),
        ["previous"] = alert.Previous is { } previous ? say.Words.NameOf(previous, "the") : null,
        ["area"] = say.Area(alert),
        ["coast"] = TypedText.Defuse(say.Coast(alert.Coast)),
        ["ugc"] = Ugc(alert.Zones, alert.Expires),
        ["zone_names"] = ZoneNames(alert.Zones),
        ["arrivals_past"] = alert.Arrivals.Count > 0 && alert.Arrivals.All(site => site.Arrival < content.Now),
        ["has_heights"] = alert.Observations.Count > 0 || alert.Arrivals.Any(site => site.Height is not null),
        ["arrivals"] = new ScriptArray(alert.Arrivals.Take(content.MostSites).Select(site => Site(site.Site, site.Arrival, site.Height))),
        ["observations"] = new ScriptArray(
            alert.Observations.Take(content.MostSites).Select(site => Site(site.Site, site.Time, site.Height))),
    };

    private ScriptObject Site(PlaceName site, DateTimeOffset? time, WaveHeight? height) =>
        new() { ["site"] = say.Name(site.Name), ["time"] = say.At(time), ["height"] = say.Height(height) };
}
