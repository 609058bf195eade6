namespace TsunamiPolicy.Runtime.Events;

/// <summary>
/// How a zone's telephoned entries and its bulletins bear on each other. The center writes a bulletin and then calls, so an entry is
/// usually a little newer than the bulletin that it stands for.
/// </summary>
internal static class TelephoneMatch
{
    /// <summary>How far apart an entry and its own bulletin can be. A header sent for the entry lives this long.</summary>
    public static TimeSpan SameNews { get; } = TimeSpan.FromHours(1);

    // Within this time, a call is about the bulletin just written, and is no later news.
    private static readonly TimeSpan TimeToCall = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan LongestAlert = TimeSpan.FromHours(6);

    /// <summary>One of them is an entry, and they say the same at about the same time.</summary>
    public static bool Agree(ZoneListing one, ZoneListing other) =>
        (one.IsByHand || other.IsByHand)
        && (one.Level, one.Cancels) == (other.Level, other.Cancels)
        && (one.Issued - other.Issued).Duration() <= SameNews;

    /// <summary>Listeners have had this news by the other route, so it is not toned again.</summary>
    public static bool Joins(ZoneListing given, ZoneListing known)
    {
        if (!Agree(given, known))
        {
            return false;
        }

        if (given.IsByHand)
        {
            return given.Issued - known.Issued <= TimeToCall;
        }

        return !known.HasBulletin || given.Minute <= known.Minute;
    }

    /// <summary>The known one is an entry that came after this bulletin was issued, and says something else.</summary>
    public static bool Outdates(ZoneListing known, ZoneListing given) =>
        known.IsByHand && !given.IsByHand && known.IsAfter(given) && !Agree(known, given);

    /// <summary>
    /// The bulletin was issued just before the entry, at a level that the zone has not had. The entry was then no change from that
    /// level, and may have been misheard.
    /// </summary>
    public static bool Disputes(ZoneListing given, IReadOnlyList<ZoneListing> known)
    {
        var entries = known.Where(each => Outdates(each, given)).ToList();
        if (given.Cancels || entries.Count == 0 || entries.Exists(entry => entry.Cancels || entry.Issued - given.Issued > TimeToCall))
        {
            return false;
        }

        return !known.Any(earlier => earlier.Level == given.Level
            && !earlier.Cancels
            && given.Issued - earlier.Issued <= LongestAlert
            && !known.Any(other => other.Cancels && other.Ends(earlier)));
    }

    /// <summary>What a zone knows once a listing is held against it. A higher level that disputes an entry takes its place.</summary>
    public static List<ZoneListing> Meet(List<ZoneListing> known, ZoneListing given)
    {
        if (given.IsByHand)
        {
            return known;
        }

        var isDisputed = Disputes(given, known);
        var kept = known.Where(each => !(isDisputed && Outdates(each, given) && each.Level < given.Level));
        return [.. kept.Select(each => Agree(each, given) ? each with { HasBulletin = true } : each)];
    }

    /// <summary>A new entry takes its turn after the zone's others, which may be of the same minute.</summary>
    public static ZoneListing Placed(ZoneListing given, List<ZoneListing> known)
    {
        if (!given.IsByHand)
        {
            return given;
        }

        return given with
        {
            Turn = known.Select(each => each.Turn).DefaultIfEmpty().Max() + 1,
            HasBulletin = known.Exists(each => !each.IsByHand && Joins(given, each)),
        };
    }
}
