using System.Collections.Concurrent;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Tests;

/// <summary>Policies or templates held in memory.</summary>
internal sealed class MemoryTree : Dictionary<string, string>, ISourceTree
{
    private static readonly ConcurrentDictionary<string, Dictionary<string, string>> Folders = [];

    // The engine compiles a policy once for each SourceText, so a file that no test has altered is always the same one.
    private static readonly Model.BoundedCache<(string Path, string Text), SourceText> Sources = new(capacity: 4_000_000);

    /// <summary>A copy of the repository's policies or templates folder, which a test can then alter.</summary>
    public static MemoryTree Shipped(string folder)
    {
        var tree = new MemoryTree();
        foreach (var (path, text) in Folders.GetOrAdd(Needs.RepositoryFile(folder), ReadFolder))
        {
            tree[path] = text;
        }

        return tree;
    }

    public SourceText? Read(string path) =>
        TryGetValue(path, out var text) ? Sources.GetOrAdd((path, text), _ => new SourceText(path, text), text.Length + 1) : null;

    public IReadOnlyList<string> List(string folder) => Keys.Under(folder);

    private static Dictionary<string, string> ReadFolder(string root) => Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
        .ToDictionary(path => Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText);
}
