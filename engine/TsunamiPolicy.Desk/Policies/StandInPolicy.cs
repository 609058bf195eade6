using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>The nearest policy that a desk can start on, when its files are refused and its journal holds no good version.</summary>
internal static class StandInPolicy
{
    /// <summary>Null when the office lists trusted keys and none of them signed anything that can be used.</summary>
    public static ActivePolicy? Find(PolicySnapshot files, PolicyVersion version, InputException refusal)
    {
        ActivePolicy? usable = null;
        foreach (var active in Candidates(files, version, refusal))
        {
            if (active.IsAsPublished && PassesCheck(active))
            {
                return active;
            }

            // A missing approval must not leave an office with no plan for a live alert.
            var isTrusted = active.Provenance.Status is SealStatus.Published or SealStatus.Unapproved
                || active.Office.TrustedKeys.Count == 0;
            if (isTrusted)
            {
                usable ??= active;
            }
        }

        return usable;
    }

    // The common policy alone sends no code, so a version with a finding is better than it.
    private static bool PassesCheck(ActivePolicy active)
    {
        var library = active.Files.Open();
        var version = active.Policy.Version;
        return active.Policy.Effective is not null
            && PolicyCheck.ForLoading($"{version}", library.Policies.Compile(version), library.TemplateFiles).Passed;
    }

    private static IEnumerable<ActivePolicy> Candidates(PolicySnapshot files, PolicyVersion version, InputException refusal)
    {
        var library = files.Open();
        if (library.Policies.Compile(version).Policy is not null)
        {
            yield return new ActivePolicy(files, $"{version}");
        }

        var office = OfficeCatalog.Parse(files.Profile);
        foreach (var standIn in PolicyStandIns.For(library, version).Where(standIn => standIn.Compile() is not null))
        {
            var substitutions = files.Substitutions.Append(Substitution.Of(refusal, standIn.Used));
            var standInFiles = PolicySnapshot.Of(standIn.Library, office) with { Substitutions = [.. substitutions] };
            yield return new ActivePolicy(standInFiles, $"{standIn.Version}");
        }
    }
}
