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

    public DeskEvent? Find(ArrivalId? id) => Open.Find(deskEvent => deskEvent.Id == id);

    public void Change(ArrivalId? id, Func<DeskEvent, DeskEvent> change) =>
        Open = Open.ConvertAll(deskEvent => deskEvent.Id == id ? change(deskEvent) : deskEvent);

    public void FollowClock(TimeSpan step) => Open = Open.ConvertAll(deskEvent => deskEvent.AfterClockStep(step));

    public void Close(Predicate<DeskEvent> which) => Open = Open.RemoveAll(which);

    /// <param name="drill">The drill's event, for an arrival of a drill.</param>
    /// <returns>The arrival, with its event and with what it carries over.</returns>
    public Arrival Place(Arrival arrival, OfficeArea area, long entry, ArrivalId? drill)
    {
        var cases = arrival.Update is { } update ? new SituationBuilder(area, update) : null;
        IReadOnlyList<ZoneAlert> local = [.. cases?.Local.Select(each => each.Alert) ?? []];
        arrival =
            arrival with { Local = local, IsNews = local.Any(alert => alert is { IsListed: true, Change: not Model.Change.Continued }) };
        Close(deskEvent => HasLapsed(deskEvent, arrival.Received) || (drill is null && IsFragmentBefore(deskEvent.Current, arrival)));
        var home = drill is not null ? Find(drill) : HomeOf(arrival);
        var isRepeat = cases is { IsStale: true } or { IsRepeatedTest: true };
        var isAside = isRepeat || (home is not null && IsBesideThePoint(arrival, cases));
        if (isAside || (drill is not null && arrival.Mode != Mode.Drill))
        {
            return arrival with { Event = home?.Id };
        }

        arrival = Carry(arrival with { Event = home?.Id ?? drill ?? arrival.Id }, home, area);
        var placed = (home ?? new DeskEvent(arrival.Event!, arrival.Received, arrival, entry)) with
        {
            Current = arrival,
            Revision = entry,
            IsOvertaken = false,
            Owed = arrival.IsHeld ? null : arrival.Update,
            OwedTo = arrival.ByTransmitter,
            Edits = [],
            EarlierEdits = home is null || home.CurrentReleases.Any() ? []
                : home.Edits.IsEmpty ? home.EarlierEdits
                : [.. home.Edits.Values],
        };
        Open = Open.RemoveAll(deskEvent => deskEvent.Id == placed.Id).Add(placed);
        if (placed.IsLive)
        {
            Overtake(placed);
        }

        var minor = Open.FindAll(deskEvent => !deskEvent.HasAlert && !deskEvent.IsDrill);
        Close(minor.Take(minor.Count - MostWithoutAlert).Contains);
        return arrival;
    }

    // Too little of it came to act on, and the same product has since come whole.
    private static bool IsFragmentBefore(Arrival held, Arrival arrival) =>
        (held, arrival) is ({ IsHeld: true, Bulletin: { IsDamaged: true } cut }, { Bulletin: { IsDamaged: false } whole })
        && (cut.Product, cut.Center) == (whole.Product, whole.Center)
        && (whole.Issued == cut.Issued || (whole.Issued > cut.Issued && whole.Mode == Mode.Live));

    // News of another quake must not push a standing alert's plan, or its bulletin, off the desk.
    private static bool IsBesideThePoint(Arrival arrival, SituationBuilder? cases) =>
        arrival is { IsHeld: false, Update.Kind: UpdateKind.Fresh, Local.Count: > 0 } && cases!.Skipped.Count == 0
            && !arrival.Bulletin!.IsDamaged
        && !arrival.Local.Any(alert => alert.IsListed || alert.SameQuake.Bulletins.Contains(arrival.Bulletin));

    private static bool IsSameQuake(Arrival earlier, Arrival later) => earlier.Bulletin is { } one && later.Bulletin is { } other
        ? one.Quake?.Origin is not null && other.Quake?.Origin is not null && QuakeBulletins.CanBeOneQuake(one, other)
        : earlier.Felt is not null && later.Received - earlier.Received <= FeltBeforeBulletin
            && (later.Felt is not null || later.Local.Count > 0);

    private static Arrival Carry(Arrival arrival, DeskEvent? home, OfficeArea area)
    {
        if (arrival is not { Update: { } update, IsHeld: false })
        {
            return arrival;
        }

        // Transmitters that are owed the same share one update, and so are planned once.
        Dictionary<EventUpdate, EventUpdate> carried = new(ReferenceEqualityComparer.Instance);
        EventUpdate Owing(EventUpdate? owed) =>
            owed is null ? update : carried.GetValueOrDefault(owed) ?? (carried[owed] = WithCancellations(update.Owing(owed), owed));

        var own = Owing(home?.Owed);
        var byTransmitter = area.Office.Transmitters.ToImmutableDictionary(each => each.Id, each =>
            Owing(home?.OwedTo.GetValueOrDefault(each.Id)));
        return arrival with
        {
            Update = own,
            ByTransmitter = byTransmitter,
            Local = [.. own.Alerts.Where(alert => area.Find(alert.Zone) is not null)],
        };
    }

    // A cancellation is in no plan but its own.
    private static EventUpdate WithCancellations(EventUpdate update, EventUpdate owed) => update with
    {
        Alerts = [.. update.Alerts.UnionBy(owed.Alerts.Where(alert => alert.Change == Model.Change.Cancelled), alert => alert.Zone)],
    };

    private DeskEvent? HomeOf(Arrival arrival)
    {
        if (arrival.Mode == Mode.Test || arrival.IsHeld)
        {
            return arrival.IsHeld ? Open.FindLast(deskEvent => deskEvent.Current.IsHeld && IsHeldUpdate(deskEvent.Current, arrival)) : null;
        }

        var live = Open.FindAll(deskEvent => deskEvent.IsLive);
        var alert = live.FindLast(deskEvent =>
            deskEvent.AlertStands || (deskEvent.HasAlert && arrival.Received - deskEvent.Current.Received <= SameEventWithin));
        return (arrival.Local.Count > 0 ? alert : null)
            ?? live.FindLast(deskEvent => !deskEvent.HasAlert && IsSameQuake(deskEvent.Current, arrival))
            ?? Open.Find(deskEvent => deskEvent.Current.Id == arrival.Id);
    }

    // A held plan gives way only to a later one in the same form, which can tell no less.
    private static bool IsHeldUpdate(Arrival earlier, Arrival later) =>
        IsSameQuake(earlier, later) && earlier.Bulletin!.Product == later.Bulletin!.Product
            && earlier.Bulletin.Issued <= later.Bulletin.Issued;

    private void Overtake(DeskEvent placed)
    {
        var arrival = placed.Current;
        Close(other => other.Id != placed.Id && (other.IsLive
            ? other.HasAlert && placed.HasAlert
            : other.Current.Id == arrival.Id || IsAnswered(other.Current, arrival)));
        Open = Open.ConvertAll(other =>
            other.IsLive && other.Id != placed.Id && placed.AlertStands ? other with { IsOvertaken = true } : other);
    }

    // The segmented bulletin that a product without zones was waiting for.
    private static bool IsAnswered(Arrival held, Arrival arrival) => held is { IsHeld: true, Update.Kind: UpdateKind.WithoutZones }
        && arrival.Bulletin is { Segments.Count: > 0, IsDamaged: false } segmented && IsSameQuake(held, arrival)
        && segmented.Center == held.Bulletin!.Center && segmented.Issued + ZoneListing.SameIssue >= held.Bulletin.Issued;
}
