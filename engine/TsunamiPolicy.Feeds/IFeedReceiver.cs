using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds;

/// <summary>Whoever the feeds work for. Each feed calls it from a thread of its own.</summary>
internal interface IFeedReceiver
{
    /// <summary>How old a bulletin may be and still matter, for a feed that is just starting.</summary>
    TimeSpan LookBack { get; }

    /// <returns>False when it had come already.</returns>
    /// <exception cref="IOException">It was not kept.</exception>
    bool Take(FeedKind feed, FeedBulletin bulletin);

    /// <summary>A feed has failed in a new way, or has been heard again.</summary>
    void TroubleChanged(FeedStatus status);
}
