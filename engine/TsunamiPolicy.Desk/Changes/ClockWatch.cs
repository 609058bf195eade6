using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Changes;

/// <summary>Finds out that the time of day has been set, by holding it against the monotonic clock. Thread-safe.</summary>
internal sealed class ClockWatch
{
    // Less than this moves no countdown by enough to matter.
    private static readonly TimeSpan SmallestStep = TimeSpan.FromSeconds(10);

    // A clock can fall back to 1970, but a file that claims more than this is damaged.
    private static readonly TimeSpan LargestStep = TimeSpan.FromDays(100 * 365);

    private readonly TimeProvider clock;

    // The time of day at the monotonic clock's zero, had the clock never been set.
    private readonly TimeSpan origin;

    /// <param name="journalled">The sum of the steps that the journal holds.</param>
    /// <param name="lastEntry">The time of the journal's last entry, if it has one.</param>
    public ClockWatch(TimeProvider clock, ClockFile file, TimeSpan journalled, DateTimeOffset? lastEntry)
    {
        this.clock = clock;
        var reading = Reading();
        var whileStopped = TimeSpan.Zero;
        if (lastEntry is { } last)
        {
            // After the machine has restarted, all that is known is that time did not run backwards.
            var sinceLastEntry = clock.GetUtcNow() - last;
            var savedOrigin = file.Read();
            var isCredible = savedOrigin > reading - LargestStep && savedOrigin < reading + LargestStep;
            var measured = isCredible ? reading - savedOrigin!.Value - journalled : TimeSpan.Zero;
            whileStopped = measured < sinceLastEntry ? measured : sinceLastEntry;
        }

        origin = reading - journalled - whileStopped;
        file.Write(origin);
    }

    /// <summary>How far the clock has been set forward beyond the journal's steps. Null when it has not been set.</summary>
    public TimeSpan? StepBeyond(TimeSpan journalled)
    {
        var step = Reading() - origin - journalled;
        return step.Duration() < SmallestStep ? null : TimeSpan.FromSeconds(Math.Round(step.TotalSeconds));
    }

    private TimeSpan Reading() => TimeSpan.FromTicks(clock.GetUtcNow().UtcTicks) - clock.GetElapsedTime(0);
}
