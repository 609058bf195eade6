using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Joins the duty desk to the web host.</summary>
internal static class DeskHost
{
    /// <summary>Null when no office was named.</summary>
    public static DutyDesk? Open(ServerOptions server) => server.FindOffice is not { } findOffice ? null : new DutyDesk(new DeskSettings(
        server.DataFolder!,
        () => PolicySnapshot.Of(findOffice(server.OpenLibrary())),
        server.SpeechFor,
        server.Clock,
        server.Log));

    public static void AddDesk(this IServiceCollection services, DutyDesk? desk)
    {
        services.AddScoped(_ => new DeskView(desk?.Snapshot, desk?.Now ?? default));
        if (desk is not null)
        {
            services.AddSingleton(desk);
            NavigationLink[] links = [new("Desk", "/"), new("Felt quake", "/felt"), new("Drills", "/drills"), new("Record", "/record"),
                new("Procedures", "/procedures")];
            Array.ForEach(links, link => services.AddSingleton(link));
        }
    }

    public static void MapDesk(this IEndpointRouteBuilder routes, DutyDesk? desk)
    {
        // It needs no sign-in, so it names only the kind of each fault.
        routes.MapGet("/healthz", () => (desk?.Snapshot.Faults ?? []) is var faults && faults.Count == 0
            ? Results.Json(new { schema = 1, status = "ok" })
            : Results.Json(new { schema = 1, status = "failing", faults = faults.Select(fault => fault.Kind.Word()) }, statusCode: 503))
                .AllowAnonymous();
        if (desk is not null)
        {
            routes.MapDeskApi(desk);
            routes.MapDeskForms(desk);
        }
    }
}

/// <summary>Marks a page that exists only where a desk runs.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsDeskAttribute : Attribute, IResourceFilter
{
    public void OnResourceExecuting(ResourceExecutingContext context) =>
        context.Result = context.HttpContext.RequestServices.GetService<DutyDesk>() is null ? new RedirectResult("/") : null;

    public void OnResourceExecuted(ResourceExecutedContext context)
    {
    }
}
