using TsunamiPolicy.Bulletins;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>The bulletins about one quake, newest first. Each fact comes from the newest that gives it.</summary>
internal sealed record QuakeBulletins(IReadOnlyList<Bulletin> Bulletins)
{
    private const int MostBulletins = 40;

    // The centers revise an origin time by seconds.
    private static readonly TimeSpan SameOrigin = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan LongestGap = TimeSpan.FromDays(2);

    public Quake? Quake => Bulletins.Select(bulletin => bulletin.Quake).Aggregate((Quake?)null, Quake.Merge);

    public DateTimeOffset? Onset => Bulletins.FirstOrDefault(bulletin => bulletin.Onset is not null)?.Onset;

    /// <summary>What the newest bulletin, in any of its forms, promises.</summary>
    public TimeSpan? NextWithin => Bulletins.TakeWhile(bulletin => Bulletins[0].Issued - bulletin.Issued <= ZoneListing.SameIssue)
        .FirstOrDefault(bulletin => bulletin.NextWithin is not null)?.NextWithin;

    /// <summary>A time that was taken down by hand is too rough to tell two quakes apart.</summary>
    public static bool CanBeOneQuake(Bulletin one, Bulletin other) =>
        one.IsByHand || other.IsByHand || CanBeOneQuake(one.Quake, other.Quake);

    public static bool CanBeOneQuake(Quake? one, Quake? other) => !((one?.Origin - other?.Origin)?.Duration() > SameOrigin);

    public QuakeBulletins With(params IEnumerable<Bulletin> more) =>
        new([.. more.Concat(Bulletins).OrderByDescending(bulletin => bulletin.Issued.UtcTicks).Take(MostBulletins)]);

    /// <summary>By event number where both have one from the same center, and otherwise by the time of the quake.</summary>
    public bool Takes(Bulletin bulletin)
    {
        if ((Bulletins[0].Issued - bulletin.Issued).Duration() >= LongestGap)
        {
            return false;
        }

        if (!Bulletins.All(known => CanBeOneQuake(known, bulletin)))
        {
            return false;
        }

        var mine = Bulletins.SelectMany(EventsOf).Where(known => known.Center == bulletin.Center).ToList();
        var theirs = EventsOf(bulletin).ToList();
        if (mine.Count > 0 && theirs.Count > 0)
        {
            return mine.Intersect(theirs).Any();
        }

        return Quake?.Origin is not null && bulletin.Quake?.Origin is not null;
    }

    private static IEnumerable<Vtec> EventsOf(Bulletin bulletin) =>
        bulletin.Segments.Select(segment => segment.Vtec).OfType<Vtec>().Select(vtec => vtec with { IsNewEvent = false });
}
