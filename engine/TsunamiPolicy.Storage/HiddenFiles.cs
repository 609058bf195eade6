namespace TsunamiPolicy.Storage;

/// <summary>
/// A name that begins with a dot is hidden on Linux and on a Mac, but not on Windows. A Mac leaves such a file beside each one that it
/// copies to a memory stick, and our own half-written files have such names, so they are passed over on every system.
/// </summary>
internal static class HiddenFiles
{
    /// <summary>Whether the file, or a folder between it and <paramref name="folder"/>, has such a name.</summary>
    public static bool Hides(string folder, string file) =>
        Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar).Any(name => name.StartsWith('.'));
}
