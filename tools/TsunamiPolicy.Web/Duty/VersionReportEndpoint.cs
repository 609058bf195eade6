using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>The whole report on what a coming version changes for this office, as a page to print.</summary>
internal static class VersionReportEndpoint
{
    public static void MapVersionReports(this IEndpointRouteBuilder routes) => routes.MapGet("/versions/{version}", Respond);

    private static Task Respond(HttpContext context)
    {
        var versions = context.RequestServices.GetRequiredService<DeskVersions>();
        var coming = versions.Coming.FirstOrDefault(each => $"{each.Version}" == $"{context.Request.RouteValues["version"]}");
        if (coming is null || versions.ChangeOf(coming).Page is not { } page)
        {
            return context.Refuse(StatusCodes.Status404NotFound, "There is no report on that version. It may have taken over already.");
        }

        return Results.Content(page, "text/html; charset=utf-8").ExecuteAsync(context);
    }
}
