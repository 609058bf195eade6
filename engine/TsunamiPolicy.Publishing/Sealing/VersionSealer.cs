using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Sealing;

/// <param name="OpenKey">Called only once the version has passed, since it may create the key.</param>
internal sealed record Signer(string Name, Func<SigningKey> OpenKey);

internal sealed record SealedVersion(Seal Seal, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>Says that its review was not finished. Otherwise null.</summary>
    public string? Caution { get; init; }
}

/// <summary>The only maker of seals, for the command and the workbench alike.</summary>
internal sealed class VersionSealer(TimeProvider clock)
{
    /// <param name="check">Of a policy that compiles.</param>
    /// <param name="sealPath">Where its seal is kept. One that is already there is honoured.</param>
    /// <exception cref="InputException">It fails its checks, or was published with other content.</exception>
    public SealedVersion Make(PolicyCheck check, Library library, string sealPath, Signer? signer)
    {
        var diagnostics = PublicationCheck.Faults(check, library);
        if (diagnostics.Any(diagnostic => diagnostic.IsError))
        {
            throw new InputException($"{string.Join('\n', diagnostics)}\n{check.Name} was not published, since it fails check or test.");
        }

        var seal = Seal.Of(check.Proof!.Policy, check.Templates!, clock.GetUtcNow());
        var earlier = FolderTree.TryReadFile(sealPath) is { } stored ? SealReader.Read(stored) : null;
        if (earlier is not null && seal.Fingerprint.ChangesSince(earlier.Fingerprint) is [_, ..] changes)
        {
            throw new InputException(
                $"{sealPath}: {check.Name} is already published, and since then {Words.List(changes, "and")}.\n"
                + "  help: a version never changes. Publish the edit under a new effective date.");
        }

        if (signer is not null)
        {
            var dated = seal with { Published = earlier?.Published ?? seal.Published };
            return new SealedVersion(dated.SignedBy(signer.Name, signer.OpenKey()), diagnostics);
        }

        return new SealedVersion(earlier is { IsIntact: true } ? earlier : seal, diagnostics);
    }
}
