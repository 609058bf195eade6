namespace TsunamiPolicy.Cli.Speech;

internal static class InstalledPrograms
{
    /// <summary>Where the program is, or null. A bare name is looked for on the PATH.</summary>
    public static string? Find(string program)
    {
        string[] names = OperatingSystem.IsWindows() ? [program, $"{program}.exe"] : [program];
        if (Path.GetFileName(program) != program)
        {
            return Array.Find(names, File.Exists);
        }

        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.SelectMany(folder => names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
    }
}
