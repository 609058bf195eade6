using System.Collections.Concurrent;

namespace TsunamiPolicy.Model;

/// <summary>
/// Keeps the results of a pure function, and starts afresh when it is full. Safe to use from several threads, so a value must never
/// change. Two threads may both make a value.
/// </summary>
/// <param name="capacity">The most that the sizes of its entries add up to.</param>
internal sealed class BoundedCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> kept = [];
    private readonly Lock gate = new();
    private long filled;

    /// <param name="make">Nothing is kept when it throws.</param>
    public TValue GetOrAdd(TKey key, Func<TKey, TValue> make, int size = 1)
    {
        if (kept.TryGetValue(key, out var known))
        {
            return known;
        }

        var made = make(key);
        if (size <= capacity)
        {
            Keep(key, made, size);
        }

        return made;
    }

    private void Keep(TKey key, TValue value, int size)
    {
        lock (gate)
        {
            if (filled + size > capacity)
            {
                kept.Clear();
                filled = 0;
            }

            if (kept.TryAdd(key, value))
            {
                filled += size;
            }
        }
    }
}
