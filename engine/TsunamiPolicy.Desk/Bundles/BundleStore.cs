using System.Text.Json;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>
/// The bundles folder of a desk. A bundle is written before the list that names it, and each file is whole or not there, so a kill
/// leaves either the old list or the new.
/// </summary>
internal sealed class BundleStore(string dataFolder)
{
    private const string ListName = "held.json";
    private const int DigestShown = 12;

    private readonly string root = Path.Combine(dataFolder, "bundles");

    /// <summary>Keeps out any other pull, by the desk or by the command.</summary>
    public IDisposable TakeTurn() => FolderLock.Take(root);

    /// <summary>A damaged list counts as an empty one with a refusal, and the next pull fills it again.</summary>
    public HeldBundles Read()
    {
        var path = Path.Combine(root, ListName);
        try
        {
            if (FolderTree.TryReadFile(path) is not { } source)
            {
                return HeldBundles.None;
            }

            var held = JsonSerializer.Deserialize(source.Text, HeldBundlesJson.Default.HeldBundles);
            return held is { Format: HeldBundles.CurrentFormat } && held.HasEveryItem() ? held : throw new JsonException();
        }
        catch (Exception damage) when (damage is JsonException or InputException)
        {
            return HeldBundles.None with { Refusals = [$"{path}: the file is damaged, or of a format that this release does not know."] };
        }
    }

    public void Write(HeldBundles held)
    {
        var json = JsonSerializer.Serialize(held, HeldBundlesJson.Default.HeldBundles);
        if (json != JsonSerializer.Serialize(Read(), HeldBundlesJson.Default.HeldBundles))
        {
            new WritableFolder(root).Write(ListName, json + "\n", overwrite: true);
        }
    }

    public void Keep(ListedBundle listed, byte[] bytes) => new WritableFolder(root).Write(NameOf(listed), bytes, overwrite: true);

    /// <exception cref="InputException">The file is gone, or is no longer what the index listed.</exception>
    public Bundle Open(ListedBundle listed) =>
        BundleReader.Read(PathOf(listed), LimitedFile.Read(PathOf(listed), BundleLayout.MostBytes), listed);

    public bool Has(ListedBundle listed)
    {
        try
        {
            return ListedBundle.DigestOf(LimitedFile.Read(PathOf(listed), BundleLayout.MostBytes)) == listed.Digest;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Changes when the file does, and costs no reading.</summary>
    public string StampOf(ListedBundle listed) => $"{listed} {new FileInfo(PathOf(listed)).LastWriteTimeUtc.Ticks}";

    private static string NameOf(ListedBundle listed) =>
        Path.ChangeExtension(BundleLayout.FileNameOf(listed.Version), $"{listed.Digest[..DigestShown]}{BundleLayout.Extension}");

    private string PathOf(ListedBundle listed) => Path.Combine(root, NameOf(listed));
}
