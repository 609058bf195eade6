using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

/// <summary>Works out an event's deadlines from its plan and its record. Only what is owed has one, and only once it can be done.</summary>
internal static class Deadlines
{
    public static IReadOnlyList<Deadline> Of(EventView eventView)
    {
        if (!eventView.CanRelease || eventView.IsWithdrawn)
        {
            return [];
        }

        var deskEvent = eventView.DeskEvent;
        var tasks = deskEvent.Tasks.Where(open => open.Task.Strength.IsDue());
        return [.. OfRadio(eventView), .. OfProducts(eventView), .. tasks.SelectMany(open => OfTask(open, deskEvent))];
    }

    private static string Within(int minutes) => $"within {Words.Count(minutes, "minute")}";

    private static string KeyOf(string subject, Moment since) => Digest.Short($"{subject} {since.Entry}");

    // Transmitters with one deadline share a countdown, which ends when the last of them has been released.
    private static IEnumerable<Deadline> OfRadio(EventView eventView)
    {
        var deskEvent = eventView.DeskEvent;
        var since = deskEvent.RequiredSince;
        var timed = eventView.Plan.Broadcasts
            .Where(each => each.Justification is { Timing.WithinMinutes: not null } asked && asked.Strength.IsDue())
            .Where(each => !eventView.IsOffAir(each.Transmitter.Id));

        foreach (var alike in timed.GroupBy(each => each.Justification.Timing.WithinMinutes!.Value))
        {
            var released = alike.Select(each => deskEvent.ReleaseTo(each.Transmitter.Id)?.At).ToList();
            var title = $"Broadcast the {Words.List(alike.Select(PlanTitles.Of).Distinct(), "and the")}";
            var doneAt = released.Contains(null) ? null : released.Max();
            yield return new Deadline(KeyOf($"radio {alike.Key}", since), title, Within(alike.Key), since.At.AddMinutes(alike.Key), doneAt);
        }
    }

    private static IEnumerable<Deadline> OfProducts(EventView eventView)
    {
        var since = eventView.DeskEvent.RequiredSince;
        foreach (var product in eventView.Edited.Products)
        {
            if (product.First.Justification is { Timing.WithinMinutes: { } minutes } asked && asked.Strength.IsDue())
            {
                var (key, due) = (KeyOf(product.Key, since), since.At.AddMinutes(minutes));
                yield return new Deadline(key, $"Issue the {product.Name}", Within(minutes), due, eventView.LastIssue(product)?.At);
            }
        }
    }

    private static IEnumerable<Deadline> OfTask(OpenTask open, DeskEvent deskEvent)
    {
        var task = open.Task;
        var title = TitleOf(task);
        var firstDone = open.Rounds.FirstOrDefault()?.At;
        if (task.IsBeforeRelease)
        {
            var release = deskEvent.Releases.Find(each => each.What is JournalEvent.Released && each.Entry > open.Since.Entry);
            yield return new Deadline(KeyOf($"first {task.Key}", open.Since), title, "before release", release?.At, firstDone)
            {
                IsOrder = true,
            };
        }

        if (task.WithinMinutes is { } within)
        {
            var due = open.Since.At.AddMinutes(within);
            yield return new Deadline(KeyOf(task.Key, open.Since), title, Within(within), due, firstDone) { Task = task };
        }

        // The rounds end with the alert.
        if (task.AgainMinutes is not { } again || (deskEvent.HasAlert && !deskEvent.AlertStands))
        {
            yield break;
        }

        foreach (var (index, round) in open.Rounds.Index())
        {
            var limit = $"again every {Words.Count(again, "minute")}";
            var next = open.Rounds.ElementAtOrDefault(index + 1)?.At;
            yield return new Deadline(KeyOf(task.Key, round), title, limit, round.At.AddMinutes(again), next) { Task = task };
        }
    }

    private static string TitleOf(DeskTask task) => task switch
    {
        { Call: not null } => $"Call {task.Text}",
        { Post: not null } => $"Post to {task.Text}",
        _ => task.Text.TrimEnd('.'),
    };
}
