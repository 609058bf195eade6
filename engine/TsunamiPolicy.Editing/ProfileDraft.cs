using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Offices;

namespace TsunamiPolicy.Editing;

/// <summary>An office's profile, held against the version of its policy that is in force and any still to come.</summary>
internal sealed class ProfileDraft(Library library, string path, SourceText source, DateTimeOffset now) : Draft(source)
{
    protected override IEnumerable<Problem> FindProblems()
    {
        var office = ProfileReader.Read(Source, OfficeId.TryParse(Path.GetFileNameWithoutExtension(path)));
        var editions = library.Policies.Versions.Where(version => version.Id == office.Policy).ToList();
        if (editions.Count == 0)
        {
            return ProfileCheck.WithoutPolicy(office, library.Policies.Versions).Flaws.Select(flaw => Show(flaw.InFull));
        }

        var policies = editions[editions.IndexOf(library.Policies.Resolve($"{office.Policy}", now))..]
            .Select(version => PolicyCheck.Of($"{version}", library.Policies.Compile(version), library.TemplateFiles));
        return ProfileCheck.Of(office, [.. policies], new GeographyCheck(library)).Flaws.Select(flaw => Show(flaw.InFull));
    }
}
