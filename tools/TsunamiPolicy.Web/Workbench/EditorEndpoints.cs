using System.Security.Claims;
using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Storage;
using TsunamiPolicy.Web.Access;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>What the editor's script asks. Positions are in the text that it sent, which need not have been saved.</summary>
internal static class EditorEndpoints
{
    public static void MapEditor(this IEndpointRouteBuilder routes)
    {
        var draft = routes.MapGroup($"{WorkbenchSetup.Home}/drafts/{{id}}").AddEndpointFilter(TakeTurn);
        draft.MapGet("/file", (string id, string file, ServerOptions server, DraftStore drafts) =>
            State(new OpenDraft(drafts.Read(id), server.OpenLibrary()).Read(file)));
        draft.MapPost("/save", Save);
        draft.MapPost("/ask/{question}", Ask).WithMetadata(new ChangedByAttribute(AccountRole.Viewer));
    }

    private static async ValueTask<object?> TakeTurn(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            var http = context.HttpContext;
            var throttle = http.RequestServices.GetRequiredService<WorkbenchThrottle>();
            return await throttle.Take(() => next(context).AsTask(), http.RequestAborted);
        }
        catch (Exception error) when (WorkbenchPage.IsRefusal(error))
        {
            return Results.Text(error.Message, statusCode: StatusCodes.Status422UnprocessableEntity);
        }
    }

    private static FileState State(string text) => new(text, WritableFolder.StampOf(text));

    private static IResult Save(string id, Typed typed, ServerOptions server, DraftWorkflow workflow, ClaimsPrincipal person)
    {
        var (file, text) = typed.Require();
        if (workflow.Save(server.OpenLibrary(), id, file, text, typed.Stamp, person.Account()) is { } conflict)
        {
            return Results.Conflict(new { Theirs = State(conflict.Theirs), conflict.Edited, conflict.Lines });
        }

        return Results.Ok(new { State(text).Stamp });
    }

    private static IResult Ask(string id, string question, Typed typed, ServerOptions server, DraftStore drafts, DocumentFactory documents)
    {
        var (file, typedText) = typed.Require();
        var draft = new OpenDraft(drafts.Read(id), server.OpenLibrary()).With(file, typedText);
        var (text, services) = (draft.TextOf(file), draft.Services(file, documents));
        var offset = text.OffsetOf(new EditorPosition(typed.Line, typed.Character));
        object? answer = question switch
        {
            "highlight" => EditorAnswers.Highlight(services, text),
            "problems" => EditorAnswers.Problems(services, text),
            "complete" => EditorAnswers.Completion(services.Complete(offset), text),
            "describe" => EditorAnswers.Description(services.Describe(offset), text),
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
