namespace TsunamiPolicy.Feeds.Receiving;

internal sealed record Backoff(TimeSpan Least, TimeSpan Most)
{
    private const int MostDoublings = 16;

    /// <param name="failures">In a row.</param>
    public TimeSpan After(int failures)
    {
        if (failures == 0)
        {
            return Least;
        }

        // Offices that lost a service together must not all come back at the same instant.
        var spread = 1 + (Random.Shared.NextDouble() / 4);
        var wait = Least * Math.Pow(2, Math.Min(failures - 1, MostDoublings)) * spread;
        return wait < Most ? wait : Most;
    }
}
