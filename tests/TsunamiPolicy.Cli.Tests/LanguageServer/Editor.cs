using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Nerdbank.Streams;
using StreamJsonRpc;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.LanguageServer;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Tests.LanguageServer;

/// <summary>Talks to a language server in this process, about one open file.</summary>
internal sealed class Editor : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ScratchFolder folder = new();
    private readonly LspWorkspace workspace =
        new(null, null, new LibraryLoader(new DiskSourceFiles()), new DocumentFactory(TimeProvider.System));
    private readonly Channel<JsonArray> published = Channel.CreateUnbounded<JsonArray>();
    private readonly JsonRpc server;
    private readonly Task running;
    private readonly Task opened;

    public Editor(string path, string text, params (string Path, string Text)[] others)
    {
        Array.ForEach(others, other => folder.Write($"my files/{other.Path}", other.Text));
        Uri = new Uri(folder.Write($"my files/{path}", "")).AbsoluteUri;
        var (near, far) = FullDuplexStream.CreatePair();
        running = Task.Run(() => LspServer.RunAsync(far, far, workspace));
        server = new JsonRpc(new HeaderDelimitedMessageHandler(near, new SystemTextJsonFormatter()));
        var receive = (JsonElement message) => published.Writer.TryWrite(JsonArray.Create(message.GetProperty("diagnostics").Clone())!);
        server.AddLocalRpcMethod(
            receive.Method, receive.Target, new("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true });
        server.StartListening();
        opened = server.NotifyWithParameterObjectAsync("textDocument/didOpen", new { textDocument = new { uri = Uri, text } });
    }

    public string Uri { get; }

    public Task<JsonArray> NextDiagnosticsAsync() => published.Reader.ReadAsync().AsTask().WaitAsync(Patience);

    /// <summary>Of the diagnostics that have been published since it was last asked.</summary>
    public IEnumerable<string> TakeMessages()
    {
        while (published.Reader.TryRead(out var diagnostics))
        {
            foreach (var diagnostic in diagnostics)
            {
                yield return $"{diagnostic!["message"]}";
            }
        }
    }

    public Task TellAsync(string method, JsonObject fields) =>
        server.NotifyWithParameterObjectAsync($"textDocument/{method}", About(fields));

    public async Task<JsonNode?> AskAsync(string method, JsonObject fields)
    {
        await opened;
        return await server.InvokeWithParameterObjectAsync<JsonNode?>($"textDocument/{method}", About(fields)).WaitAsync(Patience);
    }

    /// <summary>With the parameters exactly as given.</summary>
    public async Task<JsonNode?> SendAsync(string method, JsonElement parameters)
    {
        await opened;
        var fields = parameters.EnumerateObject().DistinctBy(field => field.Name).ToDictionary(field => field.Name, field => field.Value);
        return await server.InvokeWithParameterObjectAsync<JsonNode?>($"textDocument/{method}", fields).WaitAsync(Patience);
    }

    public async ValueTask DisposeAsync()
    {
        await server.InvokeAsync("shutdown");
        await server.NotifyAsync("exit");
        await running.WaitAsync(Patience);
        server.Dispose();
        workspace.Dispose();
        folder.Dispose();
    }

    private Dictionary<string, JsonNode?> About(JsonObject fields) =>
        new(fields) { ["textDocument"] = new JsonObject { ["uri"] = Uri } };
}
