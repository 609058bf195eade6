using Microsoft.Extensions.DependencyInjection;

namespace TsunamiPolicy.Catalog.Loading;

internal static class CatalogServices
{
    /// <summary>Needs an <see cref="Model.Text.ISourceFiles"/>.</summary>
    public static IServiceCollection AddCatalog(this IServiceCollection services) => services.AddSingleton<LibraryLoader>();
}
