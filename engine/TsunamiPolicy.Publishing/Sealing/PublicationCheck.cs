using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Publishing.Sealing;

/// <summary>What a version must pass before it is sealed.</summary>
internal static class PublicationCheck
{
    /// <summary>From check, its examples, the geography and the profiles of its offices. Any error bars it.</summary>
    /// <exception cref="InputException">A profile is broken.</exception>
    public static IReadOnlyList<Diagnostic> Faults(PolicyCheck check, Library library) =>
    [
        .. check.Findings.Select(finding => finding.InFull),
        .. check.Proof is { Policy: var policy } ? OfficeFaults(library, policy, check).Concat(ExampleRun.Of(policy).Diagnostics) : [],
        .. SlipsInOfficeFiles(library, check.Proof?.Policy),
    ];

    private static IEnumerable<Diagnostic> SlipsInOfficeFiles(Library library, Policy? policy)
    {
        var geography = new GeographyCheck(library);
        var offices = library.Offices.LoadKnown(policy?.Offices ?? []);
        List<Name> ids = [.. library.Policies.Versions.Append(policy?.Version).OfType<PolicyVersion>().Select(version => version.Id)];
        var unknownPolicies = offices.Select(office => ProfileErrors.UnknownPolicy(office, ids)).OfType<Diagnostic>();
        return geography.OfFiles().Concat(offices.SelectMany(geography.Of)).Concat(unknownPolicies);
    }

    // A script that an office's transmitter lacks is the policy's fault. A choice that it no longer allows is the office's to mend.
    private static IEnumerable<Diagnostic> OfficeFaults(Library library, Policy policy, PolicyCheck check) =>
        from office in library.Offices.LoadKnown(policy.Offices)
        from finding in check.Against(office)
        select finding.Rules.Count > 0 ? finding.Diagnostic : finding.Diagnostic with { Severity = Severity.Warning };
}
