using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>One try at the region's addresses and folders. It keeps what verifies, and decides nothing about what the desk runs.</summary>
internal sealed class BundlePull
{
    private readonly RegionClient client;
    private readonly BundleStore store;
    private readonly Office office;
    private readonly RegionSettings region;
    private readonly CancellationToken stop;
    private readonly List<string> refusals = [];
    private readonly List<string> troubles = [];
    private HeldBundles held = HeldBundles.None;

    private BundlePull(RegionClient client, BundleStore store, Office office, CancellationToken stop)
    {
        (this.client, this.store, this.office, this.stop) = (client, store, office, stop);
        region = office.Region!;
    }

    /// <param name="office">One that has a region.</param>
    /// <exception cref="IOException">The desk's folder cannot be written.</exception>
    public static HeldBundles Run(
        RegionClient client, BundleStore store, Office office, IReadOnlyList<string> sources, DateTimeOffset now, CancellationToken stop)
    {
        var pull = new BundlePull(client, store, office, stop);

        // Fetched before the turn is taken, so that a server which does not answer cannot keep a memory stick waiting.
        var indexes = sources.Select(pull.TryToFetchIndex).OfType<FetchedIndex>().ToList();
        using var turn = store.TakeTurn();
        pull.held = store.Read();
        foreach (var fetched in indexes)
        {
            pull.TryToTake(fetched);
        }

        // A memory stick is away most of the time, so it is trouble only when no source answers.
        var isCutOff = pull.troubles.Count == sources.Count;
        var held = pull.held with
        {
            Refusals = pull.refusals,
            Trouble = isCutOff ? string.Join(' ', pull.troubles) : null,
            TroubleSince = isCutOff ? pull.held.TroubleSince ?? now : null,
        };
        store.Write(held);
        return held;
    }

    private FetchedIndex? TryToFetchIndex(string source)
    {
        var name = RegionClient.NameOf(source, BundleIndex.FileName);
        try
        {
            var bytes = client.Fetch(region, source, BundleIndex.FileName, BundleIndex.MostBytes, stop)
                ?? throw new RegionUnreachableException($"{name}: there is no such file.");
            return new FetchedIndex(source, name, BundleIndex.Read(name, bytes));
        }
        catch (InputException refusal)
        {
            refusals.Add(refusal.Message);
        }
        catch (RegionUnreachableException failure)
        {
            troubles.Add(failure.Message);
        }

        return null;
    }

    private void TryToTake(FetchedIndex fetched)
    {
        try
        {
            Accept(fetched.Name, fetched.Index);
        }
        catch (InputException refusal)
        {
            refusals.Add(refusal.Message);
            return;
        }

        var wanted = fetched.Index.Bundles.Where(listed => listed.Version.Id == office.Policy && !held.IsWithdrawn(listed.Version));
        foreach (var listed in wanted.OrderByDescending(listed => listed.Version.EffectiveDay()))
        {
            TryToTake(fetched.Source, listed);
        }
    }

    private void Accept(string name, BundleIndex index)
    {
        var known = held.IsTrustedBy(region) ? held : HeldBundles.None;
        var chain = index.RequireTrust(name, region.Keys, known.KeyChanges);
        if (known.Issued is { } latest && index.Issued < latest)
        {
            throw new InputException(
                $"{name}: the index is an old copy. It was issued at {BundleIndex.TextOf(index.Issued)}, "
                + $"and this desk already has that of {BundleIndex.TextOf(latest)}.");
        }

        held = known with
        {
            Key = index.Key,
            Issued = index.Issued,
            KeyChanges = chain.Changes,
            Withdrawals = [.. known.Withdrawals.Concat(index.Withdrawals).DistinctBy(withdrawal => withdrawal.Version)],
        };
    }

    private void TryToTake(string source, ListedBundle listed)
    {
        var file = BundleLayout.FileNameOf(listed.Version);
        var name = RegionClient.NameOf(source, file);
        try
        {
            if (!store.Has(listed))
            {
                var bytes = client.Fetch(region, source, file, BundleLayout.MostBytes, stop)
                    ?? throw new InputException($"{name}: the index lists this bundle, and there is no such file.");
                BundleReader.Read(name, bytes, listed);
                store.Keep(listed, bytes);
            }

            var others = held.Bundles.Where(other => other.Version != listed.Version);
            held = held with { Bundles = [.. others.Append(listed).OrderBy(each => each.Version.EffectiveDay())] };
        }
        catch (Exception refusal) when (refusal is InputException or RegionUnreachableException)
        {
            refusals.Add(refusal.Message);
        }
    }

    private sealed record FetchedIndex(string Source, string Name, BundleIndex Index);
}
