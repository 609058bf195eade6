using System.Globalization;
using NodaTime;
using Scriban.Runtime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Gives each of <see cref="TemplateNames"/> its value: plain text, a number, a list, or null for what is not known.</summary>
internal sealed class TemplateModel(PhraseWriter say, LanguageCode language, TextContent content)
{
    private const decimal KilometresInAMile = 1.609344m;
    private const int MostSitesApart = 8;

    private static readonly TimeSpan UsualLife = TimeSpan.FromHours(1);

    private readonly AreaPhrases areas = new(say, language, content.Office.Local.In(language));

    public ScriptObject Build()
    {
        var issued = content.Alert?.Issued ?? (content.Bulletin is { } source ? source.StatedIssue : content.Now);
        var office = content.Office;
        var alert = content.Alert is null ? null : Alert(content.Alert);
        return new ScriptObject
        {
            ["office"] = OfficeValues(),
            ["heading"] = HeadingLines(),
            ["product"] = content.Heading?.Product.ToString(),
            ["now"] = say.Stamp(content.Now),
            ["ugc"] = Ugc(content.Zones, null),
            ["zone_names"] = ZoneNames(content.Zones),
            ["issued"] = say.At(issued),
            ["issued_with_zone"] = say.AtWithZone(issued),
            ["time_zone"] = say.TimeZone,
            ["several_time_zones"] = office.Transmitters.Any(each => each.TimeZone is { } own && own.Id != office.TimeZone.Id),
            ["onset"] = content.Onset > content.Now ? say.At(content.Onset) : null,
            ["onset_past"] = content.Onset <= content.Now ? say.At(content.Onset) : null,
            ["eas"] = content.Eas?.ToString(),
            ["update_minutes"] = content.UpdateMinutes,
            ["statement_minutes"] = content.StatementMinutes,
            ["no_danger"] = content.IsDangerRuledOut,
            ["evaluating"] = content.Bulletin?.IsStillEvaluating == true,
            ["quake"] = QuakeValues(),
            ["bulletin"] = BulletinValues(),
            ["received"] = ReceivedValues(),
            ["felt"] = FeltValues(),
            ["local"] = LocalValues(),
            ["retracted"] = RetractedValues(),
            ["alert"] = alert,
            ["segments"] = new ScriptArray(content.Segments.Select(Alert)),
            ["standing"] = new ScriptArray(content.Standing.Select(Alert)),
            ["elsewhere"] = new ScriptArray(content.Elsewhere.Select(Alert)),
            ["higher"] = new ScriptArray(content.Standing.Where(other => other.Level > content.Alert?.Level).Select(Alert)),
        };
    }

    private ScriptObject OfficeValues() => new()
    {
        ["id"] = $"{content.Office.Id}",
        ["name"] = content.Office.Name,
        ["spoken_name"] = content.Office.SpokenName,
        ["station"] = content.Office.Station,
    };

    private string? HeadingLines() => content.Heading switch
    {
        null => null,
        { DataType: null } heading => $"{heading.Awips}",
        var heading => $"{heading.DataType} {content.Office.Station} {Utc(content.Now, "ddHHmm")}\n{heading.Awips}",
    };

    private ScriptObject QuakeValues()
    {
        var quake = content.Quake;
        return new ScriptObject
        {
            // A time alone can be a volcano's.
            ["known"] = quake?.Magnitude is not null,
            ["magnitude"] = quake?.Magnitude is { } magnitude ? say.Words.Number(magnitude.Value) : null,
            ["time"] = say.At(quake?.Origin),
            ["time_with_zone"] = say.AtWithZone(quake?.Origin),
            ["place"] = TypedText.Defuse(say.Place(quake?.Location)),
            ["depth_miles"] = quake?.DepthKm is { } depth ? (int)Math.Round(depth / KilometresInAMile) : null,
        };
    }

    private ScriptObject BulletinValues()
    {
        var bulletin = content.Bulletin is { IsByHand: true } ? null : content.Bulletin;
        var product = bulletin?.Product.ToString();
        return new ScriptObject
        {
            ["product"] = product,
            ["heading"] = bulletin?.DataType is { } type ? $"{type} {bulletin.Center}" : product,
            ["center"] = bulletin is null ? null : say.Words.NameOf(bulletin.Center),
        };
    }

    private ScriptObject ReceivedValues()
    {
        var received = content.Received ?? content.Now;
        return new ScriptObject
        {
            ["stamp"] = Utc(received, "ddHHmm"),
            ["date"] = Utc(received, "M/d/yy"),
            ["time"] = Utc(received, "HHmm'Z'"),
        };
    }

    private ScriptObject FeltValues()
    {
        var felt = content.Felt;
        return new ScriptObject
        {
            ["shaking"] = felt is null ? null : say.Words.Say("shaking", felt.Shaking.Word()),
            ["seconds"] = felt?.Seconds,
            ["mmi"] = felt?.Mmi,
            ["place"] = TypedText.Defuse(felt?.Place),
            ["damage"] = TypedText.Defuse(felt?.Damage)?.TrimEnd('.'),
            ["reported"] = felt is not null || content.WasFelt,
        };
    }

    private ScriptObject RetractedValues()
    {
        var retracted = content.Retracted;
        return new ScriptObject
        {
            ["time"] = say.AtWithZone(retracted?.SentAt),
            ["the"] = retracted?.Level is { } level ? say.Words.NameOf(level, "the") : null,
            ["cancellation"] = retracted?.HadCancellation == true,
            ["nothing_stands"] = retracted?.MaySayNothingStands == true && content.Standing.Count == 0,
        };
    }

    private ScriptObject LocalValues()
    {
        var local = content.Local;
        return new ScriptObject
        {
            ["impacts"] = Texts(local.Impacts.Select(WithItsPlace)),
            ["tides"] = Texts(local.Tides),
            ["links"] = Texts(local.Links),
            ["name"] = TypedText.Defuse(local.Name),
            ["email"] = TypedText.Defuse(local.Email),
            ["phone"] = TypedText.Defuse(local.Phone),
            ["felt_in"] = TypedText.Defuse(local.FeltIn)?.TrimEnd('.'),
        };
    }

    private static string Utc(DateTimeOffset time, string format) => time.UtcDateTime.ToString(format, CultureInfo.InvariantCulture);

    private static string? ZoneNames(IReadOnlyList<Zone> zones) =>
        zones.Count == 0 ? null : string.Join('\n', Words.Wrap(zones.Select(zone => zone.Name + "-").Distinct(), UgcWriter.LineWidth, ""));

    private string? Ugc(IReadOnlyList<Zone> zones, DateTimeOffset? expires)
    {
        if (zones.Count == 0)
        {
            return null;
        }

        var until = expires > content.Now ? expires.Value : content.Now + UsualLife;
        return UgcWriter.Write(zones.Select(zone => zone.Id), until);
    }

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
        ["area"] = areas.Full(alert.Area),
        ["short_area"] = areas.Brief(alert.Area),
        ["coast"] = areas.Stretches(alert.Area),
        ["issued"] = say.AtWithZone(alert.Issued),
        ["local"] = new ScriptObject { ["impacts"] = Texts(content.Local.Impacts.Where(impact => impact.IsFor(alert))) },
        ["ugc"] = Ugc(alert.Zones, alert.Expires),
        ["zone_names"] = ZoneNames(alert.Zones),
        ["arrivals_past"] = alert.Arrivals.Count > 0 && alert.Arrivals.All(site => site.Arrival < content.Now),
        ["any_passed"] = alert.Arrivals.Any(site => site.Arrival < content.Now),
        ["arrivals_elsewhere"] = alert.AreArrivalsElsewhere,
        ["has_heights"] = alert.Observations.Count > 0 || alert.Arrivals.Any(site => site.Height is not null),
        ["arrivals"] = new ScriptArray(ArrivalsThatFit(alert).Select(Arrival)),
        ["observations"] = new ScriptArray(
            alert.Observations.Take(content.MostSites).Select(site => Site([site.Site], site.Time, site.Height))),
    };

    // A script that must be shortened keeps the waves that are still to come.
    private IEnumerable<List<SiteForecast>> ArrivalsThatFit(AlertContent alert)
    {
        var all = Together(alert.Arrivals);
        var kept = all.OrderBy(sites => sites[0].Arrival >= content.Now ? 0 : 1).Take(content.MostSites).ToList();
        return all.Where(kept.Contains);
    }

    // A long list is easier to hear, and loses fewer sites to the time limit, when those with the same news share a sentence.
    private List<List<SiteForecast>> Together(IReadOnlyList<SiteForecast> arrivals)
    {
        if (arrivals.Count <= MostSitesApart)
        {
            return [.. arrivals.Select(site => new List<SiteForecast> { site })];
        }

        var alike = arrivals.GroupBy(site => $"{site.Arrival:O} {site.Height} {TimeZoneOf(site.Site)}");
        return [.. alike.SelectMany(sites => sites.Chunk(MostSitesApart)).Select(sites => sites.ToList())];
    }

    private ScriptObject Arrival(List<SiteForecast> sites) => Site(sites.ConvertAll(site => site.Site), sites[0].Arrival, sites[0].Height);

    private ScriptObject Site(List<PlaceName> sites, DateTimeOffset? time, WaveHeight? height) => new()
    {
        ["site"] = say.List(sites.Select(NameOf)),
        ["time"] = TimeZoneOf(sites[0]) is { } zone ? say.AtInBothZones(time, zone) : say.At(time),
        ["height"] = say.Height(height),
        ["passed"] = time < content.Now,
    };

    private string NameOf(PlaceName site) => TypedText.Defuse(content.Office.Local.In(language).NameOf(site)) ?? say.Name(site.Name);

    private DateTimeZone? TimeZoneOf(PlaceName site) =>
        content.Office.Points.FirstOrDefault(point => point.TimeZone is not null && point.Matches(site))?.TimeZone;

    // A template that prints every impact in every segment must still say where each one happened.
    private LocalText WithItsPlace(LocalText impact)
    {
        if (impact.Scope is not { } scope)
        {
            return impact;
        }

        var segments = content.Segments.Where(impact.IsFor).ToList();
        if (segments.Count == 0)
        {
            return impact with { Text = "" };
        }

        var zones = segments.SelectMany(segment => segment.Zones).Where(zone => scope.Zones.Contains(zone.Id)).Select(zone => zone.Name);
        var places = scope.Zones.Count > 0 ? zones : segments.Select(segment => areas.Full(segment.Area));
        return impact with { Text = $"{Words.Capitalise(say.List(places))}: {impact.Text}" };
    }
}
