using System.Collections.Concurrent;
using System.Threading.Channels;
using StreamJsonRpc;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.LanguageServer;

/// <summary>Checks files behind the editor's back, and skips the states that typing has already left behind.</summary>
internal sealed class DiagnosticPublisher(JsonRpc editor, LspWorkspace workspace, ConcurrentDictionary<string, OpenDocument> documents)
{
    private const int Error = 1;
    private const int Warning = 2;

    private readonly Channel<string> queue = Channel.CreateUnbounded<string>();
    private readonly ConcurrentDictionary<string, bool> waiting = [];

    public void Refresh(string uri)
    {
        if (waiting.TryAdd(uri, true))
        {
            queue.Writer.TryWrite(uri);
        }
    }

    public void Stop() => queue.Writer.TryComplete();

    public async Task RunAsync()
    {
        await foreach (var uri in queue.Reader.ReadAllAsync())
        {
            waiting.TryRemove(uri, out _);
            var document = documents.GetValueOrDefault(uri);
            var found = new PublishedDiagnostics(uri, document?.Version, document is null ? [] : Check(document));
            if (!waiting.ContainsKey(uri))
            {
                await editor.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", found);
            }
        }
    }

    private List<EditorDiagnostic> Check(OpenDocument document)
    {
        try
        {
            return [.. (workspace.Open(document)?.Problems ?? []).Select(problem => Translate(document, problem))];
        }
        catch (Exception error)
        {
            // Whatever went wrong, a file that was not checked must not look clean.
            var message = error is InputException ? error.Message : $"This file could not be checked. {error.Message}";
            return [new EditorDiagnostic(new Extent(default, default), Error, null, message)];
        }
    }

    private EditorDiagnostic Translate(OpenDocument document, EditorProblem problem)
    {
        var (diagnostic, origin) = (problem.Diagnostic, problem.Origin);
        var severity = diagnostic.IsError ? Error : Warning;
        var message = diagnostic.Help is null ? diagnostic.Message : $"{diagnostic.Message}\nhelp: {diagnostic.Help}";
        var range = document.RangeOf(diagnostic.Place);
        if (origin is null)
        {
            return new EditorDiagnostic(range, severity, $"{diagnostic.Code}", message);
        }

        var related = new RelatedPlace(document.Locate(origin, workspace), diagnostic.Message);
        return new EditorDiagnostic(range, severity, $"{diagnostic.Code}", $"{origin}: {message}", [related]);
    }
}
