namespace TsunamiPolicy.Model.Text;

/// <summary>Files held in memory. Paths match in any letter case.</summary>
internal sealed class HeldFiles(Dictionary<string, SourceText> source) : ISourceTree
{
    private readonly Dictionary<string, SourceText> files = new(source, StringComparer.OrdinalIgnoreCase);

    public SourceText? Read(string path) => files.GetValueOrDefault(path);

    public IReadOnlyList<string> List(string folder) => files.Keys.Under(folder);
}
