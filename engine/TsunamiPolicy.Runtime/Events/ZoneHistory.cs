using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>What bulletins have said of one zone. What stands depends on their times alone, never on the order of their arrival.</summary>
internal sealed class ZoneHistory
{
    // Far more than any run of events leaves in play, and a bound on a desk that runs for years.
    private const int MostListings = 100;

    // No SAME message lives longer, so after such a silence an alert has to be toned again.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromHours(6);

    private readonly List<ZoneListing> listings;
    private readonly Level? announced;

    private ZoneHistory(List<ZoneListing> listings, Level? announced, DateTimeOffset? since)
    {
        this.listings = listings;
        this.announced = announced;
        Since = since;
        Standing = listings.Where(listing => !listing.Cancels).OrderByDescending(listing => listing.Level)
            .ThenBy(listing => listing.HasBulletin).ThenByDescending(listing => listing.Minute).FirstOrDefault(Stands);
    }

    public static ZoneHistory Empty { get; } = new([], null, null);

    /// <summary>The highest alert that has not been ended.</summary>
    public ZoneListing? Standing { get; }

    /// <summary>When the level that was last announced began.</summary>
    public DateTimeOffset? Since { get; }

    public bool IsOnlyByHand => listings.TrueForAll(listing => listing.IsByHand);

    public IEnumerable<ZoneListing> EnteredByHand => listings.Where(listing => listing.IsByHand);

    /// <summary>Takes in what one bulletin says of the zone.</summary>
    public Outcome Add(ZoneId zone, IReadOnlyList<ZoneListing> given)
    {
        var corrected = listings.ConvertAll(known => known.CorrectedBy(given[0]));
        var isJoined = given.Any(listing => !listing.Cancels && corrected.Exists(known => IsJoinedTo(listing, known)));
        var placed = given.Select(listing => TelephoneMatch.Placed(listing, corrected)).ToList();
        var met = placed.Aggregate(corrected, TelephoneMatch.Meet);
        return new ZoneHistory(met, announced, Since).AddInOrder(zone, placed, isJoined);
    }

    private bool IsJoinedTo(ZoneListing given, ZoneListing known) => TelephoneMatch.Joins(given, known) && Stands(known);

    private Outcome AddInOrder(ZoneId zone, List<ZoneListing> given, bool isJoined)
    {
        // An alert that a later entry has outdated is not kept, or it could come to stand when the entry's level is cancelled.
        var trusted = given.Where(listing => listing.Cancels ? !listing.IsDamaged : !IsOutdatedByEntry(listing));
        var after = new ZoneHistory(Merge(trusted), announced, Since);
        var timely = given.Where(listing => !IsLate(listing)).ToList();
        if (timely.Count == 0)
        {
            var isDisputed = given.Exists(listing => TelephoneMatch.Disputes(listing, listings) && !IsOutdatedByBulletin(listing));
            return new Outcome(after, null, isDisputed ? SkipReason.Outranked : SkipReason.Late);
        }

        if (after.Standing is not { } standing)
        {
            return WithNothingStanding(zone, timely, new ZoneHistory(after.listings, null, null));
        }

        // This bulletin's own listing of the level that now stands, if it has one.
        var own = timely.Find(listing => !listing.Cancels && listing.Level == standing.Level && after.Stands(listing));
        var isCopy = own is null ? timely.TrueForAll(IsKnownCopy) : IsKnownCopy(own);
        if (standing.Level == announced && isCopy)
        {
            return new Outcome(after, null, SkipReason.Copy);
        }

        if (isJoined && own is not null && standing.Level == announced)
        {
            return new Outcome(after, null, SkipReason.Joined);
        }

        var hasLevelFallen = standing.Level < announced;
        if (own is null && !hasLevelFallen)
        {
            return new Outcome(after, null, SkipReason.Outranked);
        }

        var source = own ?? standing;
        var alert = AlertFor(zone, source);
        var since = alert.Change == Change.Continued ? Since : given[0].Issued;
        return new Outcome(new ZoneHistory(after.listings, source.Level, since), alert with { Since = since }, null);
    }

    private Outcome WithNothingStanding(ZoneId zone, List<ZoneListing> timely, ZoneHistory after)
    {
        var cancellation = timely.Find(listing => listing is { Cancels: true, IsDamaged: false });
        if (cancellation is null)
        {
            return new Outcome(after, null, null);
        }

        bool IsSame(ZoneListing known) => cancellation.SaysTheSameAs(known) || TelephoneMatch.Agree(cancellation, known);

        if (Standing is null && listings.Exists(IsSame))
        {
            return new Outcome(after, null, SkipReason.Copy);
        }

        return new Outcome(after, ZoneAlert.Of(zone, cancellation, Change.Cancelled) with { Since = Since }, null);
    }

    private ZoneAlert AlertFor(ZoneId zone, ZoneListing source)
    {
        if (source.Level > announced)
        {
            return ZoneAlert.Of(zone, source, Change.Upgraded) with { Previous = announced };
        }

        if (source.Level < announced)
        {
            return ZoneAlert.Of(zone, source, Change.Downgraded) with { Previous = announced };
        }

        var isContinued = announced is not null && WasHeardLately(source);
        return ZoneAlert.Of(zone, source, isContinued ? Change.Continued : Change.New);
    }

    private bool WasHeardLately(ZoneListing source) => listings.Exists(known =>
        !known.Cancels
        && known.Level == source.Level
        && known.IsSameEvent(source)
        && Stands(known)
        && source.Minute - known.Minute <= LongestSilence.TotalMinutes);

    private bool IsLate(ZoneListing listing) => IsOutdatedByBulletin(listing) || IsOutdatedByEntry(listing);

    private bool IsOutdatedByBulletin(ZoneListing listing) => listings.Exists(known =>
        !known.IsByHand && known.IsSameEvent(listing) && known.Minute > listing.Minute && !known.IsCopyOf(listing));

    private bool IsOutdatedByEntry(ZoneListing listing) =>
        listings.Exists(known => known.IsByHand && known.IsAfter(listing) && !TelephoneMatch.Agree(known, listing));

    private bool IsKnownCopy(ZoneListing listing) => listings.Exists(listing.IsCopyOf);

    private bool Stands(ZoneListing listing) => !listings.Exists(other => other.Ends(listing));

    private List<ZoneListing> Merge(IEnumerable<ZoneListing> given)
    {
        List<ZoneListing> merged = [.. listings];
        foreach (var listing in given)
        {
            merged.RemoveAll(known => known.SaysTheSameAs(listing) && !known.IsAfter(listing));
            if (!merged.Exists(listing.SaysTheSameAs))
            {
                merged.Add(listing);
            }
        }

        if (merged.Count <= MostListings)
        {
            return merged;
        }

        // The oldest go first, so no alert outlives the cancellation that ended it.
        return [.. merged.OrderByDescending(listing => listing == Standing ? long.MaxValue : listing.Minute).Take(MostListings)];
    }

    /// <summary>The history after a bulletin, with the alert that it sets or ends, or else any reason why it has no effect.</summary>
    internal readonly record struct Outcome(ZoneHistory History, ZoneAlert? Alert, SkipReason? SkipReason);
}
