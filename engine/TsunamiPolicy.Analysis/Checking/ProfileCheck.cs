using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>All that is known against one office's profile.</summary>
/// <param name="IsRead">False when the profile is broken, so that it was held against no policy.</param>
internal sealed record ProfileCheck(string Name, bool IsRead, IReadOnlyList<ProofFinding> Findings)
{
    public static ProfileCheck Of(Office office, IReadOnlyList<PolicyCheck> policies, GeographyCheck geography)
    {
        var findings = policies.SelectMany(policy => policy.Against(office)).Concat(PolicyCheck.Plain(geography.Of(office)));
        return new ProfileCheck($"{office.Id}", IsRead: true, [.. findings]);
    }

    public static ProfileCheck Broken(string name, IEnumerable<Diagnostic> diagnostics) =>
        new(name, IsRead: false, PolicyCheck.Plain(diagnostics));

    public static ProfileCheck WithoutPolicy(Office office, IEnumerable<PolicyVersion> known) =>
        Broken($"{office.Id}", [ProfileErrors.UnknownPolicy(office, [.. known.Select(version => version.Id)])!]);
}
