using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Words a plan as a message and journals it, for <see cref="MessageSender"/> to send.</summary>
internal static class MessageQueue
{
    /// <summary>Journals a message for each address that the contact has. Use it within a change.</summary>
    /// <exception cref="ActionRefusedException">The contact has none, or the plan is not to be passed on.</exception>
    public static void Add(DeskStore store, EventView eventView, string taskKey, string who) =>
        Add(store, eventView, eventView.DeskEvent.FindTask(taskKey) is { Call: not null } call ? call : null, who);

    /// <param name="task">A call, or a post with the text to send.</param>
    public static void Add(DeskStore store, EventView eventView, DeskTask? task, string who)
    {
        var deskEvent = eventView.DeskEvent;
        if (task is null || store.Addresses.ChannelsOf(task) is not [_, ..] channels)
        {
            throw new ActionRefusedException($"{AddressBook.FileName} has no address for that contact.");
        }

        if (!eventView.CanPassOn(task))
        {
            throw new ActionRefusedException("This plan is not to be passed on.");
        }

        var plan = eventView.Plan;
        var title = task.Retraction is null ? PlanTitles.Of(plan) : "Retraction of a tsunami message";
        var subject = $"{title} (NWS {plan.Office.Name})";
        var paragraphs = task.Retraction is null ? Paragraphs(eventView.Edited) : [task.Retraction];
        var text = string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)) + "\n";
        var mode = Mode.Live;
        if (!deskEvent.IsLive)
        {
            subject = $"TEST: {subject}";
            text = $"THIS IS A TEST.\n\n{text}\nTHIS WAS ONLY A TEST.\n";
            mode = plan.Mode;
        }

        // A post has its own marks of a test, and nothing may be added to its length.
        var sent = task.Post?.Text ?? text;
        foreach (var channel in channels)
        {
            var queued = new JournalEvent.MessageQueued(AddressBook.IdOf(task)!, task.Text, channel, subject, sent, mode, task.Key);
            store.Append(queued, who, deskEvent.Id);
        }
    }

    private static IEnumerable<string> Paragraphs(EditedPlan edited)
    {
        var plan = edited.Plan;
        yield return $"{PlanTitles.Of(plan)}, from the National Weather Service in {plan.Office.SpokenName}.";
        if (plan.Bulletin is { } bulletin)
        {
            yield return $"The center's bulletin is {PlanTitles.Of(bulletin)}, of {bulletin.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC.";
        }

        var alerts = plan.Alerts.Select(alert =>
            $"{Words.Capitalise(alert.Level.Word())}, {alert.Change.Word()}: {string.Join(' ', alert.Zones)}");
        yield return string.Join('\n', alerts);

        var broadcasts = edited.Scripts.Select(edited.FirstBroadcastOf);
        foreach (var broadcast in broadcasts.DistinctBy(each => (each.Level, each.IsCancellation, each.Language)))
        {
            yield return broadcast.Script.Text;
        }
    }
}
