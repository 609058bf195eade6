using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.LanguageServer;

/// <summary>
/// The language services, in the words of the Language Server Protocol. Requests are answered in the order that they come.
/// </summary>
internal sealed class LspServer
{
    private const int RequestFailed = -32803;

    // In the order of TokenClass: the protocol's name for each, and its kind of completion.
    private static readonly (string Token, int Completion)[] Classes =
        [("keyword", 14), ("operator", 24), ("comment", 1), ("string", 18), ("number", 12), ("variable", 6), ("function", 3),
            ("enumMember", 20)];

    private readonly ConcurrentDictionary<string, OpenDocument> documents = [];
    private readonly TaskCompletionSource exit = new();
    private readonly LspWorkspace workspace;
    private readonly DiagnosticPublisher publisher;

    private LspServer(JsonRpc editor, LspWorkspace workspace)
    {
        this.workspace = workspace;
        publisher = new DiagnosticPublisher(editor, workspace, documents);
    }

    /// <summary>Until the editor says exit, or goes away.</summary>
    public static async Task RunAsync(Stream input, Stream output, LspWorkspace workspace)
    {
        using var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions = new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
        using var editor = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter));
        var server = new LspServer(editor, workspace);
        server.Register(editor);
        editor.StartListening();
        var ended = await Task.WhenAny(editor.Completion, server.exit.Task, Task.Run(server.publisher.RunAsync));
        server.publisher.Stop();
        if (ended == editor.Completion && ended.Exception?.InnerException is { } fault and not (IOException or ConnectionLostException))
        {
            throw new InputException($"standard input: this is not the Language Server Protocol. {fault.Message}");
        }
    }

    private static JsonObject Capabilities() => new()
    {
        ["textDocumentSync"] = new JsonObject { ["openClose"] = true, ["change"] = 1, ["save"] = true },
        ["completionProvider"] = new JsonObject { ["triggerCharacters"] = new JsonArray(".", "\"") },
        ["hoverProvider"] = true,
        ["definitionProvider"] = true,
        ["renameProvider"] = true,
        ["documentFormattingProvider"] = true,
        ["codeActionProvider"] = true,
        ["semanticTokensProvider"] = new JsonObject
        {
            ["full"] = true,
            ["legend"] = new JsonObject
            {
                ["tokenTypes"] = new JsonArray([.. Classes.Select(each => (JsonNode)each.Token)]),
                ["tokenModifiers"] = new JsonArray(),
            },
        },
    };

    private static CompletionItem[] Complete(EditorDocument draft, OpenDocument document, LspRequest request) =>
        draft.Complete(document.Text.OffsetOf(request.Position)) is not { } completion ? [] :
        [
            .. completion.Suggestions.Select((each, index) => new CompletionItem(
                each.Text,
                Classes[(int)each.Class].Completion,
                each.Detail,
                $"{index:D5}",
                new TextEdit(document.RangeOf(completion.Replaces), each.Text))),
        ];

    private static HoverResult? Describe(EditorDocument draft, OpenDocument document, LspRequest request) =>
        draft.Describe(document.Text.OffsetOf(request.Position)) is { } hover
            ? new(new Markup("plaintext", string.Join("\n\n", [hover.Title, .. hover.Paragraphs])), document.RangeOf(hover.Place))
            : null;

    // A file with a broken line already shows why, and saving it should not raise a second complaint.
    private static TextEdit[] Format(EditorDocument draft, OpenDocument document, LspRequest request)
    {
        try
        {
            var whole = document.RangeOf(draft.Source.At(0, int.MaxValue)) with { Start = default };
            return draft.Format() is var text && text != draft.Source.Text ? [new TextEdit(whole, text)] : [];
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            return [];
        }
    }

    private static CodeAction[] Fix(EditorDocument draft, OpenDocument document, LspRequest request) =>
    [
        .. from problem in draft.Problems
           let range = document.RangeOf(problem.Diagnostic.Place)
           where range.Start.Line <= request.Range?.End.Line && request.Range?.Start.Line <= range.End.Line
           from fix in problem.Fixes
           select new CodeAction(fix.Title, "quickfix", document.Change(fix.Edit)),
    ];

    private static SemanticTokens Highlight(EditorDocument draft, OpenDocument document, LspRequest request)
    {
        List<int> data = [];
        var last = default(EditorPosition);
        foreach (var highlight in draft.Highlight())
        {
            var (start, end) = document.RangeOf(highlight.Place);
            var column = start.Line == last.Line ? start.Character - last.Character : start.Character;
            data.AddRange([start.Line - last.Line, column, end.Character - start.Character, (int)highlight.Class, 0]);
            last = start;
        }

        return new SemanticTokens(data);
    }

    private void Register(JsonRpc editor)
    {
        void On(string method, Delegate handler) => editor.AddLocalRpcMethod(
            handler.Method, handler.Target, new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true });
        void Answer<T>(string method, Func<EditorDocument, OpenDocument, LspRequest, T?> answer)
            where T : class => On($"textDocument/{method}", (LspRequest request) => Ask(request, answer));

        On("initialize", (JsonElement _) =>
            new JsonObject { ["capabilities"] = Capabilities(), ["serverInfo"] = new JsonObject { ["name"] = "tsupol" } });
        editor.AddLocalRpcMethod("shutdown", () => (string?)null);
        editor.AddLocalRpcMethod("exit", () => exit.TrySetResult());
        On("textDocument/didOpen", (LspRequest request) => Update(request.TextDocument, request.TextDocument.Text));
        On("textDocument/didChange", (LspRequest request) =>
            Update(request.TextDocument, request.ContentChanges is [.., { } last] ? last.Text : null));
        On("textDocument/didClose", (LspRequest request) => Close(request.TextDocument.Uri));
        On("textDocument/didSave", (JsonElement _) => documents.Keys.ToList().ForEach(publisher.Refresh));
        Answer("completion", Complete);
        Answer("hover", Describe);
        Answer("formatting", Format);
        Answer("codeAction", Fix);
        Answer("semanticTokens/full", Highlight);
        Answer("definition", (draft, document, request) =>
            draft.FindDefinition(document.Text.OffsetOf(request.Position)) is { } place ? document.Locate(place, workspace) : null);
        Answer("rename", (draft, document, request) =>
            document.Change(draft.Rename(document.Text.OffsetOf(request.Position), request.NewName ?? "")));
    }

    private void Update(TextDocument file, string? text)
    {
        if (text is not null)
        {
            var language = file.LanguageId ?? documents.GetValueOrDefault(file.Uri)?.Language;
            var name = Uri.UnescapeDataString(file.Uri.Split('/')[^1]);
            documents[file.Uri] = new OpenDocument(file.Uri, language, file.Version, new EditorText(name, text));
            publisher.Refresh(file.Uri);
        }
    }

    private void Close(string uri)
    {
        documents.TryRemove(uri, out _);
        publisher.Refresh(uri);
    }

    private T? Ask<T>(LspRequest request, Func<EditorDocument, OpenDocument, LspRequest, T?> answer)
        where T : class
    {
        try
        {
            return documents.GetValueOrDefault(request.TextDocument.Uri) is { } document && workspace.Open(document) is { } draft
                ? answer(draft, document, request)
                : null;
        }
        catch (InputException refusal)
        {
            throw new LocalRpcException(refusal.Message) { ErrorCode = RequestFailed };
        }
    }
}
