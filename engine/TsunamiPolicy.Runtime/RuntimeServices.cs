using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Runtime;

internal static class RuntimeServices
{
    /// <summary>Needs the catalog's services.</summary>
    public static IServiceCollection AddRuntime(this IServiceCollection services) => services.AddSingleton<PlannerFactory>();
}
