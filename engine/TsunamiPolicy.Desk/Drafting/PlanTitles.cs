using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>What plans and broadcasts are called on the page, in messages and in the record.</summary>
internal static class PlanTitles
{
    /// <summary>The most urgent alert that a plan is about. A neighbour's alert shows only in the broadcasts.</summary>
    public static (Level Level, bool IsCancelled)? AlertOf(Plan plan)
    {
        var onRadio = plan.Broadcasts.Select(each => (each.Level, IsCancelled: each.IsCancellation));
        var local = plan.Alerts.Select(alert => (alert.Level, IsCancelled: alert.Change == Change.Cancelled));
        var alerts = onRadio.Concat(local)
            .Where(alert => alert.Level != Level.Information)
            .OrderBy(alert => alert.IsCancelled)
            .ThenByDescending(alert => alert.Level)
            .ToList();
        return alerts.Count > 0 ? alerts[0] : null;
    }

    public static string Of(Plan plan) => plan switch
    {
        { IsStale: true } => "Repeated or late bulletin",
        { NewsWithoutZones: { } news } => news,
        _ when AlertOf(plan) is var (level, isCancelled) => isCancelled ? $"Tsunami {level.Word()} cancelled" : $"Tsunami {level.Word()}",
        { Bulletin: null } => "Felt earthquake",
        { Mode: Mode.Test } => "Test message",
        { Bulletin.IsDamaged: true, Broadcasts.Count: 0, Products.Count: 0 } => "Damaged tsunami bulletin",
        { Bulletin.IsThreatAbroad: true } => "Tsunami threat message for other countries",
        { Bulletin.Kind: not BulletinKind.Alert } => "Information statement",
        _ => "Tsunami bulletin for other coasts",
    };

    /// <summary>The title, with a word before it for a drill, and for a bulletin that may be a test.</summary>
    public static string Marked(Plan plan, bool isDrill, bool isHeld)
    {
        if (plan.IsByHand)
        {
            return $"{Words.If(isDrill, "Drill: ")}{Words.If(isHeld, "Not confirmed: ")}{OfEntry(plan)}, {SourceOfEntry(plan)}";
        }

        if (isDrill)
        {
            return $"Drill: {Of(plan)}";
        }

        return isHeld ? $"Uncertain: {Of(plan)}" : Of(plan);
    }

    public static string WithSource(Plan plan) => plan.Bulletin switch
    {
        null => Of(plan),
        { IsByHand: true } => $"{OfEntry(plan)}, {SourceOfEntry(plan)}",
        var bulletin => $"{Of(plan)}, {Of(bulletin)}",
    };

    public static string Of(Bulletin bulletin) => bulletin switch
    {
        { IsOwnWarning: true } => "The office's own warning",
        { IsByHand: true } => "Telephone call",
        { Number: { } number } => $"{bulletin.Product} number {number}",
        _ => $"{bulletin.Product}",
    };

    public static string Of(Broadcast broadcast) => Of(broadcast.Level, broadcast.IsCancellation);

    public static string Of(Level level, bool isCancellation) => isCancellation ? $"cancellation of the {level.Word()}" : level.Word();

    public static string Signal(Broadcast broadcast) => broadcast switch
    {
        { Headers: [var header, ..], Tone: true } => $"{header.Event} with tone",
        { Headers: [var header, ..] } => $"{header.Event} without tone",
        { Tone: true } => "tone only",
        _ => "no tones",
    };

    // Until it is confirmed, an entry is called by what it says itself, even where a higher alert stands beside it.
    private static string OfEntry(Plan plan) => plan is { IsHeld: true, Bulletin.Telephoned: { } entry }
        ? $"Tsunami {entry.Level.Word()}{Words.If(entry.IsCancellation, " cancelled")}"
        : Of(plan);

    private static string SourceOfEntry(Plan plan) => plan.Bulletin!.IsOwnWarning ? "on a felt quake" : "entered by hand";
}
