using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Workbench;

internal static class WorkbenchSetup
{
    public const string Home = "/workbench";

    public static void AddWorkbench(this IServiceCollection services, ServerOptions server) =>
        services.AddDrafts(new RegionFolders(server.PoliciesFolder, server.TemplatesFolder) { KeyFile = server.KeyFile })
            .AddReports(server.DataFolder)
            .AddEditing()
            .AddSingleton<WorkbenchThrottle>()
            .AddSingleton(new NavigationLink("Workbench", Home));

    public static void MapWorkbench(this IEndpointRouteBuilder routes, ServerOptions server)
    {
        routes.MapEditor();
        routes.MapReports();
        if (server.FindOffice is null)
        {
            routes.MapGet("/", () => Results.Redirect(Home)).WithOrder(-1);
        }
    }
}
