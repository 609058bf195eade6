using TsunamiPolicy.Editing.Documents;

namespace TsunamiPolicy.Cli.LanguageServer;

// The parts of the protocol's messages that the server reads or writes, under the protocol's own field names.

internal sealed record Extent(EditorPosition Start, EditorPosition End);

internal sealed record Location(string Uri, Extent Range);

internal sealed record TextEdit(Extent Range, string NewText);

internal sealed record TextDocument(string Uri, string? LanguageId = null, int? Version = null, string? Text = null);

internal sealed record ContentChange(string Text);

internal sealed record LspRequest(
    TextDocument TextDocument,
    EditorPosition Position = default,
    Extent? Range = null,
    string? NewName = null,
    IReadOnlyList<ContentChange>? ContentChanges = null);

internal sealed record RelatedPlace(Location Location, string Message);

internal sealed record EditorDiagnostic(Extent Range, int Severity, string? Code, string Message, RelatedPlace[]? RelatedInformation = null)
{
    public string Source { get; } = "tsupol";
}

internal sealed record PublishedDiagnostics(string Uri, int? Version, IReadOnlyList<EditorDiagnostic> Diagnostics);

internal sealed record CompletionItem(string Label, int Kind, string? Detail, string SortText, TextEdit TextEdit);

internal sealed record Markup(string Kind, string Value);

internal sealed record HoverResult(Markup Contents, Extent Range);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record CodeAction(string Title, string Kind, WorkspaceEdit Edit);

internal sealed record SemanticTokens(IReadOnlyList<int> Data);
