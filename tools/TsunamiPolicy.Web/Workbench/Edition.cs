using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Web.Workbench;

internal enum Standing
{
    Superseded,
    InForce,
    Upcoming,

    /// <summary>It has no date, and counts only where another policy includes it.</summary>
    Shared,
}

/// <summary>One version in a policy's history.</summary>
/// <param name="Policy">Null, as its provenance is, when it has errors.</param>
internal sealed record Edition(PolicyVersion Version, PolicyVersion? Previous, Standing Standing, Policy? Policy, Provenance? Provenance)
{
    public static IEnumerable<PolicyVersion> Dated(Library library) =>
        library.Policies.Versions.Where(version => PolicyCatalog.DateOf(version.Edition) is not null);

    public static Edition Of(Library library, PolicyVersion version, DateTimeOffset now)
    {
        var all = library.Policies.Versions.Where(other => other.Id == version.Id).ToList();
        var standing = PolicyCatalog.DateOf(version.Edition) is not { } effective ? Standing.Shared
            : effective > DateOnly.FromDateTime(now.UtcDateTime) ? Standing.Upcoming
            : library.Policies.Resolve($"{version.Id}", now) == version ? Standing.InForce
            : Standing.Superseded;
        var edition = new Edition(version, all.ElementAtOrDefault(all.IndexOf(version) - 1), standing, null, null);
        try
        {
            var policy = library.Policies.Compile(version).Require();
            var provenance = Provenance.Of(policy, new TemplateSet(policy, library.TemplateFiles), library.PolicyFiles, []);
            return edition with { Policy = policy, Provenance = provenance };
        }
        catch (InputException)
        {
            // One broken file must not hide the rest of the history. Its own page gives the errors.
            return edition;
        }
    }
}
