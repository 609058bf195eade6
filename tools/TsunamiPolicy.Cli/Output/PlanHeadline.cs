using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Output;

/// <summary>The first line of a printed plan: what has happened, whether it is real, and whose plan it is.</summary>
internal static class PlanHeadline
{
    public static string Of(Plan plan) => $"{What(plan)} ({ModeOf(plan)}): {plan.Office.Name} ({plan.Office.Id})";

    public static Emphasis EmphasisOf(Plan plan)
    {
        if (plan.Mode != Mode.Live)
        {
            return Emphasis.Caution;
        }

        return MostUrgent(plan) is { IsCancellation: false } ? Emphasis.Danger : Emphasis.Strong;
    }

    private static Broadcast? MostUrgent(Plan plan) => plan.Broadcasts.FirstOrDefault(broadcast => broadcast.Level != Level.Information);

    private static string What(Plan plan) => plan switch
    {
        { IsStale: true } => "Nothing new",
        { NewsWithoutZones: { } news } => news.ToUpperInvariant(),
        _ when MostUrgent(plan) is { } urgent => Alert(urgent.Level, urgent.IsCancellation),
        { Bulletin: null } => "Felt earthquake",
        { Mode: Mode.Test } => "Test message",
        { Alerts: [var alert, ..] } => Alert(alert.Level, alert.Change == Change.Cancelled),
        { Bulletin.Kind: BulletinKind.Alert } => "Tsunami bulletin",
        { IsThreatAbroad: true } => "Tsunami threat message for other countries",
        _ => "Information",
    };

    private static string Alert(Level level, bool isCancelled) =>
        $"TSUNAMI {level.Word().ToUpperInvariant()}{(isCancelled ? " CANCELLED" : "")}";

    private static string ModeOf(Plan plan) => plan switch
    {
        { Bulletin.IsOwnWarning: true, IsHeld: true } => $"{Words.If(plan.Mode == Mode.Drill, "DRILL, ")}OFFICE'S OWN, NOT TO BE SENT YET",
        { Bulletin.IsOwnWarning: true } => $"{plan.Mode.Word().ToUpperInvariant()}, OFFICE'S OWN",
        { IsByHand: true, IsHeld: true, Mode: Mode.Drill } => "DRILL, ENTERED BY HAND, NOT CONFIRMED",
        { IsByHand: true, IsHeld: true } => "ENTERED BY HAND, NOT TO BE SENT YET",
        { IsByHand: true } => $"{plan.Mode.Word().ToUpperInvariant()}, ENTERED BY HAND",
        { IsHeld: true } => "UNCERTAIN, NOT TO BE SENT YET",
        { Mode: Mode.Uncertain } => "CONFIRMED AS REAL",
        _ => plan.Mode.Word().ToUpperInvariant(),
    };
}
