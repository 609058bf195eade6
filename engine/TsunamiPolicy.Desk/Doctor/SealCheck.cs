using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The version in force, and each one to come, is as it was published by someone whom the office trusts.</summary>
internal sealed class SealCheck(SealVerifier verifier) : IDoctorCheck
{
    public string Name => "seal";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        var versions = setup.Files.Policies.Where(policy => policy.Proof is not null).Select(policy => policy.Name).ToList();
        if (setup.Office is not { } office || versions.Count == 0)
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        return verifier.Verify(setup.Library, versions, office).Select(provenance => Judge(provenance, office));
    }

    /// <summary>Whether the desk's refusal is for a seal, whose codes run from TP4201.</summary>
    public static bool Explains(string refusal) => refusal.StartsWith("TP420", StringComparison.Ordinal);

    private static DoctorFinding Judge(Provenance provenance, Office office)
    {
        var message = $"{provenance.Code}: {provenance.Sentence}";
        return provenance.Status switch
        {
            SealStatus.Published => DoctorFinding.Ok(provenance.Sentence),
            SealStatus.Unapproved => DoctorFinding.Fault(message, "Ask your focal point for the version with its approved review record."),
            SealStatus.Unpublished when office is { TrustedKeys: [], Approval.IsRequired: false } =>
                DoctorFinding.Warning(message, "Publish it with tsupol publish, so that a later edit is noticed."),
            SealStatus.Unpublished =>
                DoctorFinding.Fault(message, "Ask your focal point to publish it, with the signature and approval that you require."),
            SealStatus.Altered =>
                DoctorFinding.Fault(message, "Put back the published files. To keep the change, publish it as a new version."),
            SealStatus.Untrusted =>
                DoctorFinding.Fault(message, "Ask your focal point for a signed version, and check the profile's trusted-keys."),
            _ => throw new InvalidOperationException($"{provenance.Status} has no finding."),
        };
    }
}
