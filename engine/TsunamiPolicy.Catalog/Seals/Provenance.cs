using TsunamiPolicy.Catalog.Shipped;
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

    /// <summary>As published, but the office requires an approval that it lacks. Its number is the end of its code.</summary>
    Unapproved = 5,
}

/// <summary>Exactly which text a policy is, and whether that text was published. It informs, and never stops a plan.</summary>
/// <param name="Seal">Null when there is none, or it cannot be read.</param>
/// <param name="Changes">What differs from what was published.</param>
internal sealed record Provenance(
    PolicyVersion Version, Fingerprint Fingerprint, SealStatus Status, Seal? Seal, IReadOnlyList<string> Changes)
{
    public static DiagnosticCode UnpublishedCode { get; } = new(4201);

    private const int MostChangesNamed = 3;

    /// <summary>Null unless this release has reworded shipped files that the version was sealed with.</summary>
    public Diagnostic? NewerWording { get; init; }

    /// <summary>Null when there is none, or it cannot be opened. It is read only where someone asks.</summary>
    public SourceText? ReviewSource { get; init; }

    public string Sentence => Status switch
    {
        SealStatus.Unapproved => $"This office requires an approval, and {Changes[0]}.",
        SealStatus.Published when Seal!.Signature is { } by => $"{Version} is as published, signed by {by.Signer} with {by.KeyId}.",
        SealStatus.Published => $"{Version} is as published, unsigned.",
        SealStatus.Unpublished => $"{Version} is unpublished: it has no seal.",
        SealStatus.Altered => $"{Version} was altered after it was published: {FirstChanges()}.",
        _ when Seal!.Signature is { } by => $"{Version} is signed with {by.KeyId}, which is not among this office's trusted keys.",
        _ => $"{Version} is unsigned, and this office trusts only the keys that it lists.",
    };

    /// <summary>Null for a policy that is as published.</summary>
    public DiagnosticCode? Code => Status switch
    {
        SealStatus.Published => null,
        SealStatus.Unpublished => UnpublishedCode,
        SealStatus.Altered => new DiagnosticCode(4202),
        SealStatus.Untrusted => new DiagnosticCode(4203),
        SealStatus.Unapproved => new DiagnosticCode(4205),
        _ => throw new InvalidOperationException($"{Status} has no code."),
    };

    /// <param name="trustedKeys">When empty, any intact seal will do.</param>
    public Provenance SeenBy(IReadOnlyList<string> trustedKeys)
    {
        if (Status != SealStatus.Published || trustedKeys.Count == 0)
        {
            return this;
        }

        var isTrusted = trustedKeys.Contains(Seal!.Signature?.KeyId, StringComparer.OrdinalIgnoreCase);
        return isTrusted ? this : this with { Status = SealStatus.Untrusted };
    }

    /// <summary>A version that this release ships is an issued supplement, and needs no approval.</summary>
    public Provenance Under(ApprovalRule rule)
    {
        if (Status != SealStatus.Published || !rule.IsRequired || IsShipped())
        {
            return this;
        }

        try
        {
            var standing = ReviewFile.Read(ReviewSource).StandingOf(Fingerprint, rule.Keys);
            return standing.IsApproved ? this : this with { Status = SealStatus.Unapproved, Changes = [$"{Version} {standing.Predicate}"] };
        }
        catch (InputException damage)
        {
            return this with { Status = SealStatus.Unapproved, Changes = [damage.Message.TrimEnd('.')] };
        }
    }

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

        var provenance = Against(seal, policy.Version, fingerprint);
        return provenance.SeenBy(trustedKeys) with
        {
            NewerWording = Seals.NewerWording.Of(policy, templates),
            ReviewSource = ReviewSourceOf(policy.Version, policies),
        };
    }

    private static Provenance Against(Seal? seal, PolicyVersion version, Fingerprint fingerprint)
    {
        if (seal is null)
        {
            return new Provenance(version, fingerprint, SealStatus.Unpublished, null, []);
        }

        List<string> changes = [];
        if (!seal.IsIntact)
        {
            changes.Add("the seal does not match its signature");
        }

        if (!seal.Policy.Equals($"{version}", StringComparison.OrdinalIgnoreCase))
        {
            changes.Add($"the seal is that of {seal.Policy}");
        }

        changes.AddRange(fingerprint.ChangesSince(seal.Fingerprint));
        var status = changes.Count > 0 ? SealStatus.Altered : SealStatus.Published;
        return new Provenance(version, fingerprint, status, seal, changes);
    }

    private static Seal? ReadSeal(PolicyVersion version, ISourceTree policies) =>
        policies.Read(Seal.PathOf(version)) is { } source ? SealReader.Read(source) : null;

    private static SourceText? ReviewSourceOf(PolicyVersion version, ISourceTree policies)
    {
        try
        {
            return policies.Read(ReviewRecord.PathOf(version));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private bool IsShipped()
    {
        Seal?[] shipped = [ReadSeal(Version, new ShippedTree("policies")), FirstRelease.SealOf(Version)];
        return shipped.Any(seal => seal?.Fingerprint.Value == Fingerprint.Value);
    }

    private string FirstChanges()
    {
        var named = string.Join("; ", Changes.Take(MostChangesNamed));
        return Changes.Count > MostChangesNamed ? $"{named}; and {Changes.Count - MostChangesNamed} more" : named;
    }
}
