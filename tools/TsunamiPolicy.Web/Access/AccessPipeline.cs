using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;

namespace TsunamiPolicy.Web.Access;

/// <summary>What every request passes, in order, before it reaches a page or an endpoint.</summary>
internal static class AccessPipeline
{
    private const string ContentPolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    public static void UseAccess(this WebApplication app, ListenSettings listening)
    {
        app.Use(SetSecurityHeaders);
        app.UseMiddleware<OriginMiddleware>();
        if (listening.Proxy is { } proxy)
        {
            var trusted = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;
            app.UseForwardedHeaders(new() { ForwardedHeaders = trusted, KnownProxies = { proxy } });
        }

        app.UseWebSockets();
        app.UseRouting();
        app.UseRateLimiter();
        app.Use(RefuseLargeBody);
        app.UseAuthentication();
        app.UseAuthorization();
        app.Use(RequireFormToken);
        app.Use(RefuseUnknownPage);
    }

    private static Task SetSecurityHeaders(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        return next(context);
    }

    // Kestrel holds to the limit only once the body is read, and then gives no reason.
    private static Task RefuseLargeBody(HttpContext context, RequestDelegate next)
    {
        var mostBytes = context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize;
        if (context.Request.ContentLength > mostBytes)
        {
            return context.Refuse(StatusCodes.Status413PayloadTooLarge, $"This is larger than the limit of {mostBytes / 1024 / 1024} MB.");
        }

        return next(context);
    }

    // UseAntiforgery checks only the endpoints that ask for it, and leaves the refusal to them.
    private static async Task RequireFormToken(HttpContext context, RequestDelegate next)
    {
        var needsToken = !context.Request.IsReading() && !context.IsFromProgram();
        if (needsToken && !await HasFormToken(context))
        {
            await context.Refuse(StatusCodes.Status400BadRequest, "This page is out of date. Reload it and try again.");
            return;
        }

        await next(context);
    }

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

    private static Task RefuseUnknownPage(HttpContext context, RequestDelegate next) =>
        context.GetEndpoint() is null ? context.Refuse(StatusCodes.Status404NotFound, "There is no such page.") : next(context);
}
