using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Tests;

/// <summary>Invented bulletins, as the reader would give them.</summary>
internal static class Sample
{
    public static DateTimeOffset Start { get; } = new(2026, 3, 17, 17, 5, 0, TimeSpan.Zero);

    public static Quake OffEureka { get; } = new()
    {
        Magnitude = Magnitude.From(8.1m),
        Origin = Start.AddMinutes(-5),
        Location = new QuakeLocation.Offset(70, Bearing.West, new PlaceName("Eureka", "California")),
    };

    public static Segment Set(Level level, string zones, int eventNumber = 1) =>
        new(level, false, ZoneList.Parse(zones)) { Vtec = new Vtec(true, true, new WarningCenter("PAAQ"), eventNumber) };

    public static Segment Cancel(Level level, string zones, int eventNumber = 1) =>
        Set(level, zones, eventNumber) with { IsCancelled = true };

    public static Bulletin At(int minute, params Segment[] segments) => new()
    {
        Product = AwipsId.TryParse("TSUWCA")!,
        DataType = "WEPA41",
        Center = new WarningCenter("PAAQ"),
        Issued = Start.AddMinutes(minute),
        Number = (minute / 30) + 1,
        Format = BulletinFormat.Text,
        Kind = BulletinKind.Alert,
        Mode = Mode.Live,
        ModeReason = "its VTEC class is O",
        ContentKey =
            $"{minute} "
            + string.Join(' ', segments.Select(each => $"{each.Level} {each.IsCancelled} {each.Vtec} {string.Join('-', each.Zones)}")),
        Quake = OffEureka,
        Segments = [.. segments.Select(segment => segment with { Expires = Start.AddMinutes(minute + 60) })],
    };

    public static Bulletin As(this Bulletin bulletin, string product) =>
        bulletin with { Product = AwipsId.TryParse(product)!, ContentKey = bulletin.ContentKey + product };

    public static Bulletin In(this Bulletin bulletin, Mode mode) => bulletin with { Mode = mode, ContentKey = bulletin.ContentKey + mode };

    public static Bulletin CutOff(this Bulletin bulletin) => bulletin with
    {
        Problems = [new BulletinProblem(20, "the text ends inside a segment", true)],
        ContentKey = bulletin.ContentKey + "cut",
    };

    public static Bulletin From(this Bulletin bulletin, string station) => bulletin with
    {
        Center = new WarningCenter(station),
        ContentKey = bulletin.ContentKey + station,
        Segments =
            [.. bulletin.Segments.Select(segment => segment with { Vtec = segment.Vtec! with { Center = new WarningCenter(station) } })],
    };

    public static Bulletin Public(int minute, params Headline[] headlines) =>
        (At(minute) with { Headlines = headlines, ModeReason = "it has neither VTEC nor test wording" }).As("TSUAK1").In(Mode.Uncertain);

    public static Bulletin Information(int minute, string product = "TIBAK1") =>
        (At(minute) with { Kind = BulletinKind.Information, RulesOutDanger = true }).As(product);

    public static Bulletin Call(int minute, Level level, bool isCancellation = false, bool isDrill = false, string zones = "CAZ006")
    {
        var entry = new TelephoneEntry(level, isCancellation, "the coast", [.. Set(level, zones).Zones]) { IsDrill = isDrill };
        return TelephoneBulletin.Of(entry, Start.AddMinutes(minute), AwipsId.TryParse("TSUWCA")!, new WarningCenter("PAAQ"));
    }

    /// <summary>The update for the last of them.</summary>
    public static EventUpdate Observe(params Bulletin[] bulletins)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        return bulletins.Select(bulletin => tracker.Observe(bulletin)).ToList()[^1];
    }

    public static SiteForecast Arrival(string site, int minute, string region = "California") =>
        new(new PlaceName(site, region), Start.AddMinutes(minute), null, null);
}
