using System.Security.Claims;
using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>What the editor's script asks. Positions are in the text that it sent, which need not have been saved.</summary>
internal static class EditorEndpoints
{
    public static void MapEditor(this IEndpointRouteBuilder routes)
    {
        var draft = routes.MapGroup($"{WorkbenchSetup.Home}/drafts/{{id}}").AddEndpointFilter(TakeTurn);
        draft.MapGet("/file", (string id, string file, Site site, DraftStore drafts) =>
            State(new OpenDraft(drafts.Read(id), site.OpenLibrary()).Read(file)));
        draft.MapPost("/save", Save);
        draft.MapPost("/ask/{question}", Ask).WithMetadata(new ChangedByAttribute(Role.Viewer));
    }

    /// <summary>The line and character of its start, then of its end.</summary>
    public static int[] SpanOf(this EditorText text, Place place)
    {
        var (start, end) = (text.PositionOf(place.Start), text.PositionOf(place.End));
        return [start.Line, start.Character, end.Line, end.Character];
    }

    private static async ValueTask<object?> TakeTurn(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            var http = context.HttpContext;
            return await http.RequestServices.GetRequiredService<Turns>().Take(() => next(context).AsTask(), http.RequestAborted);
        }
        catch (Exception error) when (WorkbenchPage.IsRefusal(error))
        {
            return Results.Text(error.Message, statusCode: StatusCodes.Status422UnprocessableEntity);
        }
    }

    private static FileState State(string text) => new(text, OwnFolder.StampOf(text));

    private static IResult Save(string id, Typed typed, Site site, DraftStore drafts, ClaimsPrincipal person) => drafts.Alone(() =>
    {
        var draft = new OpenDraft(drafts.Read(id), site.OpenLibrary());
        var (file, text) = typed.Require();
        var stored = State(draft.Read(file));
        if (stored.Stamp != typed.Stamp && stored.Text != text)
        {
            var lines = LineChange.Between(stored.Text, text);
            return Results.Conflict(new { Theirs = stored, Edited = draft.Saved.LastEdit(), Lines = lines });
        }

        drafts.Write(draft.With(file, text).Saved with { Edited = site.Clock.GetUtcNow(), EditedBy = person.Account() });
        return Results.Ok(new { State(text).Stamp });
    });

    private static IResult Ask(string id, string question, Typed typed, Site site, DraftStore drafts)
    {
        var (file, typedText) = typed.Require();
        var draft = new OpenDraft(drafts.Read(id), site.OpenLibrary()).With(file, typedText);
        var (text, services) = (draft.TextOf(file), draft.Services(file, site.Clock.GetUtcNow()));
        var offset = text.OffsetOf(new Position(typed.Line, typed.Character));
        object? answer = question switch
        {
            "highlight" => new
            {
                Tokens = services.Highlight().Select(token => new { Span = text.SpanOf(token.Place), Class = token.Class.Word() }).ToList(),
                Outline = ((services as PolicyDraft)?.Compilation.Symbols ?? [])
                    .Where(symbol => symbol.Declaration?.Source == text.Source).OrderBy(symbol => symbol.Kind)
                    .Select(symbol => new { Kind = symbol.Kind.Word(), Name = $"{symbol.Name}", Span = text.SpanOf(symbol.Declaration!) })
                    .ToList(),
            },
            "problems" => services.Problems.Select(problem => new
            {
                Span = text.SpanOf(problem.Diagnostic.Place),
                Severity = problem.Diagnostic.Severity.Word(),
                Code = $"{problem.Diagnostic.Code}",
                Message = problem.Origin is null ? problem.Diagnostic.Message : $"{problem.Origin}: {problem.Diagnostic.Message}",
                problem.Diagnostic.Help,
                Fixes = problem.Fixes.Select(fix => new { fix.Title, Span = text.SpanOf(fix.Edit.Place), fix.Edit.Text }).ToList(),
            }).ToList(),
            "complete" => services.Complete(offset) is not { } completion ? null : new
            {
                Span = text.SpanOf(completion.Replaces),
                Options = completion.Suggestions.Select(each => new { Label = each.Text, each.Detail }).ToList(),
            },
            "describe" => services.Describe(offset) is not { } hover ? null
                : new { Span = text.SpanOf(hover.Place), hover.Title, hover.Paragraphs },
            "format" => services.Format(),
            _ => throw new InputException("The editor has no such question."),
        };
        return Results.Ok(new { Answer = answer });
    }

    private sealed record FileState(string Text, string Stamp);

    /// <param name="Stamp">That of the stored text which the person was editing.</param>
    private sealed record Typed(string? File, string? Text, string? Stamp, int Line, int Character)
    {
        public (string File, string Text) Require() =>
            File is null || Text is null ? throw new InputException("The request needs a file and its text.") : (File, Text);
    }
}
