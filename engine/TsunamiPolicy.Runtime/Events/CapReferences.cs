using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>Holds a CAP cancellation against the earlier messages that it refers to.</summary>
internal static class CapReferences
{
    /// <param name="earlier">The real bulletins that have come.</param>
    /// <param name="standingIn">What stands in a zone now.</param>
    public static Bulletin Resolve(Bulletin bulletin, IEnumerable<Bulletin> earlier, Func<ZoneId, ZoneListing?> standingIn)
    {
        if (bulletin is not { Cap: { Type: CapMessageType.Cancel } envelope, Mode: not Mode.Test })
        {
            return bulletin;
        }

        var referenced = earlier.SelectMany(known => known.Parts.Count > 0 ? known.Parts : [known])
            .Where(known => known.Cap is { } other && envelope.References.Contains(other.Identifier))
            .DistinctBy(known => known.ContentKey).ToList();
        return bulletin.HasZones ? CheckEvents(bulletin, referenced) : WithReferencedZones(bulletin, referenced, standingIn);
    }

    private static Bulletin CheckEvents(Bulletin cancellation, List<Bulletin> referenced)
    {
        var cancelled = EventsOf(cancellation);
        var named = referenced.SelectMany(EventsOf).ToList();
        var isOtherEvent = cancelled.Count > 0 && named.Count > 0 && !cancelled.Intersect(named).Any();
        if (isOtherEvent)
        {
            return cancellation.InDoubt("its VTEC line cancels one event, but its CAP references name the messages of another");
        }

        return cancellation;
    }

    private static List<(WarningCenter Center, int Number)> EventsOf(Bulletin bulletin) =>
        [.. bulletin.Segments.Select(segment => segment.Vtec).OfType<Vtec>().Select(vtec => (vtec.Center, vtec.EventNumber))];

    // The standard lets a cancellation have nothing but its references.
    private static Bulletin WithReferencedZones(Bulletin cancellation, List<Bulletin> referenced, Func<ZoneId, ZoneListing?> standingIn)
    {
        var segments = referenced
            .SelectMany(message => message.Segments.Select(segment => Cancelled(segment, message, standingIn)))
            .Where(segment => segment.Zones.Count > 0).ToList();
        if (segments.Count == 0)
        {
            return cancellation;
        }

        var newest = referenced.MaxBy(message => message.Issued)!;
        var resolved = cancellation with
        {
            Product = newest.Product,
            IsProductGuessed = false,
            Kind = BulletinKind.Alert,
            Segments = segments,
            Headlines = [],
        };
        return resolved.InDoubt("only its CAP references say which zones it cancels");
    }

    // Where a later bulletin has continued or changed the alert, that one still stands.
    private static Segment Cancelled(Segment segment, Bulletin message, Func<ZoneId, ZoneListing?> standingIn)
    {
        bool StandsByIt(ZoneId zone) => !segment.IsCancelled && standingIn(zone) is { } standing && standing.Level == segment.Level
            && (standing.Issued - message.Issued).Duration() <= ZoneListing.SameIssue;

        return segment with { IsCancelled = true, Zones = [.. segment.Zones.Where(StandsByIt)], WholeStates = [], Expires = null };
    }
}
