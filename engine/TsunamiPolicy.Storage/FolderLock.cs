namespace TsunamiPolicy.Storage;

/// <summary>Keeps other writers of a folder out, in this process and in others.</summary>
internal static class FolderLock
{
    private const int Attempts = 200;

    /// <summary>Makes the folder if it is missing, and waits up to ten seconds for its turn.</summary>
    /// <exception cref="IOException">The turn did not come, or the folder cannot be written.</exception>
    public static IDisposable Take(string folder, string name = ".lock")
    {
        Directory.CreateDirectory(folder);
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(Path.Combine(folder, name), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < Attempts)
            {
                Thread.Sleep(TimeSpan.FromMilliseconds(50));
            }
        }
    }
}
