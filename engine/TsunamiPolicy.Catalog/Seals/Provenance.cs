using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

internal enum SealStatus
{
    Published,
    Unpublished,

    /// <summary>A file, or the seal itself, has changed since it was published.</summary>
    Altered,

    /// <summary>As published, but the office lists the keys that it trusts, and none of them signed.</summary>
    Untrusted,
}

/// <summary>Exactly which text a policy is, and whether that text was published. It informs, and never stops a plan.</summary>
/// <param name="Seal">Null when there is none, or it cannot be read.</param>
/// <param name="Changes">What differs from what was published.</param>
internal sealed record Provenance(
    PolicyVersion Version, Fingerprint Fingerprint, SealStatus Status, Seal? Seal, IReadOnlyList<string> Changes)
{
    private const int MostChangesNamed = 3;

    /// <summary>Null unless this release has reworded shipped files that the version was sealed with.</summary>
    public Diagnostic? NewerWording { get; init; }

    public string Sentence => Status switch
    {
        SealStatus.Published =>
            $"{Version} is as published{(Seal!.Signature is { } by ? $", signed by {by.Signer} with {by.KeyId}" : ", unsigned")}.",
        SealStatus.Unpublished => $"{Version} is unpublished: it has no seal.",
        SealStatus.Altered => $"{Version} was altered after it was published: {string.Join("; ", Changes.Take(MostChangesNamed))}"
            + $"{(Changes.Count > MostChangesNamed ? $"; and {Changes.Count - MostChangesNamed} more" : "")}.",
        _ => Seal!.Signature is { } by
            ? $"{Version} is signed with {by.KeyId}, which is not among this office's trusted keys."
            : $"{Version} is unsigned, and this office trusts only the keys that it lists.",
    };

    /// <summary>Null for a policy that is as published.</summary>
    public DiagnosticCode? Code => Status == SealStatus.Published ? null : new DiagnosticCode(4200 + (int)Status);

    /// <param name="trustedKeys">When empty, any intact seal will do.</param>
    public Provenance SeenBy(IReadOnlyList<string> trustedKeys) =>
        Status == SealStatus.Published && trustedKeys.Count > 0
            && !trustedKeys.Contains(Seal!.Signature?.KeyId, StringComparer.OrdinalIgnoreCase)
            ? this with { Status = SealStatus.Untrusted }
            : this;

    public static Provenance Of(Policy policy, TemplateSet templates, ISourceTree policies, IReadOnlyList<string> trustedKeys)
    {
        var fingerprint = Fingerprint.Of(policy, templates);
        Seal? seal;
        try
        {
            seal = (policy.Published as PublishedFiles)?.Seal ?? ReadSeal(policy.Version, policies);
        }
        catch (InputException damage)
        {
            return new Provenance(policy.Version, fingerprint, SealStatus.Altered, null, [damage.Message.TrimEnd('.')]);
        }

        List<string> changes = seal is null ? [] : [.. fingerprint.ChangesSince(seal.Fingerprint)];
        if (seal is not null && !seal.Policy.Equals($"{policy.Version}", StringComparison.OrdinalIgnoreCase))
        {
            changes.Insert(0, $"the seal is that of {seal.Policy}");
        }

        if (seal is { IsIntact: false })
        {
            changes.Insert(0, "the seal does not match its signature");
        }

        var status = seal is null ? SealStatus.Unpublished : changes.Count > 0 ? SealStatus.Altered : SealStatus.Published;
        var provenance = new Provenance(policy.Version, fingerprint, status, seal, changes);
        return provenance.SeenBy(trustedKeys) with { NewerWording = Seals.NewerWording.Of(policy, templates) };
    }

    private static Seal? ReadSeal(PolicyVersion version, ISourceTree policies) =>
        policies.Read(Seal.PathOf(version)) is { } source ? SealReader.Read(source) : null;
}
