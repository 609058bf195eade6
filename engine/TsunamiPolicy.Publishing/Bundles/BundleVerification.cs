using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>What is found in a folder of bundles, or in one bundle.</summary>
/// <param name="Index">Null for one bundle, and for an index that cannot be read.</param>
internal sealed record BundleVerification(BundleIndex? Index, IReadOnlyList<Bundle> Sound, IReadOnlyList<string> Refusals)
{
    /// <param name="office">Where it is given, only the keys that it trusts are accepted.</param>
    /// <exception cref="InputException">There is no such file or folder.</exception>
    public static BundleVerification Of(string path, Office? office)
    {
        if (!Path.Exists(path))
        {
            throw new InputException($"{path}: there is no such file or folder.");
        }

        var keys = office is null ? null : KeysOf(office);
        try
        {
            if (Path.GetFileName(path) == BundleIndex.FileName)
            {
                return OfFolder(Path.GetDirectoryName(path)!, keys);
            }

            return new DirectoryInfo(path).Exists ? OfFolder(path, keys) : OfFile(path, keys);
        }
        catch (InputException refusal)
        {
            return new BundleVerification(null, [], [refusal.Message]);
        }
    }

    private static List<KeyId> KeysOf(Office office) =>
        [.. office.Region?.Keys ?? office.TrustedKeys.Select(KeyId.TryParse).OfType<KeyId>()];

    private static BundleVerification OfFile(string path, List<KeyId>? keys)
    {
        var bundle = BundleReader.Read(path, LimitedFile.Read(path, BundleLayout.MostBytes));
        if (keys is not null && !keys.Contains(bundle.Key))
        {
            throw new InputException($"{path}: the bundle is signed with {bundle.Key}, which this office does not list.");
        }

        return new BundleVerification(null, [bundle], []);
    }

    private static BundleVerification OfFolder(string folder, List<KeyId>? keys)
    {
        var indexPath = Path.Combine(folder, BundleIndex.FileName);
        var index = BundleIndex.Read(indexPath, LimitedFile.Read(indexPath, BundleIndex.MostBytes));
        if (keys is not null)
        {
            index.RequireTrust(indexPath, keys, []);
        }

        List<Bundle> sound = [];
        List<string> refusals = [];
        foreach (var listed in index.Bundles)
        {
            var path = Path.Combine(folder, BundleLayout.FileNameOf(listed.Version));
            try
            {
                sound.Add(BundleReader.Read(path, LimitedFile.Read(path, BundleLayout.MostBytes), listed));
            }
            catch (InputException refusal)
            {
                refusals.Add(refusal.Message);
            }
        }

        return new BundleVerification(index, sound, refusals);
    }
}
