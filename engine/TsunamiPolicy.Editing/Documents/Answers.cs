namespace TsunamiPolicy.Editing.Documents;

/// <param name="Diagnostic">Always placed in the open file.</param>
/// <param name="Origin">Where the cause lies, when that is another file.</param>
internal sealed record EditorProblem(Diagnostic Diagnostic, SourcePlace? Origin, IReadOnlyList<QuickFix> Fixes);

/// <summary>Puts the text in place of a span, which is empty for an insertion.</summary>
internal sealed record SourceEdit(SourcePlace Place, string Text);

internal sealed record QuickFix(string Title, SourceEdit Edit);

internal enum TokenClass
{
    Keyword,
    Operator,
    Comment,
    Text,
    Number,

    /// <summary>Something that a condition can test.</summary>
    Fact,

    /// <summary>A rule, guarantee, contact, checklist or template.</summary>
    Name,
    Value,
}

internal sealed record Highlight(SourcePlace Place, TokenClass Class);

internal sealed record Suggestion(string Text, TokenClass Class, string? Detail = null);

/// <param name="Replaces">The part of the word that is already typed. The editor narrows the suggestions by it.</param>
internal sealed record Completion(SourcePlace Replaces, IReadOnlyList<Suggestion> Suggestions);

/// <summary>Plain text, never markup.</summary>
internal sealed record Hover(SourcePlace Place, string Title, IReadOnlyList<string> Paragraphs);
