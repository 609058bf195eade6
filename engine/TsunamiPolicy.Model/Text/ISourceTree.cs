namespace TsunamiPolicy.Model.Text;

/// <summary>A folder of policies or templates. Paths are relative to it and use '/'.</summary>
internal interface ISourceTree
{
    /// <summary>Null when there is no such file.</summary>
    /// <exception cref="InputException">The file cannot be read, or is too large.</exception>
    SourceText? Read(string path);

    /// <summary>The paths of all files under the folder, at any depth, sorted. The empty name is the whole tree.</summary>
    IReadOnlyList<string> List(string folder);
}

internal static class SourcePaths
{
    /// <summary>What <see cref="ISourceTree.List"/> gives, of a tree with these paths.</summary>
    public static IReadOnlyList<string> Under(this IEnumerable<string> paths, string folder) =>
        [.. paths.Where(path => folder.Length == 0 || path.StartsWith(folder + "/", StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal)];
}
