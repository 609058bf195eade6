using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text.RegularExpressions;
using System.Threading.Channels;

namespace TsunamiPolicy.Benchmarks;

/// <summary>Does as the page's script does: it fetches the page whenever the socket says that something has changed.</summary>
/// <param name="computer">Gives it a loopback address of its own, since the server limits the requests from each.</param>
internal sealed partial class OpenPage(string url, int computer = 1) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { ConnectCallback = (to, stop) => Dial(computer, to, stop) });
    private readonly ClientWebSocket socket = new();
    private readonly Channel<bool> changes =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
    private string? mapAddress;

    public string Html { get; private set; } = "";

    public async Task Connect()
    {
        Html = await http.GetStringAsync(url);
        await socket.ConnectAsync(new Uri($"{url.Replace("http", "ws")}/desk/changes"), default);
        _ = Listen();
    }

    public async Task WaitFor(string words)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!Html.Contains(words))
        {
            await changes.Reader.ReadAsync(patience.Token);
            Html = await http.GetStringAsync(url);
        }
    }

    /// <summary>Unless it has that map already.</summary>
    public async Task FetchMap()
    {
        var address = WebUtility.HtmlDecode(MapAddress().Match(Html).Groups[1].Value);
        if (address.Length > 0 && address != mapAddress)
        {
            mapAddress = address;
            await http.GetByteArrayAsync(url + address);
        }
    }

    public void Dispose()
    {
        socket.Dispose();
        http.Dispose();
    }

    private static async ValueTask<Stream> Dial(int computer, SocketsHttpConnectionContext to, CancellationToken stop)
    {
        var connection = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        connection.Bind(IPEndPoint.Parse($"127.0.0.{computer}:0"));
        await connection.ConnectAsync(to.DnsEndPoint, stop);
        return new NetworkStream(connection, ownsSocket: true);
    }

    // All the time, since the server drops a socket that does not answer its pings.
    private async Task Listen()
    {
        while (socket.State == WebSocketState.Open)
        {
            await socket.ReceiveAsync(new byte[64], default);
            changes.Writer.TryWrite(true);
        }
    }

    [GeneratedRegex("""<img id="map-[^"]*" src="([^"]*)""")]
    private static partial Regex MapAddress();
}
