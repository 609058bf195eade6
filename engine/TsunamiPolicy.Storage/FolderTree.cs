using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

/// <summary>The files of a folder. Paths match in any letter case, as they would on Windows.</summary>
internal sealed class FolderTree : ISourceTree
{
    /// <summary>For a policy, a profile or a template.</summary>
    public const int LargestFile = 1024 * 1024;

    private const int DeepestFolder = 4;
    private const int MostFiles = 20_000;

    private readonly Dictionary<string, Func<SourceText>> files = new(StringComparer.OrdinalIgnoreCase);

    public static FolderTree OfFolder(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException($"{folder}: there is no such folder.");
        }

        var tree = new FolderTree();
        var everything = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder };
        foreach (var path in Directory.EnumerateFiles(folder, "*", everything).Where(path => !HiddenFiles.Hides(folder, path)))
        {
            tree.files[Path.GetRelativePath(folder, path).Replace('\\', '/')] = () => ReadFile(path);
            if (tree.files.Count > MostFiles)
            {
                throw new InputException($"{folder}: the folder holds more than the limit of {MostFiles:N0} files.");
            }
        }

        return tree;
    }

    public static SourceText ReadFile(string path) => SourceText.Decode(path, LimitedFile.Read(path, LargestFile));

    /// <summary>Null when there is no such file.</summary>
    public static SourceText? TryReadFile(string path) => File.Exists(path) ? ReadFile(path) : null;

    public SourceText? Read(string path) => files.GetValueOrDefault(path)?.Invoke();

    public IReadOnlyList<string> List(string folder) => files.Keys.Under(folder);
}
