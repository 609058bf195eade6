using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>The language services' answers, in the shapes that the editor's script reads.</summary>
internal static class EditorAnswers
{
    /// <summary>The line and character of its start, then of its end.</summary>
    public static int[] SpanOf(this EditorText text, SourcePlace place)
    {
        var (start, end) = (text.PositionOf(place.Start), text.PositionOf(place.End));
        return [start.Line, start.Character, end.Line, end.Character];
    }

    public static object Highlight(EditorDocument document, EditorText text)
    {
        var tokens = document.Highlight().Select(token => new { Span = text.SpanOf(token.Place), Class = token.Class.Word() });
        var symbols = (document as PolicyDocument)?.Compilation.Symbols ?? [];
        var outline = symbols.Where(symbol => symbol.Declaration?.Source == text.Source)
            .OrderBy(symbol => symbol.Kind)
            .Select(symbol => new { Kind = symbol.Kind.Word(), Name = $"{symbol.Name}", Span = text.SpanOf(symbol.Declaration!) });
        return new { Tokens = tokens.ToList(), Outline = outline.ToList() };
    }

    public static object Problems(EditorDocument document, EditorText text) => document.Problems.Select(problem => new
    {
        Span = text.SpanOf(problem.Diagnostic.Place),
        Severity = problem.Diagnostic.Severity.Word(),
        Code = $"{problem.Diagnostic.Code}",
        Message = problem.Origin is null ? problem.Diagnostic.Message : $"{problem.Origin}: {problem.Diagnostic.Message}",
        problem.Diagnostic.Help,
        Fixes = problem.Fixes.Select(fix => new { fix.Title, Span = text.SpanOf(fix.Edit.Place), fix.Edit.Text }).ToList(),
    }).ToList();

    public static object? Completion(Completion? completion, EditorText text) => completion is null ? null : new
    {
        Span = text.SpanOf(completion.Replaces),
        Options = completion.Suggestions.Select(each => new { Label = each.Text, each.Detail }).ToList(),
    };

    public static object? Description(Hover? hover, EditorText text) =>
        hover is null ? null : new { Span = text.SpanOf(hover.Place), hover.Title, hover.Paragraphs };
}
