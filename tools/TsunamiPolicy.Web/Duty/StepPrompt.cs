using System.Diagnostics;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Duty;

/// <summary>The words and the route for the desk's <see cref="NextStep"/>.</summary>
/// <param name="Label">Null when there is nothing to press.</param>
/// <param name="Target">Where the button posts, or with # what it scrolls to.</param>
internal sealed record StepPrompt(string Title, string Detail, string? Label = null, string Target = "")
{
    public bool Posts => Target.StartsWith("/desk/", StringComparison.Ordinal);

    /// <summary>The button sends the ticks and the texts too.</summary>
    public bool Releases => Target.StartsWith("/desk/release", StringComparison.Ordinal);

    public static StepPrompt Of(NextStep step, EventView eventView) => step switch
    {
        NextStep.Confirm when eventView.Arrival.Bulletin?.Telephoned is { Basis: not null } own => new(
            $"Are you sure? {own.Summary}",
            "No center has issued this. Nothing can be released until you confirm it.",
            "Confirm the warning",
            "/desk/confirm"),
        NextStep.Confirm when eventView.Arrival.Bulletin?.Telephoned is { } entry => new(
            $"Read this back to the center: {entry.Summary}",
            "Nothing can be released until you confirm it.",
            entry.IsCancellation ? "Confirm the cancellation" : $"Confirm the {entry.Level.Word()}",
            "/desk/confirm"),
        NextStep.Confirm confirm => OfConfirm(confirm, eventView.Arrival),
        NextStep.GoToAlert => new("An alert has come since", "This plan can no longer be released.", "Go to the alert", "/"),
        NextStep.GetWholeCopy =>
            new("Read it, and get a whole copy", "No level can be read. It may be a warning.", "Go to the bulletin", "#bulletin"),
        NextStep.ReadThreatAbroad =>
            new("Read it", "It advises other countries. One for this coast may follow.", "Go to the bulletin", "#bulletin"),
        NextStep.ReleaseToRadio radio => OfRadio(radio, eventView),
        NextStep.SendCorrection => new(
            "Send the correction",
            "A script has been edited, and the old words are still on the air.",
            "Go to the correction",
            "#correction"),
        NextStep.RestoreAlert => new(
            "The cancellation is retracted. Does the alert still stand?",
            "Ask the center. If it does, enter it, so that it goes back on the air.",
            "Enter the alert",
            "/telephone"),
        NextStep.MakeCall call => OfCall(call.Task),
        NextStep.BeginOwnWarning { IsDue: false } =>
            new("Decide whether to warn", "The policy allows the office's own warning on this quake.", "Go to the warning", "#own-warning"),
        NextStep.BeginOwnWarning =>
            new("Warn the coast", "The policy asks for the office's own warning on this quake.", "Go to the warning", "#own-warning"),
        NextStep.SendPost post => new($"Post to {post.Task.Text}", "Its text is ready below.", "Go to the posts", "#posts"),
        NextStep.CatchUp { Overdue: var countdown } =>
            new(countdown.Overdue, "Its deadline has passed.", "Go to it", AnchorOf(countdown.Task!)),
        NextStep.FillInDetails =>
            new("Fill in the local details", "The draft lacks something that only you know.", "Go to the details", "#details"),
        NextStep.IssueProduct issue => OfProduct(issue),
        NextStep.TakeOffAir { Overdue: var countdown } => new(
            countdown.Overdue,
            "Its time is up. Remove it from the broadcast cycle.",
            "It is off the air",
            $"/desk/off-air?release={countdown.Subject}"),
        NextStep.ListenOnAir listen => new(
            "Listen for it on the air",
            "Released is not yet heard. Check the monitors.",
            "Heard on all",
            $"/desk/on-air?release={listen.Release}"),
        NextStep.CheckFeed { Overdue: var countdown } =>
            new(countdown.Overdue, "The alert stands until it is cancelled. Check the feed, and call the center."),
        NextStep.AnswerQuestion => new("Answer the question", "What to do depends on it.", "Go to the questions", "#questions"),
        NextStep.ChooseDraft => new("Choose whether to issue a draft", "The policy leaves it to you.", "Go to the drafts", "#products"),
        NextStep.FinishChecklist checklist =>
            new("Work through the checklist", $"{Words.Count(checklist.ItemsLeft, "item")} to go.", "Go to the checklist", "#checklist"),
        NextStep.Wait => new("Nothing is waiting for you", "The alarm sounds when a bulletin comes or something falls due."),
        NextStep.CloseEvent => new("Nothing is left to do", "The record keeps it all.", "Close the event", "/desk/close"),
        _ => throw new UnreachableException($"{step.GetType().Name} has no words."),
    };

    private static string AnchorOf(DeskTask task) => task switch
    {
        { Call: not null } => "#calls",
        { Post: not null } => "#posts",
        _ => "#checklist",
    };

    private static StepPrompt OfConfirm(NextStep.Confirm step, Arrival arrival)
    {
        var title = "Is this real? Check with the center";
        List<string> sentences = [];
        if (arrival.IsHeld)
        {
            sentences.Add($"It may be a test: {arrival.Bulletin!.ModeReason}.");
        }

        if (step.AsksZones)
        {
            title = "This bulletin lists none of your land zones. Does it cover your coast?";
            sentences.Add("If a bulletin with your zones does not come at once, name them here.");
        }

        sentences.Add("Nothing can be released until you confirm it.");
        return new StepPrompt(title, string.Join(' ', sentences), "Confirm as real", "/desk/confirm");
    }

    private static StepPrompt OfRadio(NextStep.ReleaseToRadio step, EventView eventView)
    {
        var signals = eventView.Plan.Broadcasts
            .Where(broadcast => broadcast.Tone || broadcast.Headers.Count > 0)
            .Select(PlanTitles.Signal)
            .Distinct()
            .DefaultIfEmpty("No tones");
        var title = step.IsDue ? "Check the script, then release it" : "You may put this on the radio";
        var detail = $"{Words.Capitalise(Words.List(signals, "and"))}. Nothing goes out until you release it.";
        var label = eventView.DeskEvent.IsDrill ? "Release the drill" : "Release";
        return new StepPrompt(title, detail, label, "/desk/release");
    }

    private static StepPrompt OfCall(DeskTask task)
    {
        var kind = task.Call!.IsSimulated ? "Simulated call" : "Call";
        return new StepPrompt($"{kind}: {task.Text}", task.Call.Remarks, "Go to the calls", "#calls");
    }

    private static StepPrompt OfProduct(NextStep.IssueProduct step)
    {
        var product = step.Product;
        var title = step.Overdue?.Overdue ?? $"Send the {product.Name}";
        var target = $"/desk/release?only={Uri.EscapeDataString(product.Key)}";
        return new StepPrompt(title, "Its draft is ready below.", $"Issue {product.Name}", target);
    }
}
