using System.Collections.Immutable;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.State;

/// <summary>The open events, and which of them a new arrival belongs to.</summary>
internal sealed class OpenEvents
{
    private const int MostWithoutAlert = 20;

    private static readonly TimeSpan Lapse = TimeSpan.FromDays(1);
    private static readonly TimeSpan SameEventWithin = TimeSpan.FromHours(6);
    private static readonly TimeSpan FeltBeforeBulletin = TimeSpan.FromHours(1);

    /// <summary>The oldest first.</summary>
    public ImmutableList<DeskEvent> Open { get; private set; } = [];

    /// <summary>An event with no alert standing leaves the desk a day after its last bulletin.</summary>
    public static bool HasLapsed(DeskEvent deskEvent, DateTimeOffset now) =>
        !deskEvent.AlertStands && !deskEvent.IsDrill && now - deskEvent.Current.Received > Lapse;

    public DeskEvent? Find(DeskEventId? id) => Open.Find(deskEvent => deskEvent.Id == id);

    public void Change(DeskEventId? id, Func<DeskEvent, DeskEvent> change) =>
        Open = Open.ConvertAll(deskEvent => deskEvent.Id == id ? change(deskEvent) : deskEvent);

    public void FollowClock(TimeSpan step) => Open = Open.ConvertAll(deskEvent => deskEvent.AfterClockStep(step));

    public void Close(Predicate<DeskEvent> which) => Open = Open.RemoveAll(which);

    /// <param name="drill">The drill's event, for an arrival of a drill.</param>
    /// <returns>The arrival, with its event and with what it carries over.</returns>
    public Arrival Place(Arrival arrival, OfficeArea area, long entry, DeskEventId? drill)
    {
        var situations = arrival.Update is { } update ? new SituationBuilder(area, update) : null;
        arrival = WithLocalAlerts(arrival, situations);
        Close(deskEvent => HasLapsed(deskEvent, arrival.Received));
        if (drill is null)
        {
            Close(deskEvent => IsFragmentBefore(deskEvent.Current, arrival));
        }

        var joined = drill is null ? EventOf(arrival) : Find(drill);
        var isRepeat = situations is { IsStale: true } or { IsRepeatedTest: true };
        var isOtherNews = joined is not null && IsOfAnotherQuake(arrival, situations);
        var isStrayInDrill = drill is not null && arrival.Mode != Mode.Drill;
        if (isRepeat || isOtherNews || isStrayInDrill)
        {
            return arrival with { Event = joined?.Id };
        }

        var eventId = joined?.Id ?? drill ?? new DeskEventId(arrival.Id);
        var carried = CarryOver.Into(arrival with { Event = eventId }, joined, area);
        MakeCurrent(carried, joined ?? new DeskEvent(eventId, carried.Received, carried, entry), entry);
        CloseOldestWithoutAlert();
        return carried;
    }

    /// <summary>Puts another plan for the same bulletin in place of one that has been released.</summary>
    public void Renew(DeskEvent deskEvent, Arrival arrival, Moment now)
    {
        MakeCurrent(arrival, deskEvent, now.Entry);
        Change(deskEvent.Id, renewed => renewed with { RequiredSince = now });
    }

    private static Arrival WithLocalAlerts(Arrival arrival, SituationBuilder? situations)
    {
        IReadOnlyList<ZoneAlert> local = [.. situations?.Local.Select(each => each.Alert) ?? []];
        var isNews = local.Any(alert => alert is { IsListed: true, Change: not Model.Change.Continued });
        return arrival with { Local = local, IsNews = isNews };
    }

    // Too little of it came to act on, and the same product has since come whole.
    private static bool IsFragmentBefore(Arrival held, Arrival arrival)
    {
        if (held is not { IsHeld: true, Bulletin: { IsDamaged: true } cut } || arrival.Bulletin is not { IsDamaged: false } whole)
        {
            return false;
        }

        if (cut.Product != whole.Product || cut.Center != whole.Center)
        {
            return false;
        }

        return whole.Issued == cut.Issued || (whole.Issued > cut.Issued && whole.Mode == Mode.Live);
    }

    // News of another quake must not push a standing alert's plan, or its bulletin, off the desk.
    private static bool IsOfAnotherQuake(Arrival arrival, SituationBuilder? situations)
    {
        if (arrival is not { IsHeld: false, Update: { Kind: UpdateKind.Fresh, Bulletin: var bulletin }, Local.Count: > 0 })
        {
            return false;
        }

        // The first word from the center after the office's own warning must be read, whatever it says.
        if (situations!.Skipped.Count > 0 || bulletin.IsDamaged || arrival.Local.Any(alert => alert.IsOwnWarning))
        {
            return false;
        }

        return !arrival.Local.Any(alert => alert.IsListed || alert.SameQuake.Bulletins.Contains(bulletin));
    }

    private static bool IsSameQuake(Arrival earlier, Arrival later)
    {
        if (earlier.Bulletin is { } one && later.Bulletin is { } other)
        {
            return one.Quake?.Origin is not null && other.Quake?.Origin is not null && QuakeBulletins.CanBeOneQuake(one, other);
        }

        var wasJustFelt = earlier.Felt is not null && later.Received - earlier.Received <= FeltBeforeBulletin;
        return wasJustFelt && (later.Felt is not null || later.Local.Count > 0);
    }

    // A held plan gives way only to a later one in the same form, which can tell no less.
    private static bool IsHeldUpdate(Arrival earlier, Arrival later) =>
        earlier.IsHeld
        && !earlier.IsByHand
        && !later.IsByHand
        && IsSameQuake(earlier, later)
        && earlier.Bulletin!.Product == later.Bulletin!.Product
        && earlier.Bulletin.Issued <= later.Bulletin.Issued;

    // The segmented bulletin that a product without zones was waiting for.
    private static bool IsAnswered(Arrival held, Arrival arrival) =>
        held is { IsHeld: true, Update.Kind: UpdateKind.WithoutZones }
        && arrival.Bulletin is { Segments.Count: > 0, IsDamaged: false } segmented
        && IsSameQuake(held, arrival)
        && segmented.Center == held.Bulletin!.Center
        && segmented.Issued + ZoneListing.SameIssue >= held.Bulletin.Issued;

    // The bulletin came before anyone confirmed the entry, and says all that the entry does.
    private static bool IsBorneOut(Arrival held, Arrival arrival)
    {
        if (held is not { IsHeld: true, Bulletin: { Telephoned: { } entry, Segments: [var segment] } } || arrival.IsByHand)
        {
            return false;
        }

        var alike = arrival.Local
            .Where(alert => alert.Level == entry.Level && (alert.Change == Model.Change.Cancelled) == entry.IsCancellation);
        return !segment.Zones.Except(alike.Select(alert => alert.Zone)).Any();
    }

    private static bool HasRecentAlert(DeskEvent deskEvent, DateTimeOffset now) =>
        deskEvent.AlertStands || (deskEvent.HasAlert && now - deskEvent.Current.Received <= SameEventWithin);

    private static bool IsReplacedBy(DeskEvent other, DeskEvent placed)
    {
        if (other.IsLive)
        {
            return other.HasAlert && placed.HasAlert;
        }

        return other.Current.Id == placed.Current.Id || IsAnswered(other.Current, placed.Current)
            || IsBorneOut(other.Current, placed.Current);
    }

    /// <summary>Null when it begins an event of its own.</summary>
    private DeskEvent? EventOf(Arrival arrival)
    {
        if (arrival.IsHeld)
        {
            return Open.FindLast(deskEvent => IsHeldUpdate(deskEvent.Current, arrival));
        }

        if (arrival.Mode == Mode.Test)
        {
            return null;
        }

        var live = Open.FindAll(deskEvent => deskEvent.IsLive);
        if (arrival.Local.Count > 0 && live.FindLast(deskEvent => HasRecentAlert(deskEvent, arrival.Received)) is { } withAlert)
        {
            return withAlert;
        }

        return live.FindLast(deskEvent => !deskEvent.HasAlert && IsSameQuake(deskEvent.Current, arrival))
            ?? Open.Find(deskEvent => deskEvent.Current.Id == arrival.Id);
    }

    private void MakeCurrent(Arrival arrival, DeskEvent before, long entry)
    {
        // A stream of updates must not put off the alarm for a broadcast that never went out.
        var isStillOwed = before is { Owed: not null, AlertStands: true };
        var placed = before with
        {
            Current = arrival,
            Revision = entry,
            IsOvertaken = false,
            Owed = arrival.IsHeld ? null : arrival.Update,
            OwedTo = arrival.ByTransmitter,
            Draft = before.Draft.ForNextPlan(),
            RequiredSince = isStillOwed ? before.RequiredSince : new Moment(entry, arrival.Received),
        };
        Open = Open.RemoveAll(deskEvent => deskEvent.Id == placed.Id).Add(placed);
        if (!placed.IsLive)
        {
            return;
        }

        Close(other => other.Id != placed.Id && IsReplacedBy(other, placed));
        if (placed.AlertStands)
        {
            Open = Open.ConvertAll(other => other.IsLive && other.Id != placed.Id ? other with { IsOvertaken = true } : other);
        }
    }

    private void CloseOldestWithoutAlert()
    {
        var withoutAlert = Open.FindAll(deskEvent => !deskEvent.HasAlert && !deskEvent.IsDrill);
        var oldest = withoutAlert.Take(withoutAlert.Count - MostWithoutAlert);
        Close(oldest.Contains);
    }
}
