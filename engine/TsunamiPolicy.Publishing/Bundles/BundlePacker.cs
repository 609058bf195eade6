using System.IO.Compression;
using System.Text;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Publishing.Sealing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>Packs a published version. The same files and the same key always give the same bytes.</summary>
internal static class BundlePacker
{
    // The earliest time that a zip file can hold.
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    // A plain file that its owner may write and anyone may read.
    private const int PlainFile = unchecked((int)0x81A4_0000);

    /// <exception cref="InputException">It fails its checks, is not as it was published, or passes a limit.</exception>
    public static byte[] Pack(Library library, PolicyVersion version, BundleKey key)
    {
        var check = PolicyCheck.Of($"{version}", library.Policies.Compile(version), library.TemplateFiles);
        var errors = PublicationCheck.Faults(check, library).Where(diagnostic => diagnostic.IsError).ToList();
        if (errors.Count > 0)
        {
            throw new InputException($"{string.Join('\n', errors)}\n{version} was not bundled, since it fails check or test.");
        }

        var provenance = Provenance.Of(check.Proof!.Policy, check.Templates!, library.PolicyFiles, []);
        if (provenance.Status != SealStatus.Published)
        {
            throw new InputException($"{provenance.Sentence}\n  help: a bundle carries only what 'tsupol publish' has sealed");
        }

        var files = FilesOf(library, check.Proof.Policy, provenance.Seal!);
        var lines = files.Select(file => ("file", $"{ListedBundle.DigestOf(file.Value)}  {file.Key}")).Prepend(("policy", $"{version}"));
        var contents = SignedLines.Write(BundleLayout.ContentsKind, lines, key.Sign);
        files[BundleLayout.ContentsName] = Encoding.UTF8.GetBytes(contents);
        var bytes = Zip(files);
        RequireWhole(bytes, version);
        return bytes;
    }

    private static SortedDictionary<string, byte[]> FilesOf(Library library, Policy policy, Seal seal)
    {
        SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
        void Add(string path, string text) => files[BundleLayout.Root + path] = Encoding.UTF8.GetBytes(text);

        foreach (var path in library.PolicyFiles.List("").Where(BundleLayout.IsShared).Concat(BundleLayout.PathsOf(policy.Version)))
        {
            if (library.PolicyFiles.Read(path) is { Origin: SourceOrigin.Own } own)
            {
                Add(path, own.Text);
            }
        }

        // These two go even when they are shipped, since an office's release may ship others.
        Add(PolicyCatalog.PathOf(policy.Version), policy.Files[0].Text.Text);
        Add(Seal.PathOf(policy.Version), seal.Write());
        return files;
    }

    // Not compressed, since the compressor's output changes between releases of .NET.
    private static byte[] Zip(SortedDictionary<string, byte[]> files)
    {
        using var zipped = new MemoryStream();
        using (var archive = new ZipArchive(zipped, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = NoTime;
                entry.ExternalAttributes = PlainFile;
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return zipped.ToArray();
    }

    // Read back as an office with no files of its own would read it.
    private static void RequireWhole(byte[] bytes, PolicyVersion version)
    {
        var name = BundleLayout.FileNameOf(version);
        var alone = BundleReader.Read(name, LimitedFile.Read(new MemoryStream(bytes), name, BundleLayout.MostBytes)).Open();
        if (VersionRecord.Of(alone, version, default).Provenance?.Status != SealStatus.Published)
        {
            throw new InputException(
                $"{version} was not bundled, since its seal holds no copies of its includes and templates.\n"
                + "  help: seal it again with 'tsupol publish --key', which adds them");
        }
    }
}
