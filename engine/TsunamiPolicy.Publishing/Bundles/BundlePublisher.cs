using System.Text;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>The only writer of bundles and indexes, for the command and the workbench alike. Safe to use from several processes.</summary>
internal sealed class BundlePublisher(TimeProvider clock)
{
    public const int LongestReason = 300;

    /// <summary>Writes each version's bundle, and then the index that lists them.</summary>
    /// <exception cref="InputException">A version cannot be bundled, or the folder is another key's.</exception>
    public BundleIndex Write(Library library, IReadOnlyList<PolicyVersion> versions, BundleTarget target)
    {
        var key = target.OpenKey();
        var packed = versions.Distinct().ToDictionary(RequireDated, version => BundlePacker.Pack(library, version, key));
        using var turn = FolderLock.Take(target.Folder);
        var index = Continue(library, target, key);
        foreach (var (version, bytes) in packed)
        {
            RefuseToReplace(index, target, version, bytes);
        }

        foreach (var (version, bytes) in packed)
        {
            new WritableFolder(target.Folder).Write(BundleLayout.FileNameOf(version), bytes, overwrite: true);
        }

        var others = index.Bundles.Where(listed => !packed.ContainsKey(listed.Version));
        return Issue(index with { Bundles = [.. others, .. packed.Select(each => ListedBundle.Of(each.Key, each.Value))] }, target, key);
    }

    /// <summary>The same, with a refusal that says that the publication itself stands.</summary>
    /// <exception cref="InputException">The bundle was not written.</exception>
    public BundleIndex WriteJustPublished(Library library, PolicyVersion version, BundleTarget target)
    {
        try
        {
            return Write(library, [version], target);
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{version} is published, but its bundle was not written, so no office has it yet.\n{failure.Message}\n"
                + "Once that is mended, run 'tsupol bundle write', or send it from the workbench's Delivery page.");
        }
    }

    /// <param name="policies">The region's own folder, which records it too.</param>
    /// <exception cref="InputException">There is no reason or no version to return to, or the folder is another key's.</exception>
    public BundleIndex Withdraw(Library library, string policies, PolicyVersion version, string reason, string? person, BundleTarget target)
    {
        var line = Tidy(reason);
        if (line.Length is 0 or > LongestReason)
        {
            throw new InputException($"Give the reason, in up to {LongestReason} characters. Every office sees it.");
        }

        if (VersionBefore(library, RequireDated(version)) is null)
        {
            throw new InputException($"{version} was not withdrawn, since there is no version before it. Publish a later one instead.");
        }

        var key = target.OpenKey();
        if (target.ReadIndex() is null)
        {
            throw new InputException($"{target.IndexPath}: there is no such file. Give the folder to which the bundles were written.");
        }

        using var turn = FolderLock.Take(target.Folder);
        var index = Continue(library, target, key);
        var signed = string.IsNullOrWhiteSpace(person) ? line : Tidy($"{line} ({person})");
        index = WithWithdrawals(index, [new Withdrawal(version, clock.GetUtcNow(), signed)]);
        WithdrawalFile.Write(new WritableFolder(policies), index.Withdrawals.First(withdrawal => withdrawal.Version == version));
        return Issue(index, target, key);
    }

    /// <summary>The version to which offices return when this one is withdrawn. Null when there is none.</summary>
    public static PolicyVersion? VersionBefore(Library library, PolicyVersion version) => library.Policies.Versions
        .Where(other => other.Id == version.Id && other.EffectiveDay() < version.EffectiveDay())
        .LastOrDefault(other => !library.Policies.IsWithdrawn(other));

    /// <summary>Signs the index with the target's key from now on.</summary>
    /// <param name="oldKeyFile">Vouches for the new key. Null when it is lost, and each office must then list the new key itself.</param>
    /// <exception cref="InputException">The index is not the old key's, or the new key has been used before.</exception>
    public BundleIndex ChangeKey(string? oldKeyFile, BundleTarget target)
    {
        var next = target.OpenKey();
        var old = oldKeyFile is null ? null : BundleKey.Read(oldKeyFile);
        if (target.ReadIndex() is null)
        {
            throw new InputException($"{target.IndexPath}: there is no such file, so there is no key to change.");
        }

        using var turn = FolderLock.Take(target.Folder);
        var index = target.ReadIndex()!;
        if (index.Key == next.Id || index.Handovers.Any(handover => handover.Change.From == next.Id))
        {
            throw new InputException($"{target.KeyFile}: this key signs the index now, or did before. Make a new one.");
        }

        if (old is not null)
        {
            RequireKey(index, target with { KeyFile = oldKeyFile! }, old);
            index = index with { Handovers = [.. index.Handovers, KeyHandover.Of(next.Id, old.Sign)] };
        }

        return Issue(index with { Key = next.Id }, target, next);
    }

    // As a reader will tidy it, or the signature would not hold.
    private static string Tidy(string text) => Words.OneLine(TextDecoder.Decode(Encoding.UTF8.GetBytes(text))).Trim();

    private static PolicyVersion RequireDated(PolicyVersion version) => DatedVersions.TryParse($"{version}")
        ?? throw new InputException($"{version} has no effective date. It travels in the bundle of each version that includes it.");

    // Whoever can write to the folder could otherwise have a list of their own signed.
    private static void RequireKey(BundleIndex index, BundleTarget target, BundleKey key)
    {
        if (index.Key != key.Id)
        {
            throw new InputException(
                $"{target.IndexPath}: the index is signed with {index.Key}, and {target.KeyFile} is {key.Id}.\n"
                + "  help: give the key that signed it, or change keys with 'tsupol bundle change-key'");
        }
    }

    private static BundleIndex Continue(Library library, BundleTarget target, BundleKey key)
    {
        var index = target.ReadIndex() ?? new BundleIndex(DateTimeOffset.MinValue, key.Id);
        RequireKey(index, target, key);
        return WithWithdrawals(index, WithdrawalFile.AllIn(library));
    }

    private static BundleIndex WithWithdrawals(BundleIndex index, IEnumerable<Withdrawal> more)
    {
        var withdrawals = index.Withdrawals.Concat(more).DistinctBy(withdrawal => withdrawal.Version).ToList();
        var standing = index.Bundles.ExceptBy(withdrawals.Select(withdrawal => withdrawal.Version), listed => listed.Version);
        return index with { Bundles = [.. standing], Withdrawals = withdrawals };
    }

    // A bundle may be written again to mend a damaged file, or to carry a newer signature, but not to change what offices do.
    private static void RefuseToReplace(BundleIndex index, BundleTarget target, PolicyVersion version, byte[] bytes)
    {
        if (index.Withdrawals.Any(withdrawal => withdrawal.Version == version))
        {
            throw new InputException($"{version} was withdrawn, and cannot be sent again. Publish a version with another date.");
        }

        var path = Path.Combine(target.Folder, BundleLayout.FileNameOf(version));
        var listed = index.Bundles.FirstOrDefault(each => each.Version == version);
        if (listed is null || TryRead(path, listed) is not { } earlier)
        {
            return;
        }

        if (FingerprintOf(BundleReader.Read(path, bytes)).ChangesSince(FingerprintOf(earlier)) is [_, ..] changes)
        {
            throw new InputException(
                $"{path}: {version} has already been sent, and since then {Words.List(changes, "and")}.\n"
                + "  help: what has been sent never changes. Send the edit with a new version");
        }
    }

    private static Fingerprint FingerprintOf(Bundle bundle)
    {
        var files = new Dictionary<string, string>(SealReader.Read(bundle.Files[Seal.PathOf(bundle.Version)]).Fingerprint.Files);
        foreach (var (path, source) in bundle.Files.Where(file => BundleLayout.IsShared(file.Key)))
        {
            files[Fingerprint.PolicyPrefix + path] = Fingerprint.Digest(source.Text);
        }

        return new Fingerprint(files);
    }

    private static Bundle? TryRead(string path, ListedBundle listed)
    {
        try
        {
            return BundleReader.Read(path, LimitedFile.Read(path, BundleLayout.MostBytes), listed);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private BundleIndex Issue(BundleIndex index, BundleTarget target, BundleKey key)
    {
        // Later than the last, even if this clock has been set back.
        var now = DateTimeOffset.FromUnixTimeSeconds(clock.GetUtcNow().ToUnixTimeSeconds());
        var issued = index with { Issued = now > index.Issued ? now : index.Issued.AddSeconds(1) };
        new WritableFolder(target.Folder).Write(BundleIndex.FileName, issued.Write(key.Sign), overwrite: true);
        return issued;
    }
}
