using System.Net;
using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Features;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

/// <summary>Every request passes here, so that a new page is guarded without asking to be.</summary>
internal sealed class AccessMiddleware(ListenSettings listening, AccountFile accounts)
{
    private const string ContentPolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    public static bool IsForAnyone(HttpContext context) => context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;

    public static Task Refuse(HttpContext context, int status, string reason) =>
        Results.Text(reason + "\n", statusCode: status).ExecuteAsync(context);

    /// <summary>How the request got here: under which name, through which proxy, from which site.</summary>
    public Task CheckRoute(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions) = (ContentPolicy, "nosniff");
        (headers.CacheControl, headers["Referrer-Policy"]) = ("no-store", "same-origin");

        var peer = context.Connection.RemoteIpAddress ?? IPAddress.None;
        peer = peer.IsIPv4MappedToIPv6 ? peer.MapToIPv4() : peer;
        var isProxied = request.Headers.Keys.Any(name => name.Contains("Forwarded", StringComparison.OrdinalIgnoreCase));
        var isSafe = peer.Equals(listening.Proxy) || (!isProxied && (request.IsHttps || IPAddress.IsLoopback(peer)));
        var mayComeFromAnywhere = IsReading(request) && request.Headers.Upgrade.Count == 0 && !HttpMethods.IsConnect(request.Method);
        return !listening.Hosts.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase)
                ? Refuse(context, 400, "This server does not answer to that name. Start it with --host to add one.")
            : !isSafe ? Refuse(context, 403, "This request came neither by TLS nor through the proxy that was declared with --proxy.")
            : !mayComeFromAnywhere && IsFromAnotherSite(request) ? Refuse(context, 403, "This request came from another site.")
            : next(context);
    }

    /// <summary>Who sent it, and whether they may.</summary>
    public async Task CheckPerson(HttpContext context, RequestDelegate next)
    {
        var metadata = context.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        var needed = IsReading(context.Request) ? AccountRole.Viewer : metadata.GetMetadata<ChangedByAttribute>()?.Role ?? AccountRole.FocalPoint;
        if (listening.IsOpen)
        {
            context.User = new ClaimsPrincipal(new ClaimsIdentity([new(ClaimTypes.Role, AccountRole.FocalPoint.Word())]));
        }

        var mostBytes = context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize;
        var isProgram = metadata.GetMetadata<TakesToken>() is not null
            && (!IsReading(context.Request) || context.Request.Headers.Authorization.Count > 0);
        await (context.Request.ContentLength > mostBytes
            ? Refuse(context, 413, $"This is larger than the limit of {mostBytes / 1024 / 1024} MB.")
            : isProgram ? (HasToken(context.Request)
                ? next(context) : Refuse(context, 401, "Send the intake token as 'Authorization: Bearer TOKEN'."))
            : !IsForAnyone(context) && !context.User.Is(AccountRole.Viewer) ? AskToSignIn(context)
            : !IsForAnyone(context) && !context.User.Is(needed)
                ? Refuse(context, 403, $"Only a {needed.Word().Replace('-', ' ')} may do this.")
            : !IsReading(context.Request) && !await HasFormToken(context)
                ? Refuse(context, 400, "This page is out of date. Reload it and try again.")
            : context.GetEndpoint() is null ? Refuse(context, 404, "There is no such page.")
            : next(context));
    }

    private static bool IsReading(HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsConnect(request.Method);

    // Programs send neither header. Browsers send at least one, and a page cannot alter them.
    private static bool IsFromAnotherSite(HttpRequest request) => request.Headers["Sec-Fetch-Site"] is [var site]
        ? site is not ("same-origin" or "none")
        : request.Headers.Origin is [var origin] && !$"{origin}".EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);

    private static Task AskToSignIn(HttpContext context) =>
        IsReading(context.Request) && $"{context.Request.Headers.Accept}".Contains("text/html")
        ? context.ChallengeAsync()
        : Refuse(context, 401, "You are signed out. Reload the page to sign in.");

    private static async Task<bool> HasFormToken(HttpContext context)
    {
        try
        {
            return await context.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(context);
        }
        catch (AntiforgeryValidationException)
        {
            return false;
        }
    }

    private bool HasToken(HttpRequest request) => accounts.Read() is var known && (known.TokenDigest is null
        ? listening.IsOpen
        : $"{request.Headers.Authorization}".Split(' ', 2) is [var scheme, var token]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) && known.AcceptsToken(token.Trim()));
}
