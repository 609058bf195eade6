using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Mending;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>The nearest rules that a desk can start on, when its files are refused and its journal holds no good version.</summary>
internal static class StandInRules
{
    /// <summary>Null when the office lists trusted keys and none of them signed anything that can be used.</summary>
    public static Rules? Find(Snapshot files, PolicyVersion version, InputException refusal)
    {
        Rules? usable = null;
        foreach (var rules in Candidates(files, version, refusal))
        {
            if (rules.IsAsPublished && PassesCheck(rules))
            {
                return rules;
            }

            var isTrusted = rules.Provenance.Status == SealStatus.Published || rules.Office.TrustedKeys.Count == 0;
            usable ??= isTrusted ? rules : null;
        }

        return usable;
    }

    // The common policy alone sends no code, so a version with a finding is better than it.
    private static bool PassesCheck(Rules rules)
    {
        var library = rules.Files.Open();
        var version = rules.Policy.Version;
        return rules.Policy.Effective is not null && PolicyCheck.Of($"{version}", library.Policies.Compile(version), library.TemplateFiles)
            .Passed;
    }

    private static IEnumerable<Rules> Candidates(Snapshot files, PolicyVersion version, InputException refusal)
    {
        var library = files.Open();
        if (library.Policies.Compile(version).Policy is not null)
        {
            yield return new Rules(files, $"{version}");
        }

        var office = Runtime.Offices.OfficeCatalog.Parse(files.Profile);
        foreach (var standIn in PolicyStandIns.For(library, version).Where(standIn => standIn.Compile() is not null))
        {
            var substitutions = files.Substitutions.Append(Substitution.Of(refusal, standIn.Used));
            yield return new Rules(Snapshot.Of(standIn.Library, office) with { Substitutions = [.. substitutions] }, $"{standIn.Version}");
        }
    }
}
