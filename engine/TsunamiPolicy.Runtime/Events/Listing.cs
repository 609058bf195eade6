using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>One segment of one bulletin, as each of its zones remembers it.</summary>
internal sealed record Listing(Bulletin Bulletin, Segment Segment, StoryLine Story, DateTimeOffset Issued)
{
    // A new alert replaces one that has not been heard of for this long. Otherwise one lost cancellation would outrank every later
    // advisory.
    private static readonly TimeSpan Forgotten = TimeSpan.FromDays(1);

    /// <summary>How far apart the forms of one bulletin can be issued.</summary>
    public static TimeSpan SameIssue { get; } = TimeSpan.FromMinutes(2);

    public Level Level => Segment.Level;

    public bool Cancels => Segment.IsCancelled;

    public bool IsDamaged { get; } = Bulletin.IsDamaged;

    /// <summary>CAP gives seconds and text does not.</summary>
    public long Minute { get; } = Issued.UtcTicks / TimeSpan.TicksPerMinute;

    private bool MayBeIncomplete => IsDamaged || Bulletin.IsSplit;

    private WarningCenter Center => Segment.Vtec?.Center ?? Bulletin.Center;

    private int? EventNumber => Segment.Vtec?.EventNumber;

    /// <summary>A bulletin with no VTEC can belong to any event of its center.</summary>
    public bool IsSameEvent(Listing other) =>
        Center == other.Center && (EventNumber == other.EventNumber || EventNumber is null || other.EventNumber is null);

    public bool IsAfter(Listing other) => Minute != other.Minute ? Minute > other.Minute : Bulletin.Number > other.Bulletin.Number;

    /// <summary>Only the later of two such listings matters.</summary>
    public bool SaysTheSameAs(Listing other) =>
        Center == other.Center && EventNumber == other.EventNumber && Level == other.Level
            && Cancels == other.Cancels && IsDamaged == other.IsDamaged;

    /// <summary>By a cancellation of that level, or by setting another level for the same quake. A damaged bulletin ends nothing.</summary>
    public bool Ends(Listing other) => !IsDamaged && IsAfter(other) && (Cancels
        ? IsSameEvent(other) && Level == other.Level
        : Minute - other.Minute > Forgotten.TotalMinutes
            || (IsSameEvent(other) && Level != other.Level && Events.Story.CanBeOneQuake(Bulletin, other.Bulletin)));

    /// <summary>The same bulletin again: as CAP, in another language, with a further part, or whole where the first was cut off.</summary>
    public bool IsCopyOf(Listing other) => IsSameEvent(other) && Level == other.Level && Cancels == other.Cancels
        && (Bulletin.Product == other.Bulletin.Product
            ? Minute == other.Minute && (Bulletin.Format != other.Bulletin.Format || MayBeIncomplete || other.MayBeIncomplete)
            : Math.Abs(Minute - other.Minute) <= SameIssue.TotalMinutes);
}
