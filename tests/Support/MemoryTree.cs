using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Tests;

/// <summary>Policies or templates held in memory.</summary>
internal sealed class MemoryTree : Dictionary<string, string>, ISourceTree
{
    /// <summary>A copy of the repository's policies or templates folder, which a test can then alter.</summary>
    public static MemoryTree Shipped(string folder)
    {
        var root = Needs.RepositoryFile(folder);
        var tree = new MemoryTree();
        foreach (var path in Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories))
        {
            tree[Path.GetRelativePath(root, path).Replace('\\', '/')] = File.ReadAllText(path);
        }

        return tree;
    }

    public SourceText? Read(string path) => TryGetValue(path, out var text) ? new SourceText(path, text) : null;

    public IReadOnlyList<string> List(string folder) => Keys.Under(folder);
}
