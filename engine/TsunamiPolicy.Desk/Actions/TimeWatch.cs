using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Journals what the passing of time does: a plan that it changes, and a deadline that runs out. Not thread-safe.</summary>
internal sealed class TimeWatch(DeskStore store)
{
    // The clock's facts are in whole minutes, so this is often enough, and it falls on each minute's turn.
    private const int SecondsBetweenLooks = 15;

    private (long Turn, long Version) lastLook;

    public void Look()
    {
        var now = store.Clock.GetUtcNow();
        var snapshot = store.Snapshot;
        if (snapshot.EventViews.Any(eventView => eventView.DeadlinesToRecord(now).Any()))
        {
            // Every change ends by recording them.
            store.Change(() => { });
        }

        var changing = snapshot.ActiveEvents(now).Where(CanChange).ToList();
        var look = (now.ToUnixTimeSeconds() / SecondsBetweenLooks, changing.Sum(eventView => eventView.Revision));
        if (look == lastLook)
        {
            return;
        }

        var ids = changing.Select(eventView => eventView.DeskEvent.Id);
        foreach (var id in ids.Where(id => store.Read(() => ChangeTo(id, now)) is not null))
        {
            store.Change(() => Record(id, now));
        }

        lastLook = look;
    }

    // What is over and dealt with must not wake anyone at nightfall.
    private static bool CanChange(EventView eventView) =>
        (eventView.DeskEvent.AlertStands || eventView.IsPending)
        && eventView.Plan.Decisions.Any(decision => Facts.OfTheClock.Any(decision.Situation.Has));

    private void Record(DeskEventId eventId, DateTimeOffset now)
    {
        if (ChangeTo(eventId, now) is { } passed)
        {
            store.Append(passed, eventId: eventId, at: now);
        }
    }

    private JournalEvent.TimePassed? ChangeTo(DeskEventId eventId, DateTimeOffset now)
    {
        // A bulletin or a confirmation may have come since the time was read.
        if (store.State.OpenEvents.Find(eventId) is not { } deskEvent || deskEvent.Current.JudgedAt > now)
        {
            return null;
        }

        return PlanChange.At(now, store.State.Active, deskEvent);
    }
}
