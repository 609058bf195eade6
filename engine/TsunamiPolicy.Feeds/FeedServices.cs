using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds;

internal static class FeedServices
{
    /// <summary>Needs a clock and the source files.</summary>
    public static IServiceCollection AddFeeds(this IServiceCollection services) =>
        services.AddSingleton<FeedCredentials>().AddSingleton<FeedFactory>().AddSingleton<FeedSet>().AddSingleton<FeedCheck>();
}
