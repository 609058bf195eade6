using System.Threading.RateLimiting;

namespace TsunamiPolicy.Web.Access;

/// <summary>The stated limits. An endpoint that takes a larger body says so with RequestSizeLimit.</summary>
internal static class ServerLimits
{
    public const int BodyBytes = 2 * 1024 * 1024;
    public const int Connections = 500;
    public const int RequestsIn10Seconds = 1000;
    public const int BulletinsIn10Seconds = 100;
    public const int SignInsInAMinute = 10;

    /// <summary>Each address has its own allowance for each kind of request, so that a flood of one cannot hold up a release.</summary>
    public static PartitionedRateLimiter<HttpContext> Rates() => PartitionedRateLimiter.Create<HttpContext, string>(context =>
    {
        var metadata = context.GetEndpoint()?.Metadata;
        var (kind, permits, seconds) = HttpMethods.IsGet(context.Request.Method) ? ("read", RequestsIn10Seconds, 10)
            : metadata?.GetMetadata<TakesToken>() is not null ? ("intake", BulletinsIn10Seconds, 10)
            : AccessMiddleware.IsForAnyone(context) ? ("sign-in", SignInsInAMinute, 60)
            : ("change", RequestsIn10Seconds, 10);
        return RateLimitPartition.GetFixedWindowLimiter(
            $"{kind} {context.Connection.RemoteIpAddress}", _ => new() { PermitLimit = permits, Window = TimeSpan.FromSeconds(seconds) });
    });
}
