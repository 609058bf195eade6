using System.Diagnostics;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Wire;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>A real XMPP server on loopback, with an account that posts products as Weather Wire does.</summary>
internal sealed class Prosody : IDisposable
{
    public const string Domain = "wire.test";
    public const string Password = "s3cret-of-the-desk";

    private readonly ScratchFolder scratch = new();
    private readonly CancellationTokenSource stop = new();
    private readonly XmppConnection poster;
    private readonly Process process;
    private readonly string caFile;
    private int posted;

    private Prosody(string program)
    {
        using var certificate = TestCertificate.For(Domain);
        using var key = certificate.GetECDsaPrivateKey()!;
        using (var free = new LoopbackListener(_ => Task.CompletedTask))
        {
            Port = free.Port;
        }

        caFile = scratch.Write("cert.pem", certificate.ExportCertificatePem());
        scratch.Write("password", $"{Password}\n");
        scratch.Write("data/wire%2etest/accounts/desk.dat", $"return {{ password = '{Password}' }};");
        scratch.Write("data/wire%2etest/accounts/poster.dat", "return { password = 'poster' };");
        var settings = scratch.Write("prosody.cfg.lua", $$"""
            run_as_root = true
            data_path = "{{scratch.PathOf("data")}}"
            certificates = "{{scratch.Root}}"
            log = { info = "{{scratch.PathOf("log")}}" }
            interfaces = { "127.0.0.1" }
            c2s_ports = { {{Port}} }
            modules_enabled = { "tls", "saslauth" }
            modules_disabled = { "s2s", "s2s_auth_certs", "offline" }
            network_settings = { nagle = false }
            authentication = "internal_plain"
            ssl = { certificate = "{{caFile}}", key = "{{scratch.Write("key.pem", key.ExportPkcs8PrivateKeyPem())}}" }
            VirtualHost "{{Domain}}"
            Component "conference.{{Domain}}" "muc"
            muc_room_locking = false
            """);
        var start = new ProcessStartInfo(program, ["-F", "--config", settings])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        process = Process.Start(start)!;
        poster = new XmppConnection(Domain, stop.Token);
    }

    public int Port { get; }

    public string Room { get; private set; } = "";

    public string PasswordFile => scratch.PathOf("password");

    /// <summary>What a feed needs, but for its address and what it trusts.</summary>
    public string Account => $"weather-wire,domain={Domain},room={Room},user=desk,password-file={PasswordFile}";

    public string Trust => $"ca-file={caFile}";

    public string Flag => $"{Account},{Trust},address=127.0.0.1:{Port}";

    /// <summary>The same, as a line under a profile's feeds.</summary>
    public string Settings => $"weather-wire: {{{string.Join(", ", Flag.Split(',')[1..].Select(pair => pair.Replace("=", ": ")))}}}";

    public static async Task<Prosody> StartAsync(string program)
    {
        var server = new Prosody(program);
        try
        {
            await server.SignInAsync();
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    /// <summary>Moves to a room that has no history.</summary>
    public async Task OpenRoomAsync()
    {
        Room = $"nwws{Guid.NewGuid():N}@conference.{Domain}";
        await SendAsync($"<presence to='{Room}/nwws-oi'><x xmlns='{XmppNames.Room}'/></presence>");
    }

    /// <summary>Returns once the room has it.</summary>
    public async Task PostAsync(string awipsId, string text, string dataType = "WEPA41", int skipping = 0)
    {
        posted += skipping + 1;
        var id = $"14425.{posted}";
        var product = Product(awipsId, text, dataType);
        await SendAsync($"<message type='groupchat' id='{id}' to='{Room}'><body>A product</body>{product}</message>");
        await ReadAsync(stanza => (string?)stanza.Attribute("id") == id);
    }

    public Task PostHeartbeatAsync() => PostAsync("", "THIS IS A COMMUNICATIONS TEST", "WOUS99");

    public string Product(string awipsId, string text, string dataType = "WEPA41") =>
        $"<x xmlns='nwws-oi' ttaaii='{dataType}' awipsid='{awipsId}' id='14425.{posted}'><![CDATA[{text.Replace("\n", "\n\n")}]]></x>";

    /// <returns>The address in the room of the next client to join it.</returns>
    public async Task<string> NextToJoinAsync()
    {
        var presence = await ReadAsync(stanza => stanza.Name.LocalName == "presence" && stanza.Attribute("type") is null
            && ((string)stanza.Attribute("from")!).StartsWith($"{Room}/desk", StringComparison.Ordinal));
        return (string)presence.Attribute("from")!;
    }

    public Task SendAsync(string stanza) =>
        poster.SendAsync(XElement.Parse($"<all xmlns='jabber:client'>{stanza}</all>").Elements().Single());

    public async Task<XElement> ReadAsync(Func<XElement, bool> isWanted)
    {
        stop.CancelAfter(TimeSpan.FromMinutes(1));
        var stanza = await poster.ReadAsync();
        while (!isWanted(stanza))
        {
            stanza = await poster.ReadAsync();
        }

        stop.CancelAfter(Timeout.InfiniteTimeSpan);
        return stanza;
    }

    public void Dispose()
    {
        poster.Dispose();
        process.Kill();
        process.WaitForExit();
        Array.ForEach<IDisposable>([process, stop, scratch], each => each.Dispose());
    }

    private async Task SignInAsync()
    {
        var log = scratch.PathOf("log");
        bool IsListening() => File.Exists(log) && File.ReadAllText(log).Contains("Activated service 'c2s'");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!process.HasExited && !IsListening())
        {
            await Task.Delay(10, patience.Token);
        }

        await poster.ConnectAsync(new DnsEndPoint("127.0.0.1", Port), new FeedCredentials(new DiskSourceFiles()).Trust(caFile));
        await poster.SignInAsync("poster", "poster", "test");
        await OpenRoomAsync();
    }
}
