using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Puts a plan's text on a channel. Each method throws <see cref="ActionRefusedException"/> when that may not be done.</summary>
internal sealed class PostActions(DeskStore store)
{
    /// <summary>Records that a person has posted it themselves.</summary>
    public void Record(PostOrder order, string who) => store.Change(() =>
    {
        var task = TaskOf(order);
        store.Append(new JournalEvent.Posted(task.Key, task.Text, Clean(order.Text)), who, order.Event);
    });

    /// <summary>Sends it to the channel's addresses.</summary>
    public void Send(PostOrder order, string who) => store.Change(() =>
    {
        var task = TaskOf(order);
        var eventView = store.ViewOf(order.Event);
        var text = Clean(order.Text);
        ActionRefusedException.ThrowIfAny(WhyNotSendable(eventView, task, text));
        MessageQueue.Add(store, eventView, task with { Post = task.Post! with { Text = text } }, who);
    });

    private static string Clean(string typed) => TypedInput.Edit(typed).Trim();

    private static bool KeepsMarksOf(string draft, string text)
    {
        var (drafted, typed) = (draft.Split('\n'), text.Split('\n'));
        return drafted.Length > 1 && (drafted[0], drafted[^1]) == (typed[0], typed[^1]);
    }

    private DeskTask TaskOf(PostOrder order)
    {
        var task = store.ViewOf(order.Event).DeskEvent.FindTask(order.Duty);
        if (task?.Post is not { } post || Digest.Short(post.Text) != order.Seen)
        {
            throw new ActionRefusedException("The plan has changed, and that text is out of date. Nothing was done.");
        }

        return task;
    }

    private string? WhyNotSendable(EventView eventView, DeskTask task, string text)
    {
        var post = task.Post!;
        if (store.Snapshot.UndeliveredMessage(eventView, task) is { IsGivenUp: false })
        {
            return "That is on its way already.";
        }

        if (Channel.LengthOf(text) > post.Limit)
        {
            return $"The text has {Channel.LengthOf(text)} characters, and the channel takes {post.Limit}. Shorten it.";
        }

        var isSafe = eventView.DeskEvent.IsLive || KeepsMarksOf(post.Text, text);
        return isSafe ? null : "This is not real, so the text must keep its first and last lines.";
    }
}

/// <param name="Duty">The key of the post's task.</param>
/// <param name="Seen">The digest of the draft that the person was shown.</param>
/// <param name="Text">As they have left it.</param>
internal sealed record PostOrder(DeskEventId Event, string Duty, string Seen, string Text);
