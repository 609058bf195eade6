using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Duty;

/// <summary>The one thing that an event's page puts first.</summary>
internal sealed record NextStep(string Title, string Detail)
{
    /// <summary>Null when there is nothing to press.</summary>
    public string? Label { get; init; }

    /// <summary>Where the button posts, or with # what it scrolls to.</summary>
    public string Target { get; init; } = "";

    /// <summary>The button sends the ticks and the texts too.</summary>
    public bool Releases => Target.StartsWith("/desk/release", StringComparison.Ordinal);

    public static NextStep Of(EventView eventView, DeskView view)
    {
        var deskEvent = eventView.DeskEvent;
        var overdue = eventView.Countdowns.Where(countdown => countdown.Due <= view.Now).ToList();
        var calls = deskEvent.Duties.Where(open => open is { Done: null, Duty.Call: not null } && open.Duty.Strength.IsDue())
            .OrderBy(open => !open.Duty.IsBeforeRelease).ThenBy(open => open.Duty.Strength);
        var nextCall = calls.FirstOrDefault()?.Duty;
        var call = nextCall is null ? null : Call(nextCall);
        var tasks = deskEvent.Duties.Count(open => open is { Done: null, Duty.Call: null } && open.Duty.Strength.IsDue());
        NextStep?[] inOrder =
        [
            deskEvent.IsOvertaken ? Link("An alert has come since", "This plan can no longer be released.", "Go to the alert", "/") : null,
            eventView.Plan.IsLevelUnknown
                ? Link("Read it, and get a whole copy", "No level can be read. It may be a warning.", "Go to the bulletin", "#bulletin")
                : null,
            eventView.Plan.IsThreatAbroad && eventView.IsPending
                ? Link("Read it", "It advises other countries. One for this coast may follow.", "Go to the bulletin", "#bulletin")
                : null,
            Radio(eventView),
            eventView.Arrival.Felt is not null || nextCall?.IsBeforeRelease == true ? call : null,
            eventView.IsPending && eventView.Plan.NeedsDetails
                ? Link("Fill in the local details", "The draft lacks something that only you know.", "Go to the details", "#details")
                : null,
            overdue.Where(countdown => countdown.Kind == CountdownKind.Statement)
                .Select(due => Issue(due.Overdue, eventView.Edited.Products.First(product => product.Key == due.Subject))).FirstOrDefault(),
            eventView.Edited.Products.Where(product => eventView.GoesWithRelease(product) && !deskEvent.CurrentReleases.Any())
                .Select(product => Issue($"Send the {product.Name}", product)).FirstOrDefault(),
            overdue.Where(countdown => countdown.Kind == CountdownKind.OffAir).Select(due =>
                Link(due.Overdue, "Its time is up. Remove it from the broadcast cycle.", "It is off the air",
                    $"/desk/off-air?release={due.Subject}")).FirstOrDefault(),
            deskEvent.CurrentReleases.Where(release => release.OffAir is null
                && release.What.Broadcasts.Any(sent => !release.OnAir.ContainsKey(sent.Transmitter))).Select(release =>
                Link("Listen for it on the air", "Released is not yet heard. Check the monitors.", "Heard on all",
                    $"/desk/on-air?release={release.Entry}")).FirstOrDefault(),
            overdue.Where(countdown => countdown.Kind == CountdownKind.CenterBulletin)
                .Select(due => new NextStep(due.Overdue, "The alert stands until it is cancelled. Check the feed, and call the center."))
                .FirstOrDefault(),
            call,
            eventView.IsPending && eventView.Plan.Questions.Count > 0 && eventView.Edited.Products.Count == 0
                ? Link("Answer the question", "What to do depends on it.", "Go to the questions", "#questions")
                : null,
            eventView.IsPending && eventView.Edited.Products.Count > 0 && !deskEvent.AlertStands
                ? Link("Choose whether to issue a draft", "The policy leaves it to you.", "Go to the drafts", "#products")
                : null,
            tasks > 0
                ? Link("Work through the checklist", $"{Words.Count(tasks, "item")} to go.", "Go to the checklist", "#checklist")
                : null,
            deskEvent.AlertStands || deskEvent.IsDrill || eventView.Countdowns.Count > 0
                ? new NextStep("Nothing is waiting for you", "The alarm sounds when a bulletin comes or something falls due.")
                : null,
        ];
        return inOrder.OfType<NextStep>().FirstOrDefault()
            ?? Link("Nothing is left to do", "The record keeps it all.", "Close the event", "/desk/close");
    }

    private static NextStep Link(string title, string detail, string label, string target) =>
        new(title, detail) { Label = label, Target = target };

    private static NextStep Call(DeskTask duty) =>
        Link($"{(duty.Call!.IsSimulated ? "Simulated call" : "Call")}: {duty.Text}", duty.Call.Remarks, "Go to the calls", "#calls");

    private static NextStep Issue(string title, EditedProduct product) =>
        Link(title, "Its draft is ready below.", $"Issue {product.Name}", $"/desk/release?only={Uri.EscapeDataString(product.Key)}");

    private static NextStep? Radio(EventView eventView)
    {
        if (eventView.Waiting.Count == 0 || eventView.DeskEvent.CurrentReleases.Any(release => release.What.Broadcasts.Count > 0))
        {
            return null;
        }

        var signals = eventView.Plan.Broadcasts.Where(each => each.Tone || each.Headers.Count > 0).Select(PlanTitles.Signal).Distinct()
            .DefaultIfEmpty("No tones");
        var isDue = eventView.Plan.Broadcasts.Any(each => each.Justification.Strength.IsDue());
        return Link(
            isDue ? "Check the script, then release it" : "You may put this on the radio",
            $"{Words.Capitalise(Words.List(signals, "and"))}. Nothing goes out until you release it.",
            eventView.DeskEvent.IsDrill ? "Release the drill" : "Release",
            "/desk/release");
    }
}
