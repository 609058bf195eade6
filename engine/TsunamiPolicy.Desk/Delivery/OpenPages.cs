namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Knows whether any page is open to sound the alarm. Thread-safe.</summary>
internal sealed class OpenPages(TimeProvider clock)
{
    // Longer than a page needs to load again, or to find a desk that has restarted.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(30);

    private long lastClosed = clock.GetTimestamp();
    private int open;

    public bool IsAnyOpen => Volatile.Read(ref open) > 0 || clock.GetElapsedTime(Volatile.Read(ref lastClosed)) < Grace;

    public void Opened() => Interlocked.Increment(ref open);

    public void Closed()
    {
        Volatile.Write(ref lastClosed, clock.GetTimestamp());
        Interlocked.Decrement(ref open);
    }
}
