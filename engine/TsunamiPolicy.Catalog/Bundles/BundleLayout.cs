using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>What a bundle may hold. It holds no profile, so that no delivery can undo an office's own settings.</summary>
internal static class BundleLayout
{
    public const string Extension = ".zip";
    public const string ContentsName = "bundle.txt";
    public const string ContentsKind = "bundle";

    /// <summary>The folder in the zip file that holds everything but the list of contents.</summary>
    public const string Root = "policies/";

    /// <summary>Of the zip file, and of all its files unpacked.</summary>
    public const int MostBytes = 8 * 1024 * 1024;

    public const int MostFiles = 500;

    public static bool IsBundle(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static string FileNameOf(PolicyVersion version) => $"{version.Id}-{version.Edition}{Extension}".ToLowerInvariant();

    /// <summary>The policy and the records that are kept beside it.</summary>
    public static IReadOnlyList<string> PathsOf(PolicyVersion version) =>
        [PolicyCatalog.PathOf(version), Seal.PathOf(version), ReviewRecord.PathOf(version)];

    /// <summary>A file of geography or of pronunciations, which a region may share with its offices.</summary>
    public static bool IsShared(string path)
    {
        if (path.ToLowerInvariant().Split('/') is not ["geography" or "speech", var name])
        {
            return false;
        }

        return name.Split('.') is [[_, ..] stem, "yaml" or "yml"]
            && stem.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');
    }
}
