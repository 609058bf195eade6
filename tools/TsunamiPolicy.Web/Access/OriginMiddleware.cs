using System.Net;

namespace TsunamiPolicy.Web.Access;

/// <summary>Checks how a request got here: under which name, through which proxy, and from which site.</summary>
internal sealed class OriginMiddleware(RequestDelegate next, ListenSettings listening)
{
    public Task Invoke(HttpContext context)
    {
        var request = context.Request;
        if (!listening.Hosts.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase))
        {
            return context.Refuse(
                StatusCodes.Status400BadRequest, "This server does not answer to that name. Start it with --host to add one.");
        }

        if (!CameBySafeWay(context))
        {
            return context.Refuse(
                StatusCodes.Status403Forbidden, "This request came neither by TLS nor through the proxy that was declared with --proxy.");
        }

        if (IsFromAnotherSite(request) && !OnlyFetches(request))
        {
            return context.Refuse(StatusCodes.Status403Forbidden, "This request came from another site.");
        }

        return next(context);
    }

    // Another site may link to a page, but may neither post nor open a socket.
    private static bool OnlyFetches(HttpRequest request) =>
        request.IsReading() && request.Headers.Upgrade.Count == 0 && !HttpMethods.IsConnect(request.Method);

    // Programs send neither header. Browsers send at least one, and a page cannot alter them.
    private static bool IsFromAnotherSite(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is [var site])
        {
            return site is not ("same-origin" or "none");
        }

        return request.Headers.Origin is [var origin] && !$"{origin}".EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);
    }

    private bool CameBySafeWay(HttpContext context)
    {
        var peer = context.Connection.RemoteIpAddress ?? IPAddress.None;
        if (peer.IsIPv4MappedToIPv6)
        {
            peer = peer.MapToIPv4();
        }

        if (peer.Equals(listening.Proxy))
        {
            return true;
        }

        var isProxied = context.Request.Headers.Keys.Any(name => name.Contains("Forwarded", StringComparison.OrdinalIgnoreCase));
        return !isProxied && (context.Request.IsHttps || IPAddress.IsLoopback(peer));
    }
}
