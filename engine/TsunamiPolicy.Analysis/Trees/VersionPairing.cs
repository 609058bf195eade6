using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;

namespace TsunamiPolicy.Analysis.Trees;

/// <summary>Chooses which versions of two whole trees to compare: for each effective date, the two that would be in force on it.</summary>
internal static class VersionPairing
{
    /// <param name="wanted">Null for every policy.</param>
    /// <param name="withEditedProfile">Policies that are compared even where their own files are the same.</param>
    /// <exception cref="InputException">A version has errors.</exception>
    public static IEnumerable<(Policy Before, Policy After)> Of(
        Library before, Library after, IReadOnlyList<Name>? wanted, IReadOnlyList<Name> withEditedProfile)
    {
        var isAnyEdited = DifferingFiles.In(before.PolicyFiles, after.PolicyFiles, ".policy", ".withdrawn", Seal.Extension).Count > 0
            || DifferingFiles.In(before.TemplateFiles, after.TemplateFiles, TemplateSet.Extension, ".yaml").Count > 0;
        var dated = before.Policies.Versions.Union(after.Policies.Versions)
            .Where(version => PolicyCatalog.DateOf(version.Edition) is not null && wanted?.Contains(version.Id) != false)
            .Where(version => isAnyEdited || withEditedProfile.Contains(version.Id))
            .OrderBy(version => version.Id).ThenBy(version => version.Edition, StringComparer.Ordinal);
        foreach (var (earlier, later) in dated.Select(version => (InForce(before, version), InForce(after, version))).Distinct())
        {
            var was = earlier is null ? null : before.Policies.Compile(earlier).Require();
            var now = later is null ? null : after.Policies.Compile(later).Require();
            if (was is null || now is null)
            {
                yield return (was ?? BlankPolicy.Beside(now!), now ?? BlankPolicy.Beside(was!));
            }
            else if (withEditedProfile.Contains(now.Version.Id) || FingerprintOf(was, before) != FingerprintOf(now, after))
            {
                yield return (was, now);
            }
        }
    }

    private static PolicyVersion? InForce(Library library, PolicyVersion dated)
    {
        var day = new DateTimeOffset(PolicyCatalog.DateOf(dated.Edition)!.Value, default, TimeSpan.Zero);
        return library.Policies.Versions.Any(version => version.Id == dated.Id) ? library.Policies.Resolve($"{dated.Id}", day) : null;
    }

    private static string FingerprintOf(Policy policy, Library library) =>
        Fingerprint.Of(policy, new TemplateSet(policy, library.TemplateFiles)).Value;
}
