using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

/// <summary>The files of a folder of bulletins and of its subfolders.</summary>
internal sealed class FolderListing
{
    public const int MaxEntries = 10_000;

    public const int MaxDepth = 8;

    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    private readonly List<string> files = [];
    private int entries;

    private FolderListing()
    {
    }

    /// <summary>Sorted by name. Hidden files are left out, and so are empty ones, since a pipe looks empty and would block.</summary>
    /// <exception cref="InputException">The folder cannot be listed, or passes a limit.</exception>
    public static IReadOnlyList<string> FilesIn(string folder)
    {
        var listing = new FolderListing();
        try
        {
            listing.Add(folder, depth: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder}: the folder cannot be read. {error.Message}");
        }

        return [.. listing.files.Order(StringComparer.Ordinal)];
    }

    private static bool IsEmpty(FileSystemInfo entry) =>
        (entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry) is FileInfo { Exists: true, Length: 0 };

    private void Add(string folder, int depth)
    {
        if (depth > MaxDepth)
        {
            throw new InputException($"{folder}: the folders are nested over {MaxDepth} deep, the limit.");
        }

        var found = new DirectoryInfo(folder).EnumerateFileSystemInfos("*", Visible);
        foreach (var entry in found.Where(entry => !HiddenFiles.Hides(folder, entry.FullName)))
        {
            if (++entries > MaxEntries)
            {
                throw new InputException($"{folder}: the folder holds over {MaxEntries} files, the limit; split it.");
            }

            var path = Path.Combine(folder, entry.Name);
            if (entry is DirectoryInfo)
            {
                Add(path, depth + 1);
            }
            else if (!IsEmpty(entry))
            {
                files.Add(path);
            }
        }
    }
}
