namespace TsunamiPolicy.Tests;

/// <summary>A clock that runs, from a time of the test's choosing, and can be put forward.</summary>
internal sealed class ShiftedClock(DateTimeOffset start) : TimeProvider
{
    private TimeSpan shift = start - DateTimeOffset.UtcNow;

    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UtcNow + shift;

    // Time passes on the monotonic clock too, or the desk would see a clock that was set.
    public override long GetTimestamp() => base.GetTimestamp() + (long)(shift.TotalSeconds * TimestampFrequency);

    public void Advance(int minutes) => shift += TimeSpan.FromMinutes(minutes);
}
