using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.RateLimiting;

namespace TsunamiPolicy.Web.Access;

/// <summary>The stated limits. An endpoint that takes a larger body says so with RequestSizeLimit.</summary>
internal static class ServerLimits
{
    public const int BodyBytes = 2 * 1024 * 1024;
    public const int Connections = 500;
    public const int RequestsIn10Seconds = 1000;
    public const int BulletinsIn10Seconds = 100;
    public const int SignInsInAMinute = 10;

    public static void LimitRates(RateLimiterOptions options)
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(PartitionOf);
        options.OnRejected = async (rejected, _) =>
            await rejected.HttpContext.Refuse(StatusCodes.Status429TooManyRequests, "Too many requests from this address. Wait a minute.");
    }

    // Each address has its own limit for each kind of request, so that a flood of one cannot hold up a release.
    private static RateLimitPartition<string> PartitionOf(HttpContext context)
    {
        var (kind, permits, seconds) = context switch
        {
            _ when context.Request.IsReading() => ("read", RequestsIn10Seconds, 10),
            _ when context.EndpointHas<TakesTokenAttribute>() => ("intake", BulletinsIn10Seconds, 10),
            _ when context.EndpointHas<IAllowAnonymous>() => ("sign-in", SignInsInAMinute, 60),
            _ => ("change", RequestsIn10Seconds, 10),
        };
        return RateLimitPartition.GetFixedWindowLimiter(
            $"{kind} {context.Connection.RemoteIpAddress}",
            _ => new FixedWindowRateLimiterOptions { PermitLimit = permits, Window = TimeSpan.FromSeconds(seconds) });
    }
}
