using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Files;

/// <summary>One file from anywhere on disk, as though it stood in a folder under this name.</summary>
internal sealed class NamedFile(string name, string location) : ISourceTree
{
    public SourceText? Read(string path) => path == name ? IndexedTree.ReadFile(location) : null;

    public IReadOnlyList<string> List(string folder) => name.StartsWith(folder, StringComparison.Ordinal) ? [name] : [];
}
