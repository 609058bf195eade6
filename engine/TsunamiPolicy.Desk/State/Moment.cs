using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>A journal entry, and its time by the clock as it is now set.</summary>
internal sealed record Moment(long Entry, DateTimeOffset At)
{
    public static Moment Of(JournalEntry entry) => new(entry.Number, entry.At);

    public Moment AfterClockStep(TimeSpan step) => this with { At = At + step };
}
