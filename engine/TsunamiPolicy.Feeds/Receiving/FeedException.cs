namespace TsunamiPolicy.Feeds.Receiving;

/// <summary>A try that failed. The message is a sentence for the desk.</summary>
internal sealed class FeedException(string message) : Exception(message)
{
    /// <summary>How long the service must now be left alone.</summary>
    public TimeSpan? Pause { get; init; }

    /// <summary>The service answered that it has no such thing.</summary>
    public bool IsNotFound { get; init; }
}
