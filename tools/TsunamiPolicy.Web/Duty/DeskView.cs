using System.Globalization;
using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Web.Duty;

/// <summary>The one board and the one moment that a request is rendered from, and how pages word times and plans.</summary>
internal sealed class DeskView(DeskSnapshot? snapshot, DateTimeOffset now)
{
    public bool Exists => snapshot is not null;

    public DeskSnapshot Snapshot => snapshot!;

    public Office Office => Snapshot.Active.Office;

    public DateTimeOffset Now => now;

    public DateOnly Today => DateOnly.FromDateTime(Local(now).DateTime);

    public static string Date(DateOnly day) => day.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>The class that gives a plan its colour. What is not a real, standing alert never takes an alert's.</summary>
    public static string Colour(Plan plan) => plan.Mode == Mode.Drill ? "drill"
        : plan.IsHeld ? "uncertain"
        : plan.IsStale || plan.Mode == Mode.Test ? "plain"
        : PlanTitles.AlertOf(plan) is var (level, isCancelled) ? (isCancelled ? "ended" : level.Word())
        : plan.Bulletin is { Kind: not BulletinKind.Alert } ? "information"
        : "plain";

    public static string Describe(Quake? quake) => Words.Capitalise(string.Join(", ", new[]
    {
        quake?.Magnitude is { } size ? $"magnitude {size}" : null,
        quake?.Location switch
        {
            QuakeLocation.Offset at => $"{at.Miles} miles {at.Bearing.Word()} of {at.From}",
            QuakeLocation.Described place => place.Phrase,
            _ => null,
        },
    }.OfType<string>()));

    public DateTimeOffset Local(DateTimeOffset time) => Instant.FromDateTimeOffset(time).InZone(Office.TimeZone).ToDateTimeOffset();

    public string Zone(DateTimeOffset time) => Office.TimeZone.GetZoneInterval(Instant.FromDateTimeOffset(time)).Name;

    /// <summary>"10:49 PST (18:49 UTC)", with the date unless it is today.</summary>
    public string Time(DateTimeOffset time) =>
        $"{(Local(time).Date == Local(now).Date ? "" : $"{Date(DateOnly.FromDateTime(Local(time).DateTime))}, ")}"
        + $"{Local(time):HH:mm}\u00A0{Zone(time)} ({time.UtcDateTime:HH:mm}\u00A0UTC)";

    public string By(Signoff signoff) => $"{Time(signoff.At)}, {signoff.Who}";
}
