using System.IO.Compression;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>The policies and templates that commit 13400e3 shipped. Its seals name them by digest, and hold no copies.</summary>
internal static class FirstRelease
{
    private static readonly Lazy<IReadOnlyList<SourceText>> Files = new(Unpack);

    private static readonly Lazy<ILookup<string, SourceText>> ByDigest =
        new(() => Files.Value.ToLookup(file => Fingerprint.Digest(file.Text)));

    public static SourceText? Find(string digest) => ByDigest.Value[digest].FirstOrDefault();

    /// <summary>Null for a version that it did not ship.</summary>
    public static Seal? SealOf(PolicyVersion version)
    {
        var source = Files.Value.FirstOrDefault(file => file.Name == Fingerprint.PolicyPrefix + Seal.PathOf(version));
        return source is null ? null : SealReader.Read(source);
    }

    private static List<SourceText> Unpack()
    {
        using var archive = new ZipArchive(typeof(FirstRelease).Assembly.GetManifestResourceStream("first-release.zip")!);
        List<SourceText> files = [];
        foreach (var entry in archive.Entries.Where(entry => entry.Length > 0))
        {
            using var reader = new StreamReader(entry.Open());
            files.Add(new SourceText(entry.FullName, reader.ReadToEnd()) { Origin = SourceOrigin.ShippedEarlier });
        }

        return files;
    }
}
