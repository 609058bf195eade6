using Microsoft.Extensions.DependencyInjection;

namespace TsunamiPolicy.Desk.Loops;

internal static class DeskLoopServices
{
    /// <summary>Makes the desk work by itself once the host has started. Needs the desk's services.</summary>
    public static IServiceCollection AddDeskLoops(this IServiceCollection services) => services
        .AddHostedService<InboxLoop>()
        .AddHostedService<FeedLoop>()
        .AddHostedService<AudioLoop>()
        .AddHostedService<StockSentenceLoop>()
        .AddHostedService<ClockLoop>()
        .AddHostedService<CheckpointLoop>()
        .AddHostedService<PullLoop>()
        .AddHostedService<ReportLoop>()
        .AddHostedService<SettingsLoop>();
}
