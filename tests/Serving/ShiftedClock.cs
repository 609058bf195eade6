namespace TsunamiPolicy.Tests;

/// <summary>A clock that runs, from a time of the test's choosing, and can be put forward.</summary>
internal sealed class ShiftedClock(DateTimeOffset start) : TimeProvider
{
    private TimeSpan shift = start - DateTimeOffset.UtcNow;

    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UtcNow + shift;

    public void Advance(int minutes) => shift += TimeSpan.FromMinutes(minutes);
}
