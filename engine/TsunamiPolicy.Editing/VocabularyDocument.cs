using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing.Documents;

namespace TsunamiPolicy.Editing;

internal sealed class VocabularyDocument(SourceText source) : EditorDocument(source)
{
    protected override IEnumerable<EditorProblem> FindProblems() =>
        Vocabulary.Read(Source).Diagnostics.Select(diagnostic => Show(diagnostic));
}
