using System.Runtime.Loader;
using TsunamiPolicy.Benchmarks;

/// <summary>.NET calls this by its name, before the tool's own start, in a process that <see cref="SimulatedClock"/> has set up.</summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        // The tool does not carry the library of the fake clock.
        var folder = Path.GetDirectoryName(typeof(StartupHook).Assembly.Location)!;
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Combine(folder, $"{name.Name}.dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        Environment.Exit(SimulatedClock.RunTool());
    }
}
