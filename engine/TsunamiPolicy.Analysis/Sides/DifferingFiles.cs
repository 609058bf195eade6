namespace TsunamiPolicy.Analysis.Sides;

internal static class DifferingFiles
{
    /// <summary>The paths, with one of these extensions, that only one tree has or that the two have with other text.</summary>
    /// <exception cref="InputException">A file cannot be read.</exception>
    public static IReadOnlyList<string> In(ISourceTree before, ISourceTree after, params string[] extensions)
    {
        if (before == after)
        {
            return [];
        }

        return
        [
            .. from path in before.List("").Union(after.List(""), StringComparer.OrdinalIgnoreCase)
               where extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
               where before.Read(path)?.Text != after.Read(path)?.Text
               orderby new Name(path)
               select path,
        ];
    }
}
