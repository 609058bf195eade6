using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

internal sealed record CheckResult(IReadOnlyList<PolicyCheck> Policies, IReadOnlyList<ProfileCheck> Profiles, SpeechCheck Speech)
{
    /// <summary>Each once, though a file that several policies share is read for each.</summary>
    public IEnumerable<ProofFinding> Findings =>
        Policies.SelectMany(check => check.Findings).Concat(Profiles.SelectMany(check => check.Findings)).Concat(Speech.Findings)
            .DistinctBy(finding => $"{finding.Diagnostic}");

    /// <summary>The errors that kept a file from being checked at all.</summary>
    public IEnumerable<Diagnostic> Refusals => Policies.Where(check => check.Proof is null).SelectMany(check => check.Findings)
        .Concat(Profiles.Where(check => !check.IsRead).SelectMany(check => check.Findings))
        .Select(finding => finding.Diagnostic)
        .DistinctBy(diagnostic => $"{diagnostic}");
}
