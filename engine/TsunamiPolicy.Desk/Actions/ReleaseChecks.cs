using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>The reasons to refuse a release, in the order in which they are given. Each method returns null when none holds.</summary>
internal static class ReleaseChecks
{
    /// <summary>Nobody edits or releases a plan that they have not seen.</summary>
    public static string? WhyOutOfDate(EventView eventView, DraftOrder order)
    {
        var seen = order.Revision;
        if (eventView.Arrival.Id != seen.Arrival)
        {
            return "A newer bulletin has replaced that plan, so nothing was sent. This is the new plan.";
        }

        if (eventView.Revision == seen.Revision)
        {
            return null;
        }

        if (HasOnlyEditsSince(eventView, seen))
        {
            return WhyEditsAreUnseen(eventView, order);
        }

        if (eventView.DeskEvent.Releases.Find(release => release.Entry > seen.Revision) is { Signoff: var signoff } since)
        {
            var what = JournalJson.KindOf(since.What.GetType());
            return $"Already {what} by {signoff.Who} at {signoff.At.UtcDateTime:HH:mm:ss} UTC. Nothing was sent again.";
        }

        return "The plan changed a moment ago, so nothing was sent. Look it over and try again.";
    }

    public static string? WhyNotReleasable(EventView eventView, ReleaseOrder order, DateTimeOffset now)
    {
        if (eventView.Arrival is { IsHeld: true, Bulletin.IsOwnWarning: true })
        {
            return "This is the office's own warning. Confirm it first.";
        }

        if (eventView.Arrival is { IsHeld: true, IsByHand: true })
        {
            return "This was entered by hand. Read it back to the center, and confirm it first.";
        }

        if (eventView.Arrival.IsHeld)
        {
            return "This bulletin may be a test. Confirm that it is real first.";
        }

        if (eventView.DeskEvent.IsOvertaken)
        {
            return "An alert has come since, so this plan can no longer be released.";
        }

        if (order.Transmitters.Count == 0 && order.Products.Count == 0)
        {
            return "Nothing is ticked, so nothing was released.";
        }

        var waiting = eventView.Waiting.Select(transmitter => transmitter.Id);
        if (order.Transmitters.Except(waiting).FirstOrDefault() is { } notWaiting)
        {
            return $"Nothing is waiting for {notWaiting}, so nothing was sent.";
        }

        var planned = eventView.Edited.Products.Select(product => product.Key);
        if (order.Products.Except(planned).Any())
        {
            return "The plan has no such product.";
        }

        return WhyNotChecked(eventView, order, now);
    }

    public static string? WhyNotCorrectable(EventView eventView, DraftOrder order, DateTimeOffset now)
    {
        if (WhyNothingPlays(eventView) is { } reason)
        {
            return reason;
        }

        if (!eventView.OnAir.NeedsCorrection)
        {
            return "No script has changed since it went out. Edit one first.";
        }

        return WhyNotChecked(eventView, order, now);
    }

    public static string? WhyNotResendable(EventView eventView, DraftOrder order, CallSign transmitter, DateTimeOffset now)
    {
        if (WhyNothingPlays(eventView) is { } reason)
        {
            return reason;
        }

        if (!eventView.OnAir.Transmitters.Contains(transmitter))
        {
            return $"{transmitter} has not had this plan, so release it instead.";
        }

        if (eventView.OnAir.NeedsCorrection)
        {
            return "A script has changed since it went out. Send the correction or undo the edit, and then send it again.";
        }

        return WhyNotChecked(eventView, order, now);
    }

    private static string? WhyNothingPlays(EventView eventView)
    {
        if (eventView.DeskEvent.IsOvertaken)
        {
            return "An alert has come since, so this plan can no longer be sent.";
        }

        return eventView.OnAir.Playing.Count == 0 ? "Nothing of this plan is on the air." : null;
    }

    private static string? WhyNotChecked(EventView eventView, DraftOrder order, DateTimeOffset now) =>
        eventView.ReasonForSecondCheck(now) is { } reason && !order.HasSecondCheck
            ? $"{reason} To send it all the same, tick the box that says so."
            : null;

    private static bool HasOnlyEditsSince(EventView eventView, PlanRevision seen) =>
        eventView.DeskEvent.Draft.LastRun is { } run
        && run.LastEntry == eventView.Revision
        && seen.Revision >= Math.Max(run.RevisionBefore, eventView.PolicyEntry);

    // A page has seen what it typed itself. A colleague's typing must not hold up an order that leaves that text alone.
    private static string? WhyEditsAreUnseen(EventView eventView, DraftOrder order)
    {
        var unseen = eventView.DeskEvent.Draft.Changes.Values
            .Where(change => change.Entry > order.Revision.Revision && (order.Page is null || change.What.Page != order.Page))
            .Select(change => eventView.Edited.FindText(change.What.Part))
            .OfType<EditableText>();
        if (unseen.FirstOrDefault(text => order.Sends(text) || order.Edits.ContainsKey(text.Key)) is not { } changed)
        {
            return null;
        }

        var orUntick = Words.If(!changed.IsForRadio, ", or release without it");
        return $"The {changed.Title} changed a moment ago, so nothing was sent. Look it over and try again{orUntick}.";
    }
}
