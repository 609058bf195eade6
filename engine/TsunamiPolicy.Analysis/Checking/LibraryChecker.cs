using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Checking;

internal sealed record LibraryCheck(IReadOnlyList<PolicyCheck> Policies, IReadOnlyList<ProfileCheck> Profiles);

/// <summary>Checks the policies and the profiles that are named or, when none is, all of them. The geography is always checked.</summary>
internal sealed class LibraryChecker(TimeProvider clock)
{
    public LibraryCheck Check(Library library, IReadOnlyList<string> policies, IReadOnlyList<string> offices)
    {
        var geography = new GeographyCheck(library);
        List<PolicyCheck> checks = [];
        if (policies.Count > 0 || offices.Count == 0)
        {
            var chosen = library.Choose(policies, clock.GetUtcNow());
            checks.AddRange(chosen.Select(each => PolicyCheck.Of(each.Name, each.Compilation, library)));
        }

        var namesNothing = policies.Count + offices.Count == 0;
        List<ProfileCheck> profiles = [];
        List<Office> read = [];
        foreach (var reference in namesNothing ? library.Offices.Ids.Select(id => $"{id}") : offices)
        {
            try
            {
                var office = library.FindOffice(reference);
                read.Add(office);
                profiles.Add(policies.Count > 0
                    ? ProfileCheck.Of(office, checks, geography)
                    : AgainstOwnPolicy(library, office, checks, geography));
            }
            catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
            {
                profiles.Add(ProfileCheck.Broken(reference, refusal.Diagnostics));
            }
        }

        if (geography.OfFiles() is [_, ..] slips)
        {
            profiles.Add(ProfileCheck.Broken("geography", slips));
        }

        var languages = new NewLanguageCheck(library, geography.Sound);
        return new LibraryCheck(checks.ConvertAll(check => languages.AddTo(check, read)), profiles);
    }

    /// <summary>Holds a profile against the version in force, and any still to come.</summary>
    /// <param name="checks">Those made so far. A version that it lacks is checked and added.</param>
    private ProfileCheck AgainstOwnPolicy(Library library, Office office, List<PolicyCheck> checks, GeographyCheck geography)
    {
        var versions = library.Policies.Versions.Where(version => version.Id == office.Policy).ToList();
        if (versions.Count == 0)
        {
            return ProfileCheck.WithoutPolicy(office, library.Policies.Versions);
        }

        var inForce = library.Policies.Resolve($"{office.Policy}", clock.GetUtcNow());
        var wanted = versions[versions.IndexOf(inForce)..].ToDictionary(version => $"{version}");
        foreach (var (name, version) in wanted.Where(each => !checks.Exists(check => check.Name == each.Key)))
        {
            checks.Add(PolicyCheck.Of(name, library.Policies.Compile(version), library));
        }

        return ProfileCheck.Of(office, checks.FindAll(check => wanted.ContainsKey(check.Name)), geography);
    }
}
