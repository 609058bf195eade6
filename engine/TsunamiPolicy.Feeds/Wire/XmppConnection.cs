using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds.Wire;

/// <summary>Stanzas to and from one server. Not thread-safe.</summary>
internal sealed class XmppConnection(string domain, CancellationToken cancel) : IDisposable
{
    public static readonly XmlReaderSettings Xml = new() { Async = true, CheckCharacters = false, DtdProcessing = DtdProcessing.Prohibit };

    private readonly TcpClient socket = new();
    private Stream stream = Stream.Null;
    private StanzaText? text;
    private XmlReader? reader;

    /// <summary>Returns once the server has proved who it is. Nothing but the request for TLS is sent before that.</summary>
    public async Task ConnectAsync(DnsEndPoint address, X509ChainPolicy? trust)
    {
        await socket.ConnectAsync(address.Host, address.Port, cancel);
        stream = socket.GetStream();
        var features = await OpenAsync();
        if (features.Element(XmppNames.Tls + "starttls") is null)
        {
            throw new FeedException("The server does not offer TLS, so the password was not sent.");
        }

        await SendAsync(new XElement(XmppNames.Tls + "starttls"));
        if ((await ReadAsync()).Name != XmppNames.Tls + "proceed")
        {
            throw new FeedException("The server refused TLS, so the password was not sent.");
        }

        var secured = new SslStream(stream);
        stream = secured;
        var options = new SslClientAuthenticationOptions
        {
            TargetHost = domain,
            CertificateChainPolicy = trust,
            RemoteCertificateValidationCallback = (_, certificate, _, errors) => IsTrusted(certificate, errors, address),
        };
        await secured.AuthenticateAsClientAsync(options, cancel);
    }

    public async Task SignInAsync(string user, string password, string resource)
    {
        var features = await OpenAsync();
        if (!features.Descendants(XmppNames.Sasl + "mechanism").Any(mechanism => mechanism.Value == "PLAIN"))
        {
            throw new FeedException("The server does not offer a sign-in by password (SASL PLAIN).");
        }

        var secret = Convert.ToBase64String(Encoding.UTF8.GetBytes($"\0{user}\0{password}"));
        await SendAsync(new XElement(XmppNames.Sasl + "auth", new XAttribute("mechanism", "PLAIN"), secret));
        var answer = await ReadAsync();
        if (answer.Name != XmppNames.Sasl + "success")
        {
            throw SignInRefused(XmppNames.ConditionOf(answer));
        }

        features = await OpenAsync();
        await AskAsync(new XElement(XmppNames.Bind + "bind", new XElement(XmppNames.Bind + "resource", resource)));
        if (features.Element(XmppNames.Session + "session") is { HasElements: false })
        {
            await AskAsync(new XElement(XmppNames.Session + "session"));
        }
    }

    public Task SendAsync(XElement stanza) => SendAsync(stanza.ToString(SaveOptions.DisableFormatting));

    /// <summary>Shows a server that drops idle clients that this one is still there.</summary>
    public Task KeepAliveAsync() => SendAsync(" ");

    public async Task<XElement> ReadAsync()
    {
        text!.BeginStanza();
        await MoveToElementAsync();

        // A subtree ends at its own end tag. Reading the node itself would wait for the next stanza.
        using var subtree = reader!.ReadSubtree();
        var stanza = await XElement.LoadAsync(subtree, LoadOptions.None, cancel);
        if (stanza.Name == XmppNames.Streams + "error")
        {
            throw new FeedException($"The server ended the connection ({XmppNames.ConditionOf(stanza)}).");
        }

        return stanza;
    }

    public void Dispose()
    {
        stream.Dispose();
        socket.Dispose();
        text?.Dispose();
    }

    private static FeedException SignInRefused(string condition)
    {
        if (condition == "temporary-auth-failure")
        {
            return new FeedException("The server cannot check passwords just now.");
        }

        // A wrong password that is tried often can lock the account.
        return new FeedException($"The server refused the user or the password ({condition}).") { Pause = TimeSpan.FromMinutes(5) };
    }

    // A backup server's certificate may name its own host and not the domain. Both names come from the settings.
    private static bool IsTrusted(X509Certificate? certificate, SslPolicyErrors errors, DnsEndPoint address) => errors switch
    {
        SslPolicyErrors.None => true,
        SslPolicyErrors.RemoteCertificateNameMismatch => certificate is X509Certificate2 named && named.MatchesHostname(address.Host),
        _ => false,
    };

    private async Task<XElement> OpenAsync()
    {
        await SendAsync($"<stream:stream xmlns='{XmppNames.Client}' xmlns:stream='{XmppNames.Streams}' to='{domain}' version='1.0'>");
        text = new StanzaText(stream, cancel);
        reader = XmlReader.Create(text, Xml);
        await MoveToElementAsync();
        return await ReadAsync();
    }

    private async Task MoveToElementAsync()
    {
        while (await reader!.ReadAsync() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                return;
            }
        }

        throw new FeedException("The server closed the connection.");
    }

    private async Task AskAsync(XElement request)
    {
        var id = request.Name.LocalName;
        await SendAsync(new XElement(XmppNames.Client + "iq", new XAttribute("type", "set"), new XAttribute("id", id), request));
        var answer = await ReadAsync();
        while ((string?)answer.Attribute("id") != id)
        {
            answer = await ReadAsync();
        }

        if ((string?)answer.Attribute("type") != "result")
        {
            var condition = XmppNames.ConditionOf(answer.Element(XmppNames.Client + "error"));
            throw new FeedException($"The server refused the session ({condition}).");
        }
    }

    private async Task SendAsync(string xml) => await stream.WriteAsync(Encoding.UTF8.GetBytes(xml), cancel);
}
