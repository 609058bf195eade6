using Microsoft.Extensions.Time.Testing;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>A fake clock whose time of day can be set, while its monotonic time runs on.</summary>
internal sealed class SettableClock(DateTimeOffset start) : FakeTimeProvider(start)
{
    /// <summary>How far the time of day is ahead.</summary>
    public TimeSpan Error { get; set; }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Error;

    public override long GetTimestamp() => base.GetUtcNow().UtcTicks;
}
