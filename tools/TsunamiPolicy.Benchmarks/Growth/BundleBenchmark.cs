using System.IO.Compression;
using System.Text;
using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Benchmarks.Growth;

/// <summary>Reads and verifies a bundle of San Juan's policy and seal, which more files of their size make larger.</summary>
[MemoryDiagnoser]
public class BundleBenchmark
{
    private byte[] bundle = [];

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var shipped = Library.OfShippedFiles().PolicyFiles;
        Dictionary<string, byte[]> files = [];
        foreach (var kind in new[] { "policy", "seal" })
        {
            var bytes = Encoding.UTF8.GetBytes(shipped.Read($"sr-sju/2011-11-14.{kind}")!.Text);
            files[$"policies/sr-sju/2011-11-14.{kind}"] = bytes;
            foreach (var copy in Enumerable.Range(1, Times - 1))
            {
                files[$"policies/geography/{kind}-{copy}.yaml"] = bytes;
            }
        }

        var key = new SigningKey(new SourceText("key", SigningKey.Generate()));
        var lines = files.Select(file => ("file", $"{ListedBundle.DigestOf(file.Value)}  {file.Key}"))
            .Prepend(("policy", "sr-sju@2011-11-14"));
        var contents = SignedLines.Write(BundleLayout.ContentsKind, lines, statement => key.Sign("", statement));
        files[BundleLayout.ContentsName] = Encoding.UTF8.GetBytes(contents);
        bundle = Zip(files);
    }

    [Benchmark]
    public int Verify() => BundleReader.Read("bundle.zip", bundle).Files.Count;

    private static byte[] Zip(Dictionary<string, byte[]> files)
    {
        using var zipped = new MemoryStream();
        using (var archive = new ZipArchive(zipped, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return zipped.ToArray();
    }
}
