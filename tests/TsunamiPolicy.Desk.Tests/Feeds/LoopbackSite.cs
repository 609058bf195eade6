using System.Collections.Concurrent;
using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace TsunamiPolicy.Desk.Tests.Feeds;

internal sealed record SiteReply(string Body, int Status = 200, string? Header = null)
{
    /// <summary>Only half of the body is sent, and then the connection is closed.</summary>
    public bool IsCut { get; init; }

    /// <summary>Only half of the body is sent, and this is called while the connection stays open.</summary>
    public Action? OnStall { get; init; }
}

/// <summary>A web server that answers as it is told to, badly too. Any other path gets 404.</summary>
internal sealed class LoopbackSite : IDisposable
{
    private readonly ConcurrentDictionary<string, SiteReply> replies = [];
    private readonly LoopbackListener listener;
    private readonly X509Certificate2? certificate;

    public LoopbackSite(X509Certificate2? certificate = null)
    {
        this.certificate = certificate;
        listener = new LoopbackListener(ServeAsync);
    }

    public string Url => $"{(certificate is null ? "http" : "https")}://127.0.0.1:{listener.Port}";

    /// <summary>The whole head of each.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public IEnumerable<string> Paths => Requests.Select(head => head.Split(' ')[1]);

    public SiteReply this[string path]
    {
        get => replies.GetValueOrDefault(path) ?? new SiteReply("", 404);
        set => replies[path] = value;
    }

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync(Stream stream)
    {
        if (certificate is not null)
        {
            var secured = new SslStream(stream);
            await secured.AuthenticateAsServerAsync(certificate);
            stream = secured;
        }

        using var reader = new StreamReader(stream);
        var head = "";
        while (await reader.ReadLineAsync() is { Length: > 0 } line)
        {
            head += $"{line}\n";
        }

        Requests.Enqueue(head);
        var reply = this[head.Split(' ')[1]];
        var body = Encoding.UTF8.GetBytes(reply.Body);
        string?[] lines = [$"HTTP/1.1 {reply.Status} Reply", $"Content-Length: {body.Length}", "Connection: close", reply.Header];
        await stream.WriteAsync(Encoding.ASCII.GetBytes(string.Join("\r\n", lines.OfType<string>()) + "\r\n\r\n"));
        await stream.WriteAsync(reply.IsCut || reply.OnStall is not null ? body[..(body.Length / 2)] : body);
        if (reply.OnStall is not null)
        {
            reply.OnStall();
            await reader.ReadToEndAsync();
        }
    }
}
