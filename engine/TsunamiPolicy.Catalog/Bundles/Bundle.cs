using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>One published version with all that it needs, as its signer packed it.</summary>
/// <param name="Files">By their paths in a policies folder. The seal holds the includes and the templates.</param>
internal sealed record Bundle(PolicyVersion Version, KeyId Key, IReadOnlyDictionary<string, SourceText> Files)
{
    /// <summary>The bundle over the shipped files.</summary>
    public Library Open() => OpenFor(Library.OfShippedFiles());

    /// <summary>The version exactly as it was published, with the office's own profiles, geography and pronunciations over it.</summary>
    public Library OpenFor(Library office) => OpenUnder(office, IsSetting);

    /// <summary>All of the bundle as it was sent, with another library's profiles.</summary>
    public Library OpenWithProfilesOf(Library library) => OpenUnder(library, IsProfile);

    /// <summary>The files of the bundle in place of which the office has different ones of its own.</summary>
    public IReadOnlyList<string> OverriddenBy(Library office)
    {
        var own = new OwnFiles(office.PolicyFiles, IsSetting);
        return [.. Files.Keys.Where(path => own.Read(path) is { } file && file.Text != Files[path].Text)];
    }

    private static bool IsProfile(string path) => path.StartsWith("offices/", StringComparison.OrdinalIgnoreCase);

    private static bool IsSetting(string path) => IsProfile(path) || BundleLayout.IsShared(path);

    private Library OpenUnder(Library own, Func<string, bool> keeps)
    {
        var delivered = new OverlayTree(new HeldFiles(new(Files)), new ShippedTree("policies"));
        var policies = new OverlayTree(new OwnFiles(own.PolicyFiles, keeps), delivered);
        return new Library(policies, new ShippedTree("templates")) { NamedFiles = own.NamedFiles };
    }

    private sealed class OwnFiles(ISourceTree tree, Func<string, bool> keeps) : ISourceTree
    {
        public SourceText? Read(string path) => keeps(path) && tree.Read(path) is { Origin: SourceOrigin.Own } own ? own : null;

        // This lists shipped files too, and the tree below supplies those.
        public IReadOnlyList<string> List(string folder) => [.. tree.List(folder).Where(keeps)];
    }
}
