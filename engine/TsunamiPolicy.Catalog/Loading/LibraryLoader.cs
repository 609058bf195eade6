using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Loading;

internal sealed class LibraryLoader(ISourceFiles files)
{
    /// <summary>The shipped files, under those of the folders that are given.</summary>
    /// <exception cref="InputException">A folder is missing or passes a limit.</exception>
    public Library Open(string? policies, string? templates) =>
        new(Tree("policies", policies), Tree("templates", templates)) { NamedFiles = files };

    private ISourceTree Tree(string root, string? folder) =>
        folder is null ? new ShippedTree(root) : new OverlayTree(files.OpenFolder(folder), new ShippedTree(root));
}
