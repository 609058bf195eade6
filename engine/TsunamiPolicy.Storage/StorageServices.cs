using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

internal static class StorageServices
{
    public static IServiceCollection AddStorage(this IServiceCollection services) => services.AddSingleton<ISourceFiles, DiskSourceFiles>();
}
