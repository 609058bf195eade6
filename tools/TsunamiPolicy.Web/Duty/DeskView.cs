using System.Globalization;
using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Intake;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Web.Duty;

/// <summary>The one snapshot and the one moment that a request is rendered from, and how pages word times and plans.</summary>
internal sealed class DeskView(DeskSnapshot? snapshot, DateTimeOffset now)
{
    public bool Exists => snapshot is not null;

    public DeskSnapshot Snapshot => snapshot!;

    public Office Office => Snapshot.Active.Office;

    public DateTimeOffset Now => now;

    public DateOnly Today => DateOnly.FromDateTime(Local(now).DateTime);

    public IReadOnlyList<FeedStatus> Feeds { get; private init; } = [];

    public static DeskView Of(DutyDesk? desk, DeskFeeds? feeds = null) =>
        new(desk?.Snapshot, desk?.Now ?? default) { Feeds = feeds?.Statuses ?? [] };

    public static string Date(DateOnly day) => day.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>The class that gives a plan its colour. What is not a real, standing alert never takes an alert's.</summary>
    public static string Colour(Plan plan) => plan switch
    {
        { Mode: Mode.Drill } => "drill",
        { IsHeld: true } => "uncertain",
        { IsStale: true } or { Mode: Mode.Test } => "plain",
        _ when PlanTitles.AlertOf(plan) is var (level, isCancelled) => isCancelled ? "ended" : level.Word(),
        { Bulletin.Kind: not BulletinKind.Alert } => "information",
        _ => "plain",
    };

    /// <summary>Without those that the headline, the next step or the Procedures page says already.</summary>
    public static IEnumerable<Notice> NoticesOf(Plan plan)
    {
        List<NoticeCode> saidAbove = [NoticeCode.Uncertain, NoticeCode.Expired, NoticeCode.LevelUnknown, NoticeCode.EnteredByHand];
        if (plan.NewsWithoutZones is not null)
        {
            saidAbove.AddRange([NoticeCode.CoastNamed, NoticeCode.CoastUnknown]);
        }

        return plan.Notices.Where(notice => notice.Code != Provenance.UnpublishedCode && !saidAbove.Exists(notice.Is));
    }

    public static string Describe(Quake? quake)
    {
        var magnitude = quake?.Magnitude is { } size ? $"magnitude {size}" : null;
        var location = quake?.Location switch
        {
            QuakeLocation.Offset at => $"{at.Miles} miles {at.Bearing.Word()} of {at.From}",
            QuakeLocation.Described place => place.Phrase,
            _ => null,
        };
        string?[] parts = [magnitude, location];
        return Words.Capitalise(string.Join(", ", parts.OfType<string>()));
    }

    public DateTimeOffset Local(DateTimeOffset time) => Instant.FromDateTimeOffset(time).InZone(Office.TimeZone).ToDateTimeOffset();

    public string Zone(DateTimeOffset time) => Office.TimeZone.GetZoneInterval(Instant.FromDateTimeOffset(time)).Name;

    /// <summary>"10:49 PST (18:49 UTC)", with the date unless it is today.</summary>
    public string Time(DateTimeOffset time)
    {
        var local = Local(time);
        var day = DateOnly.FromDateTime(local.DateTime);
        var clocks = $"{local:HH:mm}\u00A0{Zone(time)} ({time.UtcDateTime:HH:mm}\u00A0UTC)";
        return day == Today ? clocks : $"{Date(day)}, {clocks}";
    }

    /// <summary>"10:49 PST", with the day unless it is today.</summary>
    public string LocalTime(DateTimeOffset time)
    {
        var local = Local(time);
        var clock = $"{local:HH:mm}\u00A0{Zone(time)}";
        return DateOnly.FromDateTime(local.DateTime) == Today ? clock : $"{local:d MMM}, {clock}";
    }

    public string By(Signoff signoff) => $"{Time(signoff.At)}, {signoff.Who}";
}
