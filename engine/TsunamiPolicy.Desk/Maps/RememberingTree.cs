using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Maps;

/// <summary>Remembers the files that were read through it, to tell later whether any has changed. Not thread-safe.</summary>
internal sealed class RememberingTree(ISourceTree tree) : ISourceTree
{
    private readonly Dictionary<string, string?> texts = [];

    public SourceText? Read(string path)
    {
        texts[path] = TextOf(tree, path);
        return tree.Read(path);
    }

    public IReadOnlyList<string> List(string folder) => tree.List(folder);

    public bool AreSameIn(ISourceTree other) => texts.All(file => TextOf(other, file.Key) == file.Value);

    private static string? TextOf(ISourceTree tree, string path)
    {
        try
        {
            return tree.Read(path)?.Text;
        }
        catch (InputException unreadable)
        {
            return unreadable.Message;
        }
    }
}
