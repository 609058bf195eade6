using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;

namespace TsunamiPolicy.Editing;

/// <param name="clock">Decides which version of its policy a profile is held against.</param>
internal sealed class DocumentFactory(TimeProvider clock)
{
    /// <param name="path">Within the policies or the templates folder: er/2011-10-31.policy, offices/MTR.yaml, er/en/sps.sbn.</param>
    /// <returns>Null for a kind of file that has no services.</returns>
    public EditorDocument? Open(Library library, string path, SourceText source) => path.ToLowerInvariant() switch
    {
        var name when name.EndsWith(".policy", StringComparison.Ordinal) => new PolicyDocument(library, path, source),
        var name when name.EndsWith(TemplateSet.Extension, StringComparison.Ordinal) => new TemplateDocument(library, path, source),
        var name when Path.GetFileName(name) == TemplateSet.VocabularyFile => new VocabularyDocument(source),
        var name when name.StartsWith("offices/", StringComparison.Ordinal) && Path.GetExtension(name) is ".yaml" or ".yml" =>
            new ProfileDocument(library, path, source, clock.GetUtcNow()),
        _ => null,
    };
}
