namespace TsunamiPolicy.Feeds.Receiving;

/// <summary>One service that carries bulletins. Not thread-safe.</summary>
internal interface IFeed
{
    /// <summary>The least wait between two tries, and what the wait may grow to while they fail.</summary>
    Backoff Backoff { get; }

    /// <summary>Polls once, or else listens until the connection fails. It first fetches what it can of what it has missed.</summary>
    /// <exception cref="FeedException">The service failed, or refused us.</exception>
    Task ReceiveAsync(IFeedListener listener, CancellationToken stop);
}

internal interface IFeedListener
{
    /// <summary>The service has shown that a bulletin would reach us.</summary>
    void Heard();

    /// <exception cref="IOException">It was not kept, so the feed must bring it again.</exception>
    void Take(FeedBulletin bulletin);

    /// <summary>Something failed that is no reason to ask less often.</summary>
    void Failed(string cause);

    /// <summary>Products were sent that cannot be had.</summary>
    void Missed(int count);
}

/// <summary>One bulletin, in the forms that the service has. At least one is given.</summary>
/// <param name="Name">The service's own name for it.</param>
internal sealed record FeedBulletin(string Name, byte[]? Text, byte[]? Cap = null);
