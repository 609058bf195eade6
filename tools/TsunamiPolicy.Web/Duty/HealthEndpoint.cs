using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace TsunamiPolicy.Web.Duty;

internal static class HealthEndpoint
{
    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        // Every response is marked no-store already, so the framework need not add headers of its own.
        var options = new HealthCheckOptions { ResponseWriter = Write, AllowCachingResponses = true };
        routes.MapHealthChecks("/healthz", options).WithMetadata(new HttpMethodMetadata([HttpMethods.Get])).AllowAnonymous();
    }

    // It needs no sign-in, so it names only the kind of each fault.
    private static Task Write(HttpContext context, HealthReport report)
    {
        if (report.Status == HealthStatus.Healthy)
        {
            return context.Response.WriteAsJsonAsync(new { schema = 1, status = "ok" });
        }

        var faults = report.Entries.Values
            .Select(entry => entry.Data.GetValueOrDefault(DeskHealthCheck.FaultsKey))
            .OfType<IEnumerable<string>>()
            .SelectMany(kinds => kinds);
        return context.Response.WriteAsJsonAsync(new { schema = 1, status = "failing", faults });
    }
}
