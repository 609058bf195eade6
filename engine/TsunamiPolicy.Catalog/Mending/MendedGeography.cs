using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>A policies folder whose own geography files are mended as they are read. Safe to use from several threads.</summary>
/// <param name="basin">The one that the office needs.</param>
internal sealed class MendedGeography(ISourceTree tree, Name? basin) : ISourceTree
{
    private static readonly ShippedTree Shipped = new("policies");

    private readonly Lock gate = new();
    private readonly Dictionary<string, SourceText?> files = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Substitution> substitutions = [];

    /// <summary>For the files that have been read so far.</summary>
    public IReadOnlyList<Substitution> Substitutions
    {
        get
        {
            lock (gate)
            {
                return [.. substitutions];
            }
        }
    }

    public SourceText? Read(string path)
    {
        if (!GeographyErrors.Covers(path))
        {
            return tree.Read(path);
        }

        lock (gate)
        {
            if (!files.TryGetValue(path, out var file))
            {
                file = ReadSound(path);
                files[path] = file;
            }

            return file;
        }
    }

    public IReadOnlyList<string> List(string folder) => tree.List(folder);

    private SourceText? ReadSound(string path)
    {
        var shipped = Shipped.Read(path);
        var instead = shipped is null ? "the file is left out" : "the shipped file is used";
        SourceText? source;
        try
        {
            source = tree.Read(path);
        }
        catch (InputException unreadable)
        {
            substitutions.Add(Substitution.Of(unreadable, instead));
            return shipped;
        }

        if (source is null || source.Text == shipped?.Text || GeographyErrors.Of(path, source, basin) is not [_, ..] diagnostics)
        {
            return source;
        }

        var mended = new YamlMender(shipped, text => GeographyErrors.Of(path, text, basin)).Mend(source);
        substitutions.Add(Substitution.Of(diagnostics, mended?.Used ?? instead));
        return mended?.Text ?? shipped;
    }
}
