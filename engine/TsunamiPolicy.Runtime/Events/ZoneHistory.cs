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

    private ZoneHistory(List<ZoneListing> listings, Level? announced)
    {
        (this.listings, this.announced) = (listings, announced);
        Standing = listings.Where(listing => !listing.Cancels).OrderByDescending(listing => listing.Level)
            .ThenByDescending(listing => listing.Minute).FirstOrDefault(Stands);
    }

    public static ZoneHistory Empty { get; } = new([], null);

    /// <summary>The highest alert that has not been ended.</summary>
    public ZoneListing? Standing { get; }

    /// <summary>Takes in what one bulletin says of the zone.</summary>
    public (ZoneHistory History, ZoneAlert? Alert, SkipReason? SkipReason) Add(ZoneId zone, IReadOnlyList<ZoneListing> given) =>
        new ZoneHistory(listings.ConvertAll(known => known.CorrectedBy(given[0])), announced).AddInOrder(zone, given);

    private (ZoneHistory History, ZoneAlert? Alert, SkipReason? SkipReason) AddInOrder(ZoneId zone, IReadOnlyList<ZoneListing> given)
    {
        var after = new ZoneHistory(Merge(given.Where(listing => !(listing.Cancels && listing.IsDamaged))), announced);
        var timely = given.Where(listing =>
            !listings.Exists(known => known.IsSameEvent(listing) && known.Minute > listing.Minute && !known.IsCopyOf(listing))).ToList();
        if (timely.Count == 0)
        {
            return (after, null, SkipReason.Late);
        }

        if (after.Standing is not { } standing)
        {
            var cancellation = timely.Find(listing => listing is { Cancels: true, IsDamaged: false });
            var isNews = cancellation is not null && (Standing is not null || !listings.Exists(cancellation.SaysTheSameAs));
            var history = new ZoneHistory(after.listings, null);
            return isNews
                ? (history, ZoneAlert.Of(zone, cancellation!, Change.Cancelled), null)
                : (history, null, cancellation is null ? null : SkipReason.Copy);
        }

        var own = timely.Find(listing => !listing.Cancels && listing.Level == standing.Level && after.Stands(listing));
        if (standing.Level == announced && (own is null ? timely : [own]).TrueForAll(listing => listings.Exists(listing.IsCopyOf)))
        {
            return (after, null, SkipReason.Copy);
        }

        if (own is null && !(standing.Level < announced))
        {
            return (after, null, SkipReason.Outranked);
        }

        var source = own ?? standing;
        var wasHeard = listings.Exists(known =>
            !known.Cancels && known.Level == source.Level && known.IsSameEvent(source)
                && Stands(known) && source.Minute - known.Minute <= LongestSilence.TotalMinutes);
        var change = source.Level > announced ? Change.Upgraded
            : source.Level < announced ? Change.Downgraded
            : announced is not null && wasHeard ? Change.Continued
            : Change.New;
        var alert = ZoneAlert.Of(zone, source, change) with
        {
            Previous = change is Change.Upgraded or Change.Downgraded ? announced : null,
        };
        return (new ZoneHistory(after.listings, source.Level), alert, null);
    }

    private bool Stands(ZoneListing listing) => !listings.Exists(other => other.Ends(listing));

    private List<ZoneListing> Merge(IEnumerable<ZoneListing> given)
    {
        List<ZoneListing> merged = [.. listings];
        foreach (var listing in given)
        {
            merged.RemoveAll(known => known.SaysTheSameAs(listing) && !known.IsAfter(listing));
            merged.AddRange(merged.Exists(listing.SaysTheSameAs) ? [] : [listing]);
        }

        // The oldest go first, so no alert outlives the cancellation that ended it.
        return merged.Count <= MostListings
            ? merged
            : [.. merged.OrderByDescending(listing => listing == Standing ? long.MaxValue : listing.Minute).Take(MostListings)];
    }
}
