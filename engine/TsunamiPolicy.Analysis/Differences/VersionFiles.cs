using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>One version, with the templates that it uses and the profiles of its offices, as one side of a diff has them.</summary>
/// <param name="Profiles">An office without one is taken to choose nothing.</param>
internal sealed record VersionFiles(Policy Policy, ISourceTree Templates, IReadOnlyList<Office> Profiles)
{
    public IReadOnlyDictionary<string, SourceText> UsedTemplates => field ??= new TemplateSet(Policy, Templates).Files;
}
