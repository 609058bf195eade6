using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Publishing.History;

internal enum VersionStanding
{
    Superseded,
    InForce,
    Upcoming,
    Withdrawn,

    /// <summary>It has no date, and counts only where another policy includes it.</summary>
    Shared,
}

/// <summary>One version in a policy's history.</summary>
/// <param name="Policy">Null, as its provenance is, when it has errors.</param>
internal sealed record VersionRecord(
    PolicyVersion Version, PolicyVersion? Previous, VersionStanding Standing, Policy? Policy, Provenance? Provenance)
{
    public static IEnumerable<PolicyVersion> Dated(Library library) =>
        library.Policies.Versions.Where(version => PolicyCatalog.DateOf(version.Edition) is not null);

    public static VersionRecord Of(Library library, PolicyVersion version, DateTimeOffset now)
    {
        var all = library.Policies.Versions.Where(other => other.Id == version.Id).ToList();
        var standing = StandingOf(library, version, now);
        var record = new VersionRecord(version, all.ElementAtOrDefault(all.IndexOf(version) - 1), standing, null, null);
        try
        {
            var policy = library.Policies.Compile(version).Require();
            var provenance = Provenance.Of(policy, new TemplateSet(policy, library.TemplateFiles), library.PolicyFiles, []);
            return record with { Policy = policy, Provenance = provenance };
        }
        catch (InputException)
        {
            // One broken file must not hide the rest of the history. Its own page gives the errors.
            return record;
        }
    }

    private static VersionStanding StandingOf(Library library, PolicyVersion version, DateTimeOffset now)
    {
        if (PolicyCatalog.DateOf(version.Edition) is not { } effective)
        {
            return VersionStanding.Shared;
        }

        if (library.Policies.IsWithdrawn(version))
        {
            return VersionStanding.Withdrawn;
        }

        if (effective > DateOnly.FromDateTime(now.UtcDateTime))
        {
            return VersionStanding.Upcoming;
        }

        return library.Policies.Resolve($"{version.Id}", now) == version ? VersionStanding.InForce : VersionStanding.Superseded;
    }
}
