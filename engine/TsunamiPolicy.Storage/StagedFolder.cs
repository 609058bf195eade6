using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

/// <summary>Writes files out of sight and moves them into a folder together, so that a failure leaves nothing half-written.</summary>
internal sealed class StagedFolder : IDisposable
{
    private readonly string target;
    private readonly string staging;
    private readonly bool isNew;
    private readonly List<string> names = [];

    public StagedFolder(string target)
    {
        this.target = target;
        isNew = !Directory.Exists(target);
        staging = Path.Combine(target, $".tsupol-{Path.GetRandomFileName()}");
        Guard(() => Directory.CreateDirectory(staging));
    }

    /// <summary>Replaces one file whole, or not at all.</summary>
    public static void WriteFile(string path, Action<Stream> write)
    {
        using var folder = new StagedFolder(Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".");
        folder.Write(Path.GetFileName(path), write);
        folder.Commit();
    }

    public void Write(string name, string text) => Write(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    /// <summary>Safe to call from several threads.</summary>
    public void Write(string name, Action<Stream> write)
    {
        Guard(() =>
        {
            using var file = File.Create(Within(staging, name));
            write(file);
        });
        lock (names)
        {
            names.Add(name);
        }
    }

    public void Commit()
    {
        if (names.Select(name => Path.Combine(target, name)).FirstOrDefault(Directory.Exists) is { } inTheWay)
        {
            throw new InputException($"{inTheWay}: a folder stands where this file must go.");
        }

        Guard(() => names.ForEach(name => DiskFile.Move(Path.Combine(staging, name), Within(target, name), overwrite: true)));
    }

    public void Dispose()
    {
        Directory.Delete(staging, recursive: true);
        if (isNew && !Directory.EnumerateFileSystemEntries(target).Any())
        {
            Directory.Delete(target);
        }
    }

    private static string Within(string folder, string name)
    {
        var path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{target}: cannot write to this folder. {error.Message}");
        }
    }
}
