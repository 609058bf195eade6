using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

/// <summary>A folder whose every write stays inside it, whatever the path.</summary>
internal sealed class WritableFolder(string root)
{
    /// <summary>Tells one state of a text from another, so that a write can say which state it means to replace.</summary>
    public static string StampOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..32];

    /// <exception cref="InputException">The path leads out of the folder.</exception>
    public string PathOf(string path)
    {
        var inside = root;
        foreach (var step in path.Split('/'))
        {
            inside = Path.Combine(inside, step);
            var leadsOut = step is "" or "." or ".." || step.AsSpan().ContainsAny('\\', ':');
            if (leadsOut || new FileInfo(inside).LinkTarget is not null)
            {
                throw new InputException($"{inside}: this is a link, or leads out of {root}. Nothing is written there.");
            }
        }

        return inside;
    }

    /// <summary>Whole, or not at all.</summary>
    public void Write(string path, string text, bool overwrite) => Write(path, Encoding.UTF8.GetBytes(text), overwrite);

    /// <summary>Whole, or not at all.</summary>
    public void Write(string path, byte[] bytes, bool overwrite)
    {
        var target = PathOf(path);
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        var staged = Path.Combine(folder, $".tsupol-{Guid.NewGuid():N}");
        try
        {
            DiskFile.Write(staged, file => file.Write(bytes));
            DiskFile.Move(staged, target, overwrite);
            DiskFile.Sync(folder);
        }
        finally
        {
            File.Delete(staged);
        }
    }

    public void Delete(string path) => File.Delete(PathOf(path));
}
