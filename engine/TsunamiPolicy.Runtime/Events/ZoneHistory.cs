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
        this.listings = listings;
        this.announced = announced;
        Standing = listings.Where(listing => !listing.Cancels).OrderByDescending(listing => listing.Level)
            .ThenByDescending(listing => listing.Minute).FirstOrDefault(Stands);
    }

    public static ZoneHistory Empty { get; } = new([], null);

    /// <summary>The highest alert that has not been ended.</summary>
    public ZoneListing? Standing { get; }

    /// <summary>Takes in what one bulletin says of the zone.</summary>
    public Outcome Add(ZoneId zone, IReadOnlyList<ZoneListing> given)
    {
        var corrected = listings.ConvertAll(known => known.CorrectedBy(given[0]));
        return new ZoneHistory(corrected, announced).AddInOrder(zone, given);
    }

    private Outcome AddInOrder(ZoneId zone, IReadOnlyList<ZoneListing> given)
    {
        var trusted = given.Where(listing => !(listing.Cancels && listing.IsDamaged));
        var after = new ZoneHistory(Merge(trusted), announced);
        var timely = given.Where(listing => !IsLate(listing)).ToList();
        if (timely.Count == 0)
        {
            return new Outcome(after, null, SkipReason.Late);
        }

        if (after.Standing is not { } standing)
        {
            return WithNothingStanding(zone, timely, new ZoneHistory(after.listings, null));
        }

        // This bulletin's own listing of the level that now stands, if it has one.
        var own = timely.Find(listing => !listing.Cancels && listing.Level == standing.Level && after.Stands(listing));
        var isCopy = own is null ? timely.TrueForAll(IsKnownCopy) : IsKnownCopy(own);
        if (standing.Level == announced && isCopy)
        {
            return new Outcome(after, null, SkipReason.Copy);
        }

        var hasLevelFallen = standing.Level < announced;
        if (own is null && !hasLevelFallen)
        {
            return new Outcome(after, null, SkipReason.Outranked);
        }

        var source = own ?? standing;
        return new Outcome(new ZoneHistory(after.listings, source.Level), AlertFor(zone, source), null);
    }

    private Outcome WithNothingStanding(ZoneId zone, List<ZoneListing> timely, ZoneHistory after)
    {
        var cancellation = timely.Find(listing => listing is { Cancels: true, IsDamaged: false });
        if (cancellation is null)
        {
            return new Outcome(after, null, null);
        }

        if (Standing is null && listings.Exists(cancellation.SaysTheSameAs))
        {
            return new Outcome(after, null, SkipReason.Copy);
        }

        return new Outcome(after, ZoneAlert.Of(zone, cancellation, Change.Cancelled), null);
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

    private bool IsLate(ZoneListing listing) =>
        listings.Exists(known => known.IsSameEvent(listing) && known.Minute > listing.Minute && !known.IsCopyOf(listing));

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
