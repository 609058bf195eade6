using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Editing.Documents;

namespace TsunamiPolicy.Editing;

/// <summary>An office's profile, held against the version of its policy that is in force and any still to come.</summary>
internal sealed class ProfileDocument(Library library, string path, SourceText source, DateTimeOffset now) : EditorDocument(source)
{
    protected override IEnumerable<EditorProblem> FindProblems()
    {
        var office = ProfileReader.Read(Source, OfficeId.TryParse(Path.GetFileNameWithoutExtension(path)));
        var editions = library.Policies.Versions.Where(version => version.Id == office.Policy).ToList();
        if (editions.Count == 0)
        {
            return ProfileCheck.WithoutPolicy(office, library.Policies.Versions).Findings.Select(finding => Show(finding.InFull));
        }

        var policies = editions[editions.IndexOf(library.Policies.Resolve($"{office.Policy}", now))..]
            .Select(version => PolicyCheck.Of($"{version}", library.Policies.Compile(version), library.TemplateFiles));
        return ProfileCheck.Of(office, [.. policies], new GeographyCheck(library)).Findings.Select(finding => Show(finding.InFull));
    }
}
