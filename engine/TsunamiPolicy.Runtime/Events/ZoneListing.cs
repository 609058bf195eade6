using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>One segment of one bulletin, as each of its zones remembers it.</summary>
/// <param name="Issued">Its place among the others: the time that it gives, until a later bulletin shows that to be wrong.</param>
/// <param name="Received">By this computer's clock, where that is known.</param>
internal sealed record ZoneListing(Bulletin Bulletin, Segment Segment, TrackedQuake Quake, DateTimeOffset Issued, DateTimeOffset? Received)
{
    // A new alert replaces one that has not been heard of for this long. Otherwise one lost cancellation would outrank every later
    // advisory.
    private static readonly TimeSpan Forgotten = TimeSpan.FromDays(1);

    /// <summary>How far apart the forms of one bulletin can be issued.</summary>
    public static TimeSpan SameIssue { get; } = TimeSpan.FromMinutes(2);

    /// <summary>How far a bulletin's time can be ahead of a clock that is right.</summary>
    public static TimeSpan ClocksDiffer { get; } = TimeSpan.FromMinutes(5);

    public Level Level => Segment.Level;

    public bool Cancels => Segment.IsCancelled;

    public bool IsByHand => Bulletin.IsByHand;

    /// <summary>For a telephoned entry, its place among the zone's others, from 1. Zero for a bulletin.</summary>
    public int Turn { get; init; }

    /// <summary>For a telephoned entry, the center's bulletin has come and says the same.</summary>
    public bool HasBulletin { get; init; }

    public bool IsDamaged { get; } = Bulletin.IsDamaged;

    /// <summary>CAP gives seconds and text does not.</summary>
    public long Minute { get; } = Issued.UtcTicks / TimeSpan.TicksPerMinute;

    private bool MayBeIncomplete => IsDamaged || Bulletin.IsSplit;

    private bool CameAheadOfClock => Issued > Received + ClocksDiffer;

    private WarningCenter Center => Segment.Vtec?.Center ?? Bulletin.Center;

    private int? EventNumber => Segment.Vtec?.EventNumber;

    /// <summary>A bulletin with no VTEC can belong to any event of its center, and a telephoned entry to any event at all.</summary>
    public bool IsSameEvent(ZoneListing other)
    {
        if (IsByHand || other.IsByHand)
        {
            return true;
        }

        return Center == other.Center && (EventNumber == other.EventNumber || EventNumber is null || other.EventNumber is null);
    }

    public bool IsAfter(ZoneListing other)
    {
        if (Minute != other.Minute)
        {
            return Minute > other.Minute;
        }

        return Turn != other.Turn ? Turn > other.Turn : Bulletin.Number > other.Bulletin.Number;
    }

    /// <summary>
    /// A bulletin that came ahead of the clock is misdated, or else the clock is behind. It keeps its time unless one that comes later,
    /// and gives an earlier time, shows it to be misdated. It is then placed just before that one.
    /// </summary>
    public ZoneListing CorrectedBy(ZoneListing next)
    {
        if (!CameAheadOfClock || next.Minute >= Minute || !IsFollowedBy(next))
        {
            return this;
        }

        return new ZoneListing(Bulletin, Segment, Quake, next.Issued.AddMinutes(-1), Received);
    }

    /// <summary>Only the later of two such listings matters.</summary>
    public bool SaysTheSameAs(ZoneListing other) =>
        Center == other.Center && EventNumber == other.EventNumber && Level == other.Level
            && Cancels == other.Cancels && IsDamaged == other.IsDamaged && IsByHand == other.IsByHand;

    /// <summary>By a cancellation of that level, or by setting another level for the same quake. A damaged bulletin ends nothing.</summary>
    public bool Ends(ZoneListing other)
    {
        if (IsDamaged || !IsAfter(other))
        {
            return false;
        }

        if (Cancels)
        {
            return IsSameEvent(other) && Level == other.Level;
        }

        if (Minute - other.Minute > Forgotten.TotalMinutes)
        {
            return true;
        }

        return IsSameEvent(other) && Level != other.Level && QuakeBulletins.CanBeOneQuake(Bulletin, other.Bulletin);
    }

    /// <summary>The same bulletin again: as CAP, in another language, with a further part, or whole where the first was cut off.</summary>
    public bool IsCopyOf(ZoneListing other)
    {
        if (IsByHand || other.IsByHand || !IsSameEvent(other) || Level != other.Level || Cancels != other.Cancels)
        {
            return false;
        }

        if (Bulletin.Product != other.Bulletin.Product)
        {
            return Math.Abs(Minute - other.Minute) <= SameIssue.TotalMinutes;
        }

        return Minute == other.Minute && (Bulletin.Format != other.Bulletin.Format || MayBeIncomplete || other.MayBeIncomplete);
    }

    // The center's own numbering is the best evidence. Without it, the next one must bear out the clock by which this one is early.
    private bool IsFollowedBy(ZoneListing next)
    {
        if (IsSameEvent(next) && next.Bulletin.Number > Bulletin.Number)
        {
            return true;
        }

        if (Quake == next.Quake && next.Bulletin.Number <= Bulletin.Number)
        {
            return false;
        }

        return !next.CameAheadOfClock && next.Issued >= Received - ClocksDiffer && Issued > next.Received + ClocksDiffer;
    }
}
