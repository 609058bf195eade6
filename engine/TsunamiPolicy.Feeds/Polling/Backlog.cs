using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>A bulletin that a service lists.</summary>
/// <param name="Key">Tells it from every other, and from its own corrections.</param>
internal sealed record ListedBulletin(string Key, DateTimeOffset? Issued, Uri? Text, Uri? Cap = null);

/// <summary>What a service has listed, and which of that is still to be fetched. Not thread-safe.</summary>
/// <param name="lookBack">How old a bulletin of the first list may be.</param>
internal sealed class Backlog(TimeSpan lookBack)
{
    private const int MostRemembered = 10_000;
    private const int MostTries = 120;

    private readonly HashSet<string> known = [];
    private readonly Queue<string> knownInOrder = [];
    private readonly Dictionary<ListedBulletin, int> failedTries = [];
    private DateTimeOffset? oldestWanted;

    /// <summary>The oldest first, except that one which has failed never holds up one that has not.</summary>
    public IReadOnlyList<ListedBulletin> Waiting =>
        [.. failedTries.OrderBy(pair => pair.Value).ThenBy(pair => pair.Key.Issued).Select(pair => pair.Key)];

    /// <summary>Only the first list is judged by its dates. Whatever appears later is news, however it is dated.</summary>
    public bool IsWanted(ListedBulletin listed, DateTimeOffset serviceTime) =>
        !known.Contains(listed.Key) && (!IsOld(listed, serviceTime) || known.Count > 0);

    public bool IsOld(ListedBulletin listed, DateTimeOffset serviceTime)
    {
        oldestWanted ??= serviceTime - lookBack;
        return listed.Issued < oldestWanted;
    }

    /// <returns>Those that are now waiting and were not before.</returns>
    public IReadOnlyList<ListedBulletin> Add(IReadOnlyList<ListedBulletin> list, DateTimeOffset serviceTime)
    {
        var wanted = list.Where(listed => IsWanted(listed, serviceTime)).DistinctBy(listed => listed.Key).ToList();
        wanted.ForEach(listed => failedTries[listed] = 0);
        foreach (var listed in list)
        {
            Remember(listed.Key);
        }

        return wanted;
    }

    /// <returns>False when it was known already.</returns>
    public bool Remember(string key)
    {
        if (!known.Add(key))
        {
            return false;
        }

        knownInOrder.Enqueue(key);
        if (knownInOrder.Count > MostRemembered)
        {
            known.Remove(knownInOrder.Dequeue());
        }

        return true;
    }

    /// <summary>Fetches each that waits. One that fails is tried again at later polls, and is at last counted as missed.</summary>
    /// <returns>Why the first one failed, or null when none did.</returns>
    /// <exception cref="FeedException">The service asked to be left alone.</exception>
    public async Task<string?> FetchAsync(Func<ListedBulletin, Task> fetch, IFeedListener listener)
    {
        string? cause = null;
        foreach (var listed in Waiting)
        {
            var isRetry = failedTries[listed] > 0;
            try
            {
                await fetch(listed);
                failedTries.Remove(listed);
            }
            catch (FeedException failure) when (failure.Pause is null)
            {
                cause ??= $"A listed bulletin could not be fetched. {failure.Message}";
                CountFailure(listed, listener);
                if (isRetry)
                {
                    // The rest have failed before too, and must not delay the next look at the list.
                    break;
                }
            }
        }

        return cause;
    }

    private void CountFailure(ListedBulletin listed, IFeedListener listener)
    {
        failedTries[listed]++;
        if (failedTries[listed] >= MostTries)
        {
            failedTries.Remove(listed);
            listener.Missed(1);
        }
    }
}
