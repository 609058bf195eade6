using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>An SMTP server on loopback whose answer to any command a test can set.</summary>
internal sealed class ScriptedMailServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public ScriptedMailServer()
    {
        listener.Start();
        _ = Task.Run(Serve);
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>By how the command begins. The end of a message's text is a single point.</summary>
    public ConcurrentDictionary<string, string> Answers { get; } = [];

    /// <summary>An address for each copy that was accepted.</summary>
    public ConcurrentQueue<string> Delivered { get; } = [];

    public void Dispose() => listener.Dispose();

    private static string UsualAnswer(string command) => command.Split(' ')[0] switch
    {
        "EHLO" => "250-mail.example\r\n250 AUTH PLAIN",
        "AUTH" => "235 Welcome",
        "DATA" => "354 Go on",
        "QUIT" => "221 Goodbye",
        _ => "250 OK",
    };

    private async Task Serve()
    {
        while (true)
        {
            using var client = await listener.AcceptTcpClientAsync();
            await Converse(client.GetStream()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task Converse(Stream stream)
    {
        using var reader = new StreamReader(stream);
        await using var writer = new StreamWriter(stream) { AutoFlush = true, NewLine = "\r\n" };
        await writer.WriteLineAsync("220 mail.example");
        List<string> recipients = [];
        var isInText = false;
        while (await reader.ReadLineAsync() is { } line)
        {
            if (isInText && line != ".")
            {
                continue;
            }

            var answer = Answers.FirstOrDefault(pair => line.StartsWith(pair.Key, StringComparison.Ordinal)).Value ?? UsualAnswer(line);
            if (answer[0] == '2' && line.StartsWith("RCPT", StringComparison.Ordinal))
            {
                recipients.Add(line.Split('<', '>')[1]);
            }

            if (answer[0] == '2' && isInText)
            {
                recipients.ForEach(Delivered.Enqueue);
            }

            isInText = answer.StartsWith("354", StringComparison.Ordinal);
            await writer.WriteLineAsync(answer);
        }
    }
}
