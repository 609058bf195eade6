namespace TsunamiPolicy.Model.Text;

/// <summary>One tree over another: a user's folder needs only the files that differ from the shipped ones.</summary>
internal sealed class OverlayTree(ISourceTree upper, ISourceTree lower) : ISourceTree
{
    public SourceText? Read(string path) => upper.Read(path) ?? lower.Read(path);

    public IReadOnlyList<string> List(string folder) =>
        [.. upper.List(folder).Union(lower.List(folder), StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal)];
}
