using System.Reflection;

namespace TsunamiPolicy.Tests;

/// <summary>What a test takes from outside its own project. The test is skipped, with the reason, when that is missing.</summary>
internal static class Needs
{
    public static string RepositoryFile(string relativePath) => Path.Combine(
        typeof(Needs).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "RepositoryRoot").Value!,
        relativePath);

    public static string SharedFile(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("TSUPOL_SHARED");
        if (!Directory.Exists(folder))
        {
            Assert.Ignore("TSUPOL_SHARED does not name the folder of real bulletins and supplements.");
        }

        return Path.Combine(folder!, relativePath);
    }

    public static string Program(string name)
    {
        var found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        if (found is null)
        {
            Assert.Ignore($"{name} is not installed.");
        }

        return found!;
    }
}
