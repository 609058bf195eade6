using TsunamiPolicy.Feeds.Polling;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Feeds.Wire;

namespace TsunamiPolicy.Feeds;

internal sealed class FeedFactory(FeedCredentials credentials, TimeProvider clock)
{
    public FeedRunner Create(FeedSettings settings, IFeedReceiver receiver)
    {
        IFeed feed = settings switch
        {
            WireSettings wire => new WeatherWireFeed(wire, receiver.LookBack, credentials, clock),
            PollSettings { Kind: FeedKind.WeatherApi } poll => new WeatherApiFeed(poll, receiver.LookBack, credentials, clock),
            PollSettings { Kind: FeedKind.TsunamiGov } poll => new TsunamiGovFeed(poll, receiver.LookBack, credentials, clock),
            _ => throw new ArgumentOutOfRangeException(nameof(settings)),
        };
        return new FeedRunner(settings.Kind, feed, receiver, clock);
    }
}
