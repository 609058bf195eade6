using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Access;

/// <summary>Who can reach the server, and so what it must ask of them.</summary>
/// <param name="IsOpen">Only this machine can reach it and there are no accounts, so nobody signs in.</param>
internal sealed record ListenSettings(
    IReadOnlyList<Uri> Urls, IReadOnlyList<string> Hosts, IPAddress? Proxy, HttpsConnectionAdapterOptions? Tls, bool IsOpen)
{
    /// <exception cref="InputException">The settings would let a stranger in.</exception>
    public static ListenSettings Of(ServerOptions server, AccountList accounts)
    {
        var urls = server.Urls.Select(Parse).ToList();
        var proxy = server.Proxy is null ? null : ParseProxy(server.Proxy);
        var outside = urls.FindAll(url => !url.IsLoopback);
        if ((outside.Count > 0 || proxy is not null) && accounts.People.Count == 0)
        {
            throw new InputException(
                "Other machines could reach this server, so it needs accounts.\n"
                + "  help: run 'tsupol account add NAME --role forecaster --data DIR', and serve with that --data");
        }

        if (proxy is null && outside.Find(url => url.Scheme == Uri.UriSchemeHttp) is { } plain)
        {
            throw new InputException(
                $"--urls: {plain} would send passwords in the clear.\n"
                + "  help: use https with --certificate, or declare with --proxy the proxy that ends TLS");
        }

        if (server.Hosts.Count == 0 && (proxy is not null || urls.Exists(IsEveryAddress)))
        {
            throw new InputException("Give --host with the name that people type to reach this server.");
        }

        if (server.Hosts.FirstOrDefault(host => Uri.CheckHostName(host) == UriHostNameType.Unknown) is { } bad)
        {
            throw new InputException($"--host: '{bad}' is not a host name. Give it with no scheme and no port.");
        }

        var ownAddresses = urls.Where(url => !IsEveryAddress(url)).Select(url => url.Host);
        string[] hosts = [.. server.Hosts, .. ownAddresses, "localhost", "127.0.0.1", "[::1]"];
        var tls = urls.Exists(url => url.Scheme == Uri.UriSchemeHttps) ? ReadCertificate(server.Certificate) : null;
        return new ListenSettings(urls, hosts, proxy, tls, IsOpen: accounts.People.Count == 0);
    }

    public void Listen(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = ServerLimits.BodyBytes;
        kestrel.Limits.MaxConcurrentConnections = ServerLimits.Connections;
        kestrel.Limits.MaxConcurrentUpgradedConnections = ServerLimits.Connections;
        foreach (var url in Urls)
        {
            kestrel.Listen(AddressOf(url)!, url.Port, listener =>
            {
                if (url.Scheme == Uri.UriSchemeHttps)
                {
                    listener.UseHttps(Tls!);
                }
            });
        }
    }

    private static IPAddress? AddressOf(Uri url)
    {
        if (url.Host == "localhost")
        {
            return IPAddress.Loopback;
        }

        return IPAddress.TryParse(url.Host, out var address) ? address : null;
    }

    private static IPAddress ParseProxy(string text)
    {
        if (!IPAddress.TryParse(text, out var address))
        {
            throw new InputException($"--proxy: '{text}' is not an IP address.");
        }

        return address;
    }

    private static bool IsEveryAddress(Uri url) => url.Host is "0.0.0.0" or "[::]";

    private static Uri Parse(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url)
            || url is not { Scheme: "http" or "https", PathAndQuery: "/" }
            || AddressOf(url) is null)
        {
            throw new InputException(
                $"--urls: '{text}' is not an address to listen on. Write it as http://127.0.0.1:8080, with an IP address or localhost.");
        }

        return url;
    }

    private static HttpsConnectionAdapterOptions ReadCertificate(string? path)
    {
        if (path is null)
        {
            throw new InputException("--urls: https needs --certificate, a PEM file with the certificate and its key.");
        }

        try
        {
            X509Certificate2Collection chain = [];
            chain.ImportFromPemFile(path);
            return new() { ServerCertificate = X509Certificate2.CreateFromPemFile(path), ServerCertificateChain = chain };
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException($"{path}: this is not a PEM file with a certificate and its key, under no passphrase.");
        }
    }
}
