using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>Opens a bundle as one side of a diff. One that does not match its signature is refused.</summary>
internal sealed class BundleSides : IDiffSideKind
{
    public DiffSide? Open(string reference, Library shared)
    {
        if (!BundleLayout.IsBundle(reference))
        {
            return null;
        }

        var bundle = BundleReader.Read(reference, LimitedFile.Read(reference, BundleLayout.MostBytes));
        var library = bundle.OpenWithProfilesOf(shared);
        return new DiffSide(reference, library, library.Policies.Compile(bundle.Version).Require());
    }
}
