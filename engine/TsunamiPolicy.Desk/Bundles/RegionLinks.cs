using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>Opens a desk's tie to its region for a command, whether or not the desk is running.</summary>
internal sealed class RegionLinks(RegionClient client, TimeProvider clock)
{
    /// <summary>It changes nothing, and contacts nobody.</summary>
    /// <exception cref="InputException">The office's own files cannot be read.</exception>
    public RegionLink Inspect(OfficeFiles own, string dataFolder)
    {
        var link = new RegionLink(() => own, new BundleStore(dataFolder), client, clock);
        link.Look();
        return link;
    }

    /// <param name="source">An address or a folder to try in place of the profile's.</param>
    /// <exception cref="InputException">The office takes no bundles.</exception>
    public RegionLink Pull(OfficeFiles own, string dataFolder, string? source)
    {
        // With its errors, since a mended profile may have lost its region.
        if (own.Library.FindOffice(own.Reference) is { Region: not { Sources.Count: > 0 } } office)
        {
            throw new InputException(
                $"{office.Source.Name}: the profile names no bundles.\n  help: add 'region', with 'bundles' and 'keys' under it");
        }

        var link = Inspect(own, dataFolder);
        link.Pull(CancellationToken.None, source);
        link.Look();
        return link;
    }
}
