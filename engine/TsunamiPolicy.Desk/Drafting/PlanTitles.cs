using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>What plans and broadcasts are called on the page, in messages and in the record.</summary>
internal static class PlanTitles
{
    /// <summary>The most urgent alert that a plan is about. A neighbour's alert shows only in the broadcasts.</summary>
    public static (Level Level, bool IsCancelled)? AlertOf(Plan plan) =>
        plan.Broadcasts.Select(each => (each.Level, IsCancelled: each.IsCancellation))
        .Concat(plan.Alerts.Select(alert => (alert.Level, IsCancelled: alert.Change == Change.Cancelled)))
        .Where(alert => alert.Level != Level.Information).OrderBy(alert => alert.IsCancelled).ThenByDescending(alert => alert.Level)
        .Select(alert => ((Level, bool)?)alert).FirstOrDefault();

    public static string Of(Plan plan) => plan.IsStale ? "Repeated or late bulletin"
        : plan.NewsWithoutZones is { } news ? news
        : AlertOf(plan) is var (level, isCancelled) ? $"Tsunami {level.Word()}{(isCancelled ? " cancelled" : "")}"
        : plan.Bulletin is null ? "Felt earthquake"
        : plan.Mode == Mode.Test ? "Test message"
        : plan.Bulletin.IsDamaged && plan.Broadcasts.Count + plan.Products.Count == 0 ? "Damaged tsunami bulletin"
        : plan.Bulletin.IsThreatAbroad ? "Tsunami threat message for other countries"
        : plan.Bulletin.Kind != BulletinKind.Alert ? "Information statement"
        : "Tsunami bulletin for other coasts";

    public static string WithSource(Plan plan) => plan.Bulletin is { } bulletin ? $"{Of(plan)}, {Of(bulletin)}" : Of(plan);

    public static string Of(Bulletin bulletin) => $"{bulletin.Product}{(bulletin.Number is { } number ? $" number {number}" : "")}";

    public static string Of(Broadcast broadcast) => Of(broadcast.Level, broadcast.IsCancellation);

    public static string Of(Level level, bool isCancellation) => isCancellation ? $"cancellation of the {level.Word()}" : level.Word();

    public static string Signal(Broadcast broadcast) => broadcast.Headers is [var header, ..]
        ? $"{header.Event} {(broadcast.Tone ? "with" : "without")} tone"
        : broadcast.Tone ? "tone only" : "no tones";
}
