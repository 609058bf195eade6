using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

internal sealed class DiskSourceFiles : ISourceFiles
{
    public ISourceTree OpenFolder(string path) => FolderTree.OfFolder(path);

    public SourceText ReadFile(string path) => FolderTree.ReadFile(path);

    public bool HasFile(string path) => File.Exists(path);

    public bool HasFolder(string path) => Directory.Exists(path);
}
