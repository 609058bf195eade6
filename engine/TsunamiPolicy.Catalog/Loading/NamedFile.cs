using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Loading;

/// <summary>One file from anywhere, as though it stood in a folder under this name.</summary>
internal sealed class NamedFile(string name, Func<SourceText> read) : ISourceTree
{
    public SourceText? Read(string path) => path == name ? read() : null;

    public IReadOnlyList<string> List(string folder) => name.StartsWith(folder, StringComparison.Ordinal) ? [name] : [];
}
