using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>The first and last sentence of every text of a drill. No template can leave them out.</summary>
internal sealed record TestMarks(string First, string Last)
{
    public static TestMarks In(Vocabulary? words) => words is null
        ? new("This is a test.", "This was only a test.")
        : new(words.Say("phrases", "test-first"), words.Say("phrases", "test-last"));
}
