using System.Diagnostics;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Audit;

/// <summary>A release, a correction, a resend or a retraction in words.</summary>
internal static class SendingRows
{
    public static TimelineRow Of(JournalEvent.Sending sending) => sending switch
    {
        JournalEvent.Released released => Row(
            released,
            $"Released {Words.List(News(released).Concat(released.Products.Select(sent => $"the {sent.Code}").Distinct()), "and")}",
            [.. Despite(released.Despite), .. released.Warnings.Select(Choice)],
            released.Products.Select(sent => sent.Text)),
        JournalEvent.Corrected corrected => Row(
            corrected,
            $"Sent new words, without tones, for {Words.List(News(corrected), "and")}",
            [$"Reason: {corrected.Reason}", .. Despite(corrected.Despite), .. corrected.Warnings.Select(Choice)],
            []),
        JournalEvent.Resent resent => Row(
            resent,
            $"Sent the plan again to {Words.List(resent.Broadcasts.Select(sent => sent.Transmitter).Distinct(), "and")}",
            [$"Reason: {resent.Reason}", .. Despite(resent.Despite)],
            []),
        JournalEvent.Retracted retracted => Row(
            retracted,
            $"Retracted what was sent for entry {retracted.Arrival}",
            [
                $"Reason: {retracted.Reason}",
                .. Despite(retracted.AlertStands ? "An alert still stands." : null),
                .. retracted.Duties.Select(task => task.Call is null ? task.Text : $"Tell again: {task.Text}"),
            ],
            retracted.Scripts.Select(script => script.Text)),
        _ => throw new UnreachableException($"{sending.GetType().Name} has no words."),
    };

    private static TimelineRow Row(JournalEvent.Sending sending, string summary, string[] lines, IEnumerable<string> otherTexts)
    {
        var signals = sending.Broadcasts.Select(sent => $"{sent.Transmitter} ({sent.Language}): {Signal(sent)}");
        var texts = sending.Broadcasts.Select(sent => sent.Text).Concat(otherTexts).Distinct();
        return new TimelineRow(summary, [.. lines, .. signals], string.Join("\n\n----\n\n", texts));
    }

    private static IEnumerable<string> News(JournalEvent.Sending sending) => sending.Broadcasts
        .GroupBy(sent => PlanTitles.Of(sent.Level, sent.IsCancellation), sent => sent.Transmitter)
        .Select(same => $"the {same.Key} to {Words.Count(same.Distinct().Count(), "transmitter")}");

    private static string[] Despite(string? reason) => reason is null ? [] : [$"Confirmed despite this: {reason}"];

    private static string Choice(SentWarning warning) =>
        warning.WasShown ? $"Sent despite this warning: {warning.Text}" : $"Sent before the page showed this warning: {warning.Text}";

    private static string Signal(SentBroadcast sent) => sent switch
    {
        { Headers.Count: > 0 } => string.Join(' ', sent.Headers),
        { Tone: true } => "tone only",
        _ => "no tones",
    };
}
