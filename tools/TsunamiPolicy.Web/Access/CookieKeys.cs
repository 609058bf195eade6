using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace TsunamiPolicy.Web.Access;

/// <summary>The keys that protect cookies and forms. Kept keys let a page that was open across a restart still release.</summary>
internal static class CookieKeys
{
    // A new key is never due on the day that the disk is full.
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(36_500);

    /// <param name="dataFolder">Null keeps the keys in memory.</param>
    public static IServiceCollection AddCookieKeys(this IServiceCollection services, string? dataFolder)
    {
        var protection = services.AddDataProtection().SetApplicationName("tsupol").SetDefaultKeyLifetime(Lifetime);
        if (dataFolder is null)
        {
            return services.Configure<KeyManagementOptions>(options => options.XmlRepository = new KeysInMemory());
        }

        protection.PersistKeysToFileSystem(new DirectoryInfo(FolderIn(dataFolder)));
        return services;
    }

    /// <summary>Call it before the server starts, or the framework would make a folder that others can read.</summary>
    public static void CreateFolder(string dataFolder)
    {
        Directory.CreateDirectory(dataFolder);
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(FolderIn(dataFolder));
        }
        else
        {
            Directory.CreateDirectory(FolderIn(dataFolder), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    private static string FolderIn(string dataFolder) => Path.Combine(dataFolder, "keys");

    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly ConcurrentBag<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. keys];

        public void StoreElement(XElement element, string friendlyName) => keys.Add(element);
    }
}
