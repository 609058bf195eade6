using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Offices;
using TsunamiPolicy.Publishing.Sealing;

namespace TsunamiPolicy.Publishing;

internal static class PublishingServices
{
    /// <summary>Needs a <see cref="TimeProvider"/>.</summary>
    public static IServiceCollection AddPublishing(this IServiceCollection services) =>
        services.AddSingleton<VersionSealer>().AddSingleton<Publisher>().AddSingleton<BundlePublisher>()
            .AddSingleton<IDiffSideKind, BundleSides>();

    /// <summary>Publishing, with the drafts that are kept in a region's folders.</summary>
    public static IServiceCollection AddDrafts(this IServiceCollection services, RegionFolders folders) =>
        services.AddPublishing().AddSingleton(folders).AddSingleton<DraftStore>().AddSingleton<DraftWorkflow>();

    /// <summary>The offices' reports, which are kept in a region's data folder.</summary>
    public static IServiceCollection AddReports(this IServiceCollection services, string? dataFolder) =>
        services.AddSingleton(provider => new ReportStore(dataFolder, provider.GetRequiredService<TimeProvider>()));
}
