using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Editing;

internal static class DocumentFactory
{
    /// <param name="path">Within the policies or the templates folder: er/2011-10-31.policy, offices/MTR.yaml, er/en/sps.sbn.</param>
    /// <param name="now">Decides which version of its policy a profile is held against.</param>
    /// <returns>Null for a kind of file that has no services.</returns>
    public static Draft? Open(Library library, string path, SourceText source, DateTimeOffset now) => path.ToLowerInvariant() switch
    {
        var name when name.EndsWith(".policy", StringComparison.Ordinal) => new PolicyDraft(library, path, source),
        var name when name.EndsWith(TemplateSet.Extension, StringComparison.Ordinal) => new TemplateDraft(library, path, source),
        var name when Path.GetFileName(name) == TemplateSet.VocabularyFile => new VocabularyDraft(source),
        var name when name.StartsWith("offices/", StringComparison.Ordinal) && Path.GetExtension(name) is ".yaml" or ".yml" =>
            new ProfileDraft(library, path, source, now),
        _ => null,
    };
}
