namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The version in force, and each one to come, passes its proof.</summary>
internal sealed class PolicyFileCheck : IDoctorCheck
{
    public string Name => "policy";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.Files.Policies.Count == 0)
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        List<DoctorFinding> findings = [];
        foreach (var policy in setup.Files.Policies)
        {
            if (policy.Passed)
            {
                findings.Add(DoctorFinding.Ok($"{policy.Name} and its templates pass their checks."));
            }

            findings.AddRange(policy.Findings.Select(finding => DoctorFinding.Of(finding.InFull)));
        }

        if (setup.Refusal is { } refusal && !IsReportedElsewhere(setup))
        {
            var cause = refusal.Split('\n')[0];
            findings.Add(DoctorFinding.Fault($"The desk would refuse these files. {cause}", "Correct that file, or remove it."));
        }

        return findings;
    }

    // The desk reads every file in the folders, so it can refuse one that no other check opens.
    private static bool IsReportedElsewhere(OfficeSetup setup)
    {
        var hasSlip = setup.Files.Profiles.SelectMany(profile => profile.Findings).Any(finding => finding.Diagnostic.IsError);
        var failsProof = setup.Files.Policies.Any(policy => !policy.Passed);
        return hasSlip || failsProof || SealCheck.Explains(setup.Refusal!);
    }
}
