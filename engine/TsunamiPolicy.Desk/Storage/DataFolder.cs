using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>The desk's folder, held so that no second desk can run in it.</summary>
internal sealed class DataFolder : IDisposable
{
    private const string LockName = "desk.lock";
    private const int LargestFile = 1024 * 1024;

    private readonly FileStream hold;

    /// <exception cref="InputException">Another desk has it.</exception>
    public DataFolder(string root)
    {
        Root = root;
        Directory.CreateDirectory(Inbox);
        Directory.CreateDirectory(OutboxOf(isDrill: false));
        Directory.CreateDirectory(OutboxOf(isDrill: true));
        Directory.CreateDirectory(Staging);
        try
        {
            hold = new FileStream(Path.Combine(root, LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException failure)
        {
            throw new InputException($"{root}: another desk seems to be running in this folder. {failure.Message}");
        }
    }

    public string Root { get; }

    public string Inbox => Path.Combine(Root, "inbox");

    public string Staging => Path.Combine(Root, "staging");

    public long FreeBytes => new DriveInfo(Root).AvailableFreeSpace;

    /// <summary>Whether a desk is running in the folder.</summary>
    public static bool IsInUse(string root)
    {
        try
        {
            File.OpenHandle(Path.Combine(root, LockName), FileMode.Open, FileAccess.Read, FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (Exception failure) when (failure is FileNotFoundException or UnauthorizedAccessException)
        {
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    public string OutboxOf(bool isDrill) => Path.Combine(Root, isDrill ? "drill-outbox" : "outbox");

    /// <summary>Null when there is no such file.</summary>
    public SourceText? Read(string name)
    {
        var path = Path.Combine(Root, name);
        return File.Exists(path) ? SourceText.Decode(path, DiskFile.ReadAtMost(path, LargestFile)) : null;
    }

    public void Dispose() => hold.Dispose();
}
