using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>Checks each delivered version against the office's own files, and picks the latest in force. Not thread-safe.</summary>
internal sealed class VersionChooser(BundleStore store, TimeProvider clock)
{
    private Dictionary<string, PolicyLoadResult> results = [];
    private Dictionary<string, PolicyLoadResult> earlierResults = [];
    private string? chosenState;
    private VersionChoice? chosen;

    /// <summary>The same choice, until a file or the day changes. Null for an office that takes no bundles.</summary>
    /// <exception cref="InputException">The office's own files cannot be read.</exception>
    public VersionChoice? Choose(OfficeFiles own)
    {
        if (own.Office.Region is not { Sources.Count: > 0 } region)
        {
            return null;
        }

        var now = clock.GetUtcNow();
        var stored = store.Read();
        var held = stored.IsTrustedBy(region) ? stored : HeldBundles.None;
        string[] parts =
        [
            $"{now.UtcDateTime:yyyy-MM-dd} {DigestOf(own)}",
            .. held.Bundles.Select(store.StampOf),
            .. NextReviewerKeys(own.Office, held),
            .. held.Withdrawals.Select(withdrawal => $"{withdrawal.Version}"),
        ];
        var state = string.Join('\n', parts);
        if (state != chosenState)
        {
            (earlierResults, results) = (results, []);
            chosen = Choose(own, held, now);
            chosenState = state;
        }

        return chosen;
    }

    private static string DigestOf(OfficeFiles own)
    {
        try
        {
            // The profile as it is written too, since mending can hide an edit.
            var profile = own.Library.Offices.PathOf(own.Office.Id) is { } path ? own.Library.PolicyFiles.Read(path)?.Text : null;
            return PolicySnapshot.Of(own.Library, own.Office).Digest + profile;
        }
        catch (InputException unreadable)
        {
            return unreadable.Message;
        }
    }

    // A workbench signs approvals with the region's key, so a change of that key must not void the next approval.
    private static List<string> NextReviewerKeys(Office office, HeldBundles held)
    {
        var listed = office.Approval.IsRequired ? office.Approval.Keys : [];
        var chain = new KeyChain(listed.Select(KeyId.TryParse).OfType<KeyId>(), held.KeyChanges);
        return [.. chain.Changes.Select(change => $"{change.To}")];
    }

    private static PolicyVersion? OwnVersion(OfficeFiles own, HeldBundles held, DateTimeOffset now) => own.Library.Policies.Versions
        .Where(version => version.Id == own.Office.Policy && version.HasBegun(now))
        .LastOrDefault(version => !held.IsWithdrawn(version) && !own.Library.Policies.IsWithdrawn(version));

    private VersionChoice Choose(OfficeFiles own, HeldBundles held, DateTimeOffset now)
    {
        var ownVersion = OwnVersion(own, held, now);
        var delivered = held.Bundles.Where(listed => listed.Version.Id == own.Office.Policy && !held.IsWithdrawn(listed.Version)).ToList();
        var ownDay = ownVersion?.EffectiveDay() ?? DateOnly.MinValue;
        var due = delivered.FindAll(listed => listed.Version.HasBegun(now) && listed.Version.EffectiveDay() >= ownDay);
        if (ownVersion is null && due.Count == 0)
        {
            // As with a folder, a policy's first version serves before its date too.
            due = [.. delivered.Take(1)];
        }

        var tried = TryUntilOnePasses(own, held, due);
        var passedOver = tried.SelectMany(choice => choice.Refusals).ToList();
        var choice = tried.Find(each => each.Result.Active is not null) ?? Fallback(own, ownVersion, tried, now);
        var coming = delivered.Except(due).Where(listed => !listed.Version.HasBegun(now))
            .Select(listed => Try(own, held, listed))
            .ToList();
        return choice with
        {
            Result = choice.Result with { Withdrawn = [.. held.Withdrawals.Select(each => each.Version)], PassedOver = passedOver },
            Coming = [.. coming.Select(each => each.Result.Active).OfType<ActivePolicy>()],
            Refusals = [.. passedOver, .. coming.SelectMany(each => each.Refusals)],
            Overridden = [.. coming.Prepend(choice).SelectMany(each => each.Overridden).Distinct()],
        };
    }

    private List<VersionChoice> TryUntilOnePasses(OfficeFiles own, HeldBundles held, List<ListedBundle> due)
    {
        List<VersionChoice> tried = [];
        foreach (var listed in due.AsEnumerable().Reverse())
        {
            tried.Add(Try(own, held, listed));
            if (tried[^1].Result.Active is not null)
            {
                break;
            }
        }

        return tried;
    }

    // Where nothing passes, as after a slip in the profile, the latest version is the one to stand in.
    private VersionChoice Fallback(OfficeFiles own, PolicyVersion? ownVersion, List<VersionChoice> tried, DateTimeOffset now)
    {
        PolicyLoadResult result;
        try
        {
            var version = ownVersion ?? own.Library.Policies.Resolve($"{own.Office.Policy}", now);
            result = Check(PolicySnapshot.Of(own.Library.MendOffice(own.Reference)), version);
        }
        catch (InputException refusal)
        {
            result = new PolicyLoadResult(null, refusal.Message);
        }

        if (result.Active is not null || tried is not [var latest, ..])
        {
            return new VersionChoice(result, own.Library);
        }

        return latest with { Result = latest.Result with { FindStandIn = () => latest.Result.FindStandIn() ?? result.FindStandIn() } };
    }

    private VersionChoice Try(OfficeFiles own, HeldBundles held, ListedBundle listed)
    {
        VersionChoice choice;
        try
        {
            var bundle = store.Open(listed);
            var library = bundle.OpenFor(own.Library);
            var files = PolicySnapshot.Of(library.MendOffice(own.Reference)) with
            {
                Bundle = listed.Digest,
                NextReviewerKeys = NextReviewerKeys(own.Office, held),
            };
            var result = Check(files, listed.Version);
            choice = new VersionChoice(result, library) { Overridden = bundle.OverriddenBy(own.Library) };
        }
        catch (InputException refusal)
        {
            choice = new VersionChoice(new PolicyLoadResult(null, refusal.Message), own.Library);
        }

        return choice.Result.Refusal is { } why ? choice with { Refusals = [$"{listed.Version} cannot be used here.\n{why}"] } : choice;
    }

    // Files that have not changed keep their policy, and with it the audio that has been made.
    private PolicyLoadResult Check(PolicySnapshot files, PolicyVersion version)
    {
        var key = $"{version} {files.Digest}";
        results[key] = earlierResults.GetValueOrDefault(key) ?? PolicyWatch.Check(files, version);
        return results[key];
    }
}
