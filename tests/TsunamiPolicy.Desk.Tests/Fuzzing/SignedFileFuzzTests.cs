using System.IO.Compression;
using System.Text;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Bundles;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>Damage that is let through, such as the date of a zip entry, must leave all that was signed as it was.</summary>
internal sealed class SignedFileFuzzTests
{
    private const string Name = "signed";
    private const string PolicyPath = "wr/2030-03-01.policy";
    private const string SealPath = "wr/2030-03-01.seal";

    private static readonly DateTimeOffset Time = new(2030, 3, 1, 9, 0, 0, TimeSpan.Zero);
    private static readonly Withdrawal Withdrawn = new(DatedVersions.TryParse("wr@2030-03-01")!, Time, "The harbor has no bell");
    private static readonly SigningKey Key = new(new SourceText("key", SigningKey.Generate()));
    private static readonly Dictionary<string, string> Files = new() { [PolicyPath] = "policy wr\n", [SealPath] = "format: 2\n" };
    private static readonly string Contents = SignedLines.Write(BundleLayout.ContentsKind, ListOfFiles(), Sign);
    private static readonly byte[] Packed = Zip(Files, Contents);
    private static readonly KeyId KeyId = KeyId.TryParse(Sign("").KeyId)!;
    private static readonly string Index = WriteIndex();
    private static readonly Seal Sealed = MakeSeal();
    private static readonly ReviewRecord Reviewed = MakeReview();

    [Test]
    public void A_damaged_bundle_or_index_never_verifies_with_other_contents() =>
        Fuzzer.Run(600, ZipBytes, ListOfContents, PackedFile, IndexText, IndexSignedAgain);

    [Test]
    public void A_damaged_seal_or_record_is_refused_or_vouches_for_nothing_new() => Fuzzer.Run(450, SealText, ReviewText, WithdrawnText);

    private static bool ZipBytes(Mutator mutator)
    {
        var bytes = mutator.Garble(Packed);
        var listed = Refusals.ReadOrRefuse(Name, () => BundleReader.Read(Name, bytes, ListedBundle.Of(Withdrawn.Version, Packed)));
        Fuzzer.Require(listed is null || bytes.SequenceEqual(Packed), "other bytes pass for those that the index lists");
        return Verifies(bytes);
    }

    private static bool ListOfContents(Mutator mutator) => Verifies(Zip(Files, mutator.Edit(Contents)));

    private static bool PackedFile(Mutator mutator)
    {
        var files = new Dictionary<string, string>(Files);
        files.Remove(PolicyPath);
        var path = mutator.OneOf([PolicyPath, mutator.Edit(PolicyPath)]);
        var text = mutator.OneOf([Files[PolicyPath], mutator.Edit(Files[PolicyPath])]);
        files[path[..Math.Min(path.Length, 1000)]] = text;
        return Verifies(Zip(files, Contents));
    }

    private static bool IndexText(Mutator mutator)
    {
        var index = Refusals.ReadOrRefuse(Name, () => BundleIndex.Read(Name, mutator.Damage(Index)));
        if (index?.Key != KeyId)
        {
            return false;
        }

        Fuzzer.Require(Unsigned(index.Write(Sign)) == Unsigned(Index), "an altered index verifies");
        return true;
    }

    // Only a sound signature lets the lines themselves be read.
    private static bool IndexSignedAgain(Mutator mutator)
    {
        var statement = mutator.Damage(Name, Unsigned(Index)).Text;
        var signature = Sign(statement);
        var bytes = Encoding.UTF8.GetBytes($"{statement}key: {signature.PublicKey}\nsignature: {signature.Value}\n");
        return Refusals.ReadOrRefuse(Name, () => BundleIndex.Read(Name, bytes).RequireTrust(Name, [KeyId], [])) is not null;
    }

    private static bool SealText(Mutator mutator)
    {
        var seal = Refusals.ReadOrRefuse(Name, () => SealReader.Read(mutator.Damage(Name, Sealed.Write())));
        if (seal is not { IsIntact: true } || seal.Signature?.KeyId != $"{KeyId}")
        {
            return false;
        }

        var isSame = (seal.Policy, seal.Published, seal.Signature.Signer) == (Sealed.Policy, Time, Sealed.Signature!.Signer);
        Fuzzer.Require(isSame && seal.Fingerprint.Value == Sealed.Fingerprint.Value, "an altered seal verifies");
        Fuzzer.Require(seal.Copies.All(copy => Sealed.Copies[copy.Key].Text.Trim() == copy.Value.Text.Trim()), "an altered copy verifies");
        return true;
    }

    private static bool ReviewText(Mutator mutator)
    {
        var record = Refusals.ReadOrRefuse(Name, () => ReviewFile.Read(mutator.Damage(Name, ReviewFile.Write(Reviewed))));
        if (record is null)
        {
            return false;
        }

        var statements = Reviewed.Steps.Select(step => step.Statement).Take(record.Steps.Count);
        Fuzzer.Require(record.Steps.Select(step => step.Statement).SequenceEqual(statements), "an altered step verifies");
        return true;
    }

    private static bool WithdrawnText(Mutator mutator)
    {
        var source = mutator.Damage("wr/2030-03-01.withdrawn", $"format: 1\nwithdrawn: {Withdrawn}\n");
        var library = new Library(new MemoryTree { [PolicyPath] = "", [source.Name] = source.Text }, new MemoryTree());
        var withdrawals = Refusals.ReadOrRefuse(source.Name, () => WithdrawalFile.AllIn(library));
        Fuzzer.Require(library.Policies.IsWithdrawn(Withdrawn.Version), "damage brings a version back");
        Fuzzer.Require(withdrawals?.All(each => Withdrawal.TryParse($"{each}") == each) != false, "an index could not carry it");
        return withdrawals is not null;
    }

    private static bool Verifies(byte[] bytes)
    {
        var bundle = Refusals.ReadOrRefuse(Name, () => BundleReader.Read(Name, bytes));
        if (bundle?.Key != KeyId)
        {
            return false;
        }

        var isSame = bundle.Files.Count == Files.Count && Files.All(file => bundle.Files[file.Key].Text == file.Value);
        Fuzzer.Require(isSame && bundle.Version == Withdrawn.Version, "an altered bundle verifies");
        return true;
    }

    private static Signature Sign(string statement) => Key.Sign("", statement);

    private static string Unsigned(string text) => text[..(text.IndexOf("\nkey: ", StringComparison.Ordinal) + 1)];

    private static IEnumerable<(string Name, string Value)> ListOfFiles() => Files
        .Select(file => ("file", $"{ListedBundle.DigestOf(Encoding.UTF8.GetBytes(file.Value))}  {BundleLayout.Root}{file.Key}"))
        .Prepend(("policy", $"{Withdrawn.Version}"));

    private static byte[] Zip(Dictionary<string, string> files, string contents)
    {
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create))
        {
            var entries = files.Select(file => (BundleLayout.Root + file.Key, file.Value)).Append((BundleLayout.ContentsName, contents));
            foreach (var (name, text) in entries)
            {
                using var stream = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return zip.ToArray();
    }

    private static string WriteIndex()
    {
        var earlierKey = new SigningKey(new SourceText("key", SigningKey.Generate()));
        var index = new BundleIndex(Time, KeyId)
        {
            Bundles = [ListedBundle.Of(Withdrawn.Version, Packed)],
            Withdrawals = [Withdrawn],
            Handovers = [KeyHandover.Of(KeyId, statement => earlierKey.Sign("", statement))],
        };
        return index.Write(Sign);
    }

    private static Seal MakeSeal()
    {
        var copy = new SourceText("templates/common/en/action.sbn", "Move inland.\nStay there.\n");
        var fingerprint = new Fingerprint(new Dictionary<string, string> { [copy.Name] = Fingerprint.Digest(copy.Text) });
        var seal = new Seal($"{Withdrawn.Version}", Time, fingerprint, null)
        {
            Copies = new Dictionary<string, SourceText> { [copy.Name] = copy },
        };
        return seal.SignedBy("focal point", Key);
    }

    private static ReviewRecord MakeReview()
    {
        var submission = new ReviewStep(ReviewAction.Submitted, "focal point", Time, Sealed.Policy, Sealed.Fingerprint.Value, "A bell");
        return ReviewRecord.Empty.With(submission, null).With(submission with { Action = ReviewAction.Approved, By = "reviewer" }, Key);
    }
}
