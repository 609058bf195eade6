using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Runtime;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>What a version must pass before it is sealed.</summary>
internal static class Publication
{
    /// <summary>From check, from the profiles of its offices and from its examples. Any error bars it.</summary>
    /// <exception cref="InputException">A profile is broken.</exception>
    public static IReadOnlyList<Diagnostic> Faults(PolicyCheck check, Library library) =>
    [
        .. check.Flaws.Select(flaw => flaw.InFull),
        .. check.Proof is { Policy: var policy } ? OfficeFaults(library, policy, check).Concat(ExampleRun.Of(policy).Diagnostics) : [],
    ];

    // A script that an office's transmitter lacks is the policy's fault. A choice that it no longer allows is the office's to mend.
    private static IEnumerable<Diagnostic> OfficeFaults(Library library, Policy policy, PolicyCheck check) =>
        from office in library.Offices.LoadKnown(policy.Offices)
        from flaw in check.Against(office)
        select flaw.Rules.Count > 0 ? flaw.Diagnostic : flaw.Diagnostic with { Severity = Severity.Warning };
}
