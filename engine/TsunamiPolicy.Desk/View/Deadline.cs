using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.View;

/// <summary>A time, or the first release, by which the policy wants something done.</summary>
/// <param name="Key">Stays the same until it has been met or missed.</param>
/// <param name="Limit">As the policy sets it, such as "within 15 minutes".</param>
/// <param name="Due">Null for a duty that comes before a release, until that release is made.</param>
internal sealed record Deadline(string Key, string Title, string Limit, DateTimeOffset? Due, DateTimeOffset? DoneAt)
{
    /// <summary>Null for a broadcast or a product.</summary>
    public DeskTask? Task { get; init; }

    /// <summary>It has no time of its own to count down to.</summary>
    public bool IsOrder { get; init; }

    public bool IsSettledAt(DateTimeOffset now) => DoneAt is not null || Due <= now;

    public JournalEvent.DeadlineSettled Outcome() => new(Key, Title, Limit, Due, IsMet: DoneAt is { } done && !(done > Due));
}
