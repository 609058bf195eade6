using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>The policies or the templates folder. Every write of the workbench goes through here, and stays inside it.</summary>
internal sealed class OwnFolder(string root)
{
    public static OwnFolder Policies(Site site) => new(site.PoliciesFolder
        ?? throw new InputException("This workbench is read-only. To let it write, start it with --policies DIR --templates DIR."));

    public static OwnFolder Templates(Site site) => new(site.TemplatesFolder
        ?? throw new InputException("This version has templates of its own. To publish it, start the workbench with --templates DIR."));

    /// <summary>Tells one state of a text from another, so that a write can say which state it means to replace.</summary>
    public static string StampOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..32];

    /// <exception cref="InputException">The path leads out of the folder.</exception>
    public string PathOf(string path) => path.Split('/').Aggregate(root, (parent, step) =>
        step is "" or "." or ".." || step.AsSpan().ContainsAny('\\', ':') || new FileInfo(Path.Combine(parent, step)).LinkTarget is not null
            ? throw new InputException($"{Path.Combine(parent, step)}: this is a link, or leads out of {root}. Nothing is written there.")
            : Path.Combine(parent, step));

    /// <summary>Whole, or not at all.</summary>
    public void Write(string path, string text, bool overwrite)
    {
        var target = PathOf(path);
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        var staged = Path.Combine(folder, $".tsupol-{Guid.NewGuid():N}");
        try
        {
            Disk.Write(staged, file => file.Write(Encoding.UTF8.GetBytes(text)));
            File.Move(staged, target, overwrite);
            Disk.Sync(folder);
        }
        finally
        {
            File.Delete(staged);
        }
    }

    public void Delete(string path) => File.Delete(PathOf(path));
}
