using Microsoft.AspNetCore.Routing;

namespace TsunamiPolicy.Web.Workbench;

internal static class WorkbenchSetup
{
    public const string Home = "/workbench";

    public static void AddWorkbench(this IServiceCollection services) =>
        services.AddSingleton<DraftStore>().AddSingleton<Turns>().AddSingleton(new NavigationLink("Workbench", Home));

    public static void MapWorkbench(this IEndpointRouteBuilder routes, Site site)
    {
        routes.MapEditor();
        if (site.FindOffice is null)
        {
            routes.MapGet("/", () => Results.Redirect(Home)).WithOrder(-1);
        }
    }
}
