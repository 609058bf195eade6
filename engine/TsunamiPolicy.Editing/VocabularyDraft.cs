using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Editing;

internal sealed class VocabularyDraft(SourceText source) : Draft(source)
{
    protected override IEnumerable<Problem> FindProblems() => Vocabulary.Read(Source).Faults.Select(fault => Show(fault));
}
