using System.IO.Compression;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>Reads and verifies a bundle in memory. Nothing in it is ever unpacked to a disk.</summary>
internal sealed class BundleReader
{
    private const int LongestNameShown = 100;

    private readonly string name;
    private readonly Dictionary<string, byte[]> entries = new(StringComparer.OrdinalIgnoreCase);
    private long unpacked;

    private BundleReader(string name) => this.name = name;

    /// <summary>Holds the bundle against its own signature. Whether its key is trusted is for the caller to say.</summary>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is altered, cut short or too large, or holds a file that it must not.</exception>
    public static Bundle Read(string name, byte[] bytes) => new BundleReader(name).Read(bytes);

    /// <summary>Also holds the bundle against its line in an index.</summary>
    /// <exception cref="InputException">It cannot be read, or is not the file that the index lists.</exception>
    public static Bundle Read(string name, byte[] bytes, ListedBundle listed)
    {
        var bundle = Read(name, bytes);
        if (ListedBundle.Of(bundle.Version, bytes) != listed)
        {
            throw new InputException($"{name}: the bundle is not the file that the signed index lists, so it was altered or replaced.");
        }

        return bundle;
    }

    private static string Shown(string path) => Words.OneLine(path[..Math.Min(path.Length, LongestNameShown)]);

    private static bool LeavesFolder(string path) =>
        path.StartsWith('/') || path.AsSpan().ContainsAny('\\', ':') || path.Split('/').Contains("..");

    private Bundle Read(byte[] bytes)
    {
        Unpack(bytes);
        if (!entries.Remove(BundleLayout.ContentsName, out var list))
        {
            throw Refusal($"this is not a bundle, since it has no {BundleLayout.ContentsName}");
        }

        var contents = SignedLines.Read(SourceText.Decode(name, list), BundleLayout.ContentsKind);
        var version = DatedVersions.TryParse(contents.One("policy")) ?? throw contents.Damaged("policy");
        CompareWith(contents.All("file", line => line));
        var files = entries.ToDictionary(
            entry => PathInFolder(entry.Key, version),
            entry => SourceText.Decode($"{BundleLayout.FileNameOf(version)}/{entry.Key}", entry.Value),
            StringComparer.OrdinalIgnoreCase);
        if (!files.ContainsKey(PolicyCatalog.PathOf(version)) || !files.ContainsKey(Seal.PathOf(version)))
        {
            throw Refusal($"the bundle lacks the policy or the seal of {version}");
        }

        return new Bundle(version, contents.Key, files);
    }

    private void Unpack(byte[] bytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Count > BundleLayout.MostFiles)
            {
                throw Refusal($"the bundle holds more than the limit of {BundleLayout.MostFiles} files");
            }

            foreach (var entry in archive.Entries)
            {
                Unpack(entry);
            }
        }
        catch (Exception damage) when (damage is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw Refusal($"the bundle is cut short or damaged: its {bytes.Length:N0} bytes are not a whole zip file");
        }
    }

    private void Unpack(ZipArchiveEntry entry)
    {
        if (LeavesFolder(entry.FullName))
        {
            throw Refusal($"the bundle holds '{Shown(entry.FullName)}', a path that leaves the folder");
        }

        if (entry.Length < 0 || entry.Length > BundleLayout.MostBytes - unpacked)
        {
            throw Refusal($"the bundle unpacks to more than the limit of {BundleLayout.MostBytes / 1024 / 1024} MiB");
        }

        unpacked += entry.Length;
        var content = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(content);
        if (!entries.TryAdd(entry.FullName, content))
        {
            throw Refusal($"the bundle was altered: it holds '{Shown(entry.FullName)}' twice");
        }
    }

    private void CompareWith(IReadOnlyList<string> signed)
    {
        var present = entries.Select(entry => $"{ListedBundle.DigestOf(entry.Value)}  {entry.Key}").ToList();
        if (present.Except(signed).Concat(signed.Except(present)).FirstOrDefault() is { } line)
        {
            throw Refusal($"the bundle was altered: '{Shown(line.Split("  ", 2)[^1])}' was edited, added or removed since it was signed");
        }
    }

    private string PathInFolder(string entry, PolicyVersion version)
    {
        var path = entry.StartsWith(BundleLayout.Root, StringComparison.Ordinal) ? entry[BundleLayout.Root.Length..] : "";
        if (!BundleLayout.IsShared(path) && !BundleLayout.PathsOf(version).Contains(path))
        {
            throw Refusal($"the bundle holds '{Shown(entry)}', which is no part of a version");
        }

        return path;
    }

    private InputException Refusal(string cause) => new($"{name}: {cause}.");
}
