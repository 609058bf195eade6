using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>A desk's tie to its region: what it has pulled, and what it makes of that. It works before the desk has a policy.</summary>
/// <param name="openFiles">Null for a desk that is given its files some other way, and so has no region.</param>
internal sealed class RegionLink(Func<OfficeFiles>? openFiles, BundleStore store, RegionClient client, TimeProvider clock)
{
    private readonly VersionChooser chooser = new(store, clock);
    private volatile Office? office;
    private volatile VersionChoice? choice;
    private volatile HeldBundles held = HeldBundles.None;
    private volatile string? diskTrouble;

    /// <summary>As the profile had it when it could last be read.</summary>
    public RegionSettings? Region => office?.Region;

    /// <summary>Null for an office that takes no bundles.</summary>
    public VersionChoice? Choice => choice;

    public HeldBundles Held => held;

    /// <summary>Why an index or a bundle was not taken, or a version that was taken cannot be used here.</summary>
    public IReadOnlyList<string> Refusals
    {
        get
        {
            if (choice is not { } made || Region is not { } region)
            {
                return [];
            }

            var taken = held;
            var distrust = taken.IsTrustedBy(region)
                ? null
                : $"The bundles that this desk holds came under {taken.Key}, which the profile no longer lists.";
            return [.. taken.Refusals.Concat(made.Refusals).Append(distrust).Append(diskTrouble).OfType<string>()];
        }
    }

    /// <summary>Reads the files as they are now. Use it from one thread only.</summary>
    /// <returns>Null for an office that takes no bundles.</returns>
    /// <exception cref="InputException">The office's own files cannot be read.</exception>
    public PolicyLoadResult? Look()
    {
        if (openFiles?.Invoke() is not { } own)
        {
            return null;
        }

        office = own.Office;
        choice = chooser.Choose(own);
        held = choice is null ? HeldBundles.None : store.Read();
        return choice?.Result;
    }

    /// <summary>Tries the region once. The next look takes up what came.</summary>
    /// <param name="source">An address or a folder to try in place of the profile's.</param>
    public void Pull(CancellationToken stop, string? source = null)
    {
        if (office is not { Region: { Sources.Count: > 0 } region } own)
        {
            return;
        }

        try
        {
            held = BundlePull.Run(client, store, own, source is null ? region.Sources : [source], clock.GetUtcNow(), stop);
            diskTrouble = null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InputException)
        {
            diskTrouble = $"What the region sends cannot be kept in the desk's folder. {failure.Message}";
        }
    }
}
