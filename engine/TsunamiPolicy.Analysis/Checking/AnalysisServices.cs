using Microsoft.Extensions.DependencyInjection;

namespace TsunamiPolicy.Analysis.Checking;

internal static class AnalysisServices
{
    /// <summary>Needs a <see cref="TimeProvider"/>.</summary>
    public static IServiceCollection AddAnalysis(this IServiceCollection services) =>
        services.AddSingleton<LibraryChecker>().AddSingleton<SealVerifier>();
}
