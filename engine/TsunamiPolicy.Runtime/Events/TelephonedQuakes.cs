using TsunamiPolicy.Bulletins;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>Finds which quake a telephoned entry is about. It has no event number, so its zones must tell.</summary>
internal static class TelephonedQuakes
{
    private static readonly TimeSpan RoughOrigin = TimeSpan.FromMinutes(30);

    /// <summary>That of the highest alert in the entry's zones, unless the entry gives quite another time.</summary>
    public static TrackedQuake Of(Bulletin entry, IEnumerable<ZoneHistory> zones, bool counts)
    {
        var known = zones.Select(zone => zone.Standing).OfType<ZoneListing>()
            .Where(standing => standing.Quake.SameQuake.Bulletins.Any(earlier => entry.Issued - earlier.Issued < TimeSpan.FromDays(1)))
            .Where(standing => CanBeOne(standing.Quake, entry))
            .MaxBy(standing => standing.Level)?.Quake;
        if (known is null)
        {
            return new TrackedQuake(new QuakeBulletins([]));
        }

        return counts ? known : new TrackedQuake(known.SameQuake);
    }

    /// <summary>Gives a bulletin's facts to the entries for its zones, in place of what was heard of the same news.</summary>
    public static void Join(Bulletin bulletin, TrackedQuake quake, IEnumerable<ZoneHistory> zones)
    {
        var entries = zones.SelectMany(zone => zone.EnteredByHand).Where(entry => IsNear(entry.Bulletin, bulletin));
        foreach (var heard in entries.Select(entry => entry.Quake).Distinct())
        {
            if (heard.SameQuake.Bulletins.All(known => known.IsByHand) && CanBeOne(heard, bulletin))
            {
                heard.JoinTo(quake);
            }
        }

        var all = quake.SameQuake.Bulletins;
        var first = all.LastOrDefault(known => known.IsByHand);
        bool IsReplaced(Bulletin known) =>
            known.IsByHand && IsNear(known, bulletin) && (ReferenceEquals(known, first) || HasSameNews(known, bulletin));

        if (first is not null && bulletin.Quake?.Magnitude is not null)
        {
            quake.SameQuake = new QuakeBulletins([.. all.Where(known => !IsReplaced(known))]);
        }
    }

    private static bool IsNear(Bulletin entry, Bulletin bulletin) => (entry.Issued - bulletin.Issued).Duration() <= TelephoneMatch.SameNews;

    private static bool HasSameNews(Bulletin entry, Bulletin bulletin) => bulletin.Segments.Any(segment =>
        segment.Level == entry.Telephoned!.Level && segment.IsCancelled == entry.Telephoned.IsCancellation);

    private static bool CanBeOne(TrackedQuake quake, Bulletin bulletin) =>
        !((quake.SameQuake.Quake?.Origin - bulletin.Quake?.Origin)?.Duration() > RoughOrigin);
}
