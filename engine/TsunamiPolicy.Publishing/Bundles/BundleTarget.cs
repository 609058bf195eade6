using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>The folder that a web server or a memory stick carries to the offices, and the key that signs what is written there.</summary>
internal sealed record BundleTarget(string Folder, string KeyFile)
{
    public string IndexPath => Path.Combine(Folder, BundleIndex.FileName);

    /// <exception cref="InputException">It is no key, or lies where every office could fetch it.</exception>
    public BundleKey OpenKey()
    {
        var fromFolder = Path.GetRelativePath(Folder, KeyFile);
        if (!Path.IsPathRooted(fromFolder) && fromFolder.Split('/', '\\')[0] != "..")
        {
            throw new InputException($"{KeyFile}: the key is inside {Folder}, which goes to every office. Keep the key somewhere else.");
        }

        return BundleKey.Read(KeyFile);
    }

    /// <summary>Null when the folder has none yet.</summary>
    /// <exception cref="InputException">It is damaged.</exception>
    public BundleIndex? ReadIndex()
    {
        if (!Path.Exists(IndexPath))
        {
            return null;
        }

        try
        {
            return BundleIndex.Read(IndexPath, LimitedFile.Read(IndexPath, BundleIndex.MostBytes));
        }
        catch (InputException damage)
        {
            throw new InputException($"{damage.Message}\n  help: put back a good copy, or move it away and write each bundle again");
        }
    }
}
