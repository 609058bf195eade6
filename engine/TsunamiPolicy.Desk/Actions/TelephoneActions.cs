using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Telephone;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>
/// Takes what the center said on the telephone. What it cannot take throws <see cref="ActionRefusedException"/>.
/// </summary>
internal sealed class TelephoneActions(DeskStore store)
{
    /// <summary>A drill's entry begins a drill if none is running.</summary>
    /// <returns>The event whose plan waits for a confirmation.</returns>
    public DeskEventId Enter(TelephoneEntry entry, string who) => store.Change(() =>
    {
        ActionRefusedException.ThrowIfAny(entry.FaultAt(store.Clock.GetUtcNow()) ?? WhyNothingToCancel(entry));
        if (entry.IsDrill && store.State.Drill is null)
        {
            BeginDrill(who);
        }

        // An entry that waits is an event of its own, so that it cannot displace a plan that stands.
        var eventId = NextEventId();
        store.Append(new JournalEvent.Telephoned(entry), who, eventId);
        if (store.State.OpenEvents.Find(eventId) is null)
        {
            throw new ActionRefusedException(
                "The call is in the record, but gives no plan: a bulletin for that coast bears a later time. Check this computer's clock.");
        }

        return eventId;
    });

    /// <summary>Begins the office's own warning on a felt quake.</summary>
    /// <returns>The event whose plan waits for the second confirmation.</returns>
    /// <exception cref="InputException">The plan does not offer one.</exception>
    public DeskEventId WarnOnFelt(PlanRevision revision, string who) => store.Change(() =>
    {
        var eventView = store.ViewOf(revision.Event);
        if (eventView is not { CanRelease: true, Arrival.Felt: { } felt } || eventView.Arrival.Id != revision.Arrival)
        {
            throw new ActionRefusedException("Newer word has replaced that plan, so no warning was begun.");
        }

        var begun = store.State.OpenEvents.Open.Find(open => open.Current is { IsHeld: true, Bulletin.IsOwnWarning: true } held
            && (held.Mode == Mode.Drill) == eventView.DeskEvent.IsDrill);
        return begun?.Id ?? Enter(OwnWarning.Enter(eventView.Plan, felt, store.State.Active.Coast), who);
    });

    /// <summary>Drops an entry that has not been confirmed.</summary>
    public void Discard(DeskEventId eventId, string who) => store.Change(() =>
    {
        if (store.ViewOf(eventId).Arrival is not { IsByHand: true, IsHeld: true })
        {
            throw new ActionRefusedException("That entry has been confirmed. To take it back, enter a change or a cancellation.");
        }

        store.Append(new JournalEvent.Closed(EndsAlerts: false), who, eventId);
        if (store.State.Drill is { Bulletins.Count: 0 } drill && !store.State.OpenEvents.Open.Any(open => open.IsDrill))
        {
            store.Append(new JournalEvent.DrillEnded(DrillOutcome.Stopped), who, drill.Event);
        }
    });

    private DeskEventId NextEventId() => new(new ArrivalId(store.Journal.Head.Number + 1));

    private void BeginDrill(string who)
    {
        if (store.Snapshot.ActiveEvents(store.Clock.GetUtcNow()).Any(eventView => eventView.Urgency > EventUrgency.Drill))
        {
            throw new ActionRefusedException("Something real is on the desk. Deal with it, or close it, before a drill.");
        }

        store.Append(new JournalEvent.DrillStarted([]), who, NextEventId());
    }

    private string? WhyNothingToCancel(TelephoneEntry entry)
    {
        var standing = store.State.OpenEvents.Open
            .Where(open => open.AlertStands && open.IsDrill == entry.IsDrill)
            .SelectMany(open => open.Current.Standing)
            .Where(alert => alert.Level == entry.Level);
        if (!entry.IsCancellation || standing.Any(alert => entry.IsWholeCoast || entry.Zones.Contains(alert.Zone)))
        {
            return null;
        }

        return $"No {Words.If(entry.IsDrill, "drill ")}{entry.Level.Word()} stands for {entry.Coast}, so there is nothing to cancel.";
    }
}
