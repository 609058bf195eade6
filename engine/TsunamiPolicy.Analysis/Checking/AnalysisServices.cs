using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Analysis.Sides;

namespace TsunamiPolicy.Analysis.Checking;

internal static class AnalysisServices
{
    /// <summary>Needs a <see cref="TimeProvider"/> and an <see cref="ISourceFiles"/>.</summary>
    public static IServiceCollection AddAnalysis(this IServiceCollection services) =>
        services.AddSingleton<LibraryChecker>().AddSingleton<SealVerifier>().AddSingleton<DiffSides>();
}
