using Microsoft.Extensions.DependencyInjection;

namespace TsunamiPolicy.Editing;

internal static class EditingServices
{
    /// <summary>Needs a <see cref="TimeProvider"/>.</summary>
    public static IServiceCollection AddEditing(this IServiceCollection services) => services.AddSingleton<DocumentFactory>();
}
