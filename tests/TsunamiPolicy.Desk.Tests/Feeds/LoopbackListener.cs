using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>Serves each connection to a free loopback port until it is dropped.</summary>
internal sealed class LoopbackListener : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<TcpClient> clients = [];

    public LoopbackListener(Func<Stream, Task> serve)
    {
        listener.Start();
        Port = ((IPEndPoint)listener.LocalEndpoint).Port;
        _ = Task.Run(() => AcceptAsync(serve));
    }

    public int Port { get; }

    public void DropAll()
    {
        while (clients.TryDequeue(out var client))
        {
            client.Dispose();
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        DropAll();
    }

    private static async Task ServeAsync(TcpClient client, Func<Stream, Task> serve)
    {
        using (client)
        {
            await serve(client.GetStream());
        }
    }

    private async Task AcceptAsync(Func<Stream, Task> serve)
    {
        while (true)
        {
            var client = await listener.AcceptTcpClientAsync();
            clients.Enqueue(client);
            _ = Task.Run(() => ServeAsync(client, serve));
        }
    }
}
