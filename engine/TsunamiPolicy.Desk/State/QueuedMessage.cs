using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>An email or a webhook call that has not been delivered.</summary>
internal sealed record QueuedMessage(
    JournalEntry Queued,
    JournalEvent.MessageQueued What,
    DateTimeOffset LastAt,
    int Tries = 0,
    string? Failure = null,
    bool IsGivenUp = false)
{
    /// <summary>What its age is counted from.</summary>
    public DateTimeOffset QueuedAt { get; private init; } = Queued.At;

    // A machine that wakes from sleep looks like a clock set forward, and an old warning must not then arrive as news.
    public QueuedMessage AfterClockStep(TimeSpan step) =>
        this with { LastAt = LastAt + step, QueuedAt = step < TimeSpan.Zero ? QueuedAt + step : QueuedAt };
}
