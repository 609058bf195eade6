using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>
/// Where to read a journal so that its folder stays as it is. Even a read-only SQLite connection creates and rewrites the files that
/// go with a write-ahead log, and fails where it cannot.
/// </summary>
internal sealed class JournalSource : IDisposable
{
    private const string LogSuffix = "-wal";

    private DirectoryInfo? scratch;

    private JournalSource(string dataSource, DirectoryInfo? scratch = null) => (DataSource, this.scratch) = (dataSource, scratch);

    /// <summary>A path or a URI, for SQLite.</summary>
    public string DataSource { get; }

    /// <exception cref="InputException">The journal had to be copied, and could not be.</exception>
    public static JournalSource In(string folder)
    {
        var path = Path.GetFullPath(Journal.PathIn(folder));

        // Those files are then the running desk's own, and only through them is a reader safe from its writes.
        if (DataFolder.IsInUse(folder))
        {
            return new JournalSource(path);
        }

        // A desk that was killed leaves its last entries in the log, which an immutable connection would not read.
        if (new FileInfo(path + LogSuffix) is { Exists: true, Length: > 0 })
        {
            return CopyOf(path);
        }

        var escaped = string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

        // A Windows path begins with a drive, which needs a slash before it, or with the two slashes of a share, which must stay.
        var rooted = escaped.StartsWith('/') ? escaped : $"/{escaped}";
        return new JournalSource($"file://{rooted}?immutable=1");
    }

    public void Dispose()
    {
        scratch?.Delete(recursive: true);
        scratch = null;
    }

    private static JournalSource CopyOf(string path)
    {
        DirectoryInfo? scratch = null;
        try
        {
            scratch = Directory.CreateTempSubdirectory("tsupol-");
            var copy = Journal.PathIn(scratch.FullName);
            CopyContent(path, copy);
            CopyContent(path + LogSuffix, copy + LogSuffix);
            return new JournalSource(copy, scratch);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            scratch?.Delete(recursive: true);
            throw new InputException(
                $"{path}: the journal has a write-ahead log, so it is read from a copy in {Path.GetTempPath()}, which could not be made. "
                + failure.Message);
        }
    }

    // File.Copy would make the copy read-only too.
    private static void CopyContent(string from, string to)
    {
        using var source = new FileStream(from, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var target = File.Create(to);
        source.CopyTo(target);
    }
}
