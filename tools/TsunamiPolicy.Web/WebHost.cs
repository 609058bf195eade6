using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;
using TsunamiPolicy.Web.Duty;
using TsunamiPolicy.Web.Hosting;
using TsunamiPolicy.Web.Workbench;

namespace TsunamiPolicy.Web;

/// <summary>The one web server. It takes no setting from the environment or the working folder.</summary>
internal static class WebHost
{
    /// <summary>Serves until the process is told to stop, or the token is cancelled.</summary>
    /// <param name="listening">Given the addresses, once they answer.</param>
    /// <exception cref="InputException">The settings are unsafe or cannot be met.</exception>
    public static void Run(ServerOptions server, Action<IReadOnlyList<string>> listening, CancellationToken stop)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = typeof(WebHost).Assembly.GetName().Name, ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore();
        builder.Services.AddWeb(server);
        using var app = builder.Build();

        // Opened now, so that a folder or a policy that will not do is not taken for a failure to listen.
        // It and the pages each load much code, so each has a core.
        var opening = Task.Factory.StartNew(app.Services.GetService<DutyDesk>, TaskCreationOptions.LongRunning);
        try
        {
            MapPages(app, server);
        }
        finally
        {
            opening.GetAwaiter().GetResult();
        }

        var desk = opening.Result;
        app.MapHealth();
        if (desk is not null)
        {
            app.MapDeskApi(desk);
            app.MapDeskForms(desk);
            app.MapVersionReports();
            app.MapDeskMaps(desk, server);

            // Only numbers, and open like /healthz, so that a monitor need not hold the token that can post a bulletin.
            app.MapGet("/metrics", app.Services.GetRequiredService<DeskMetrics>().WriteAsync).AllowAnonymous();
        }

        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new InputException($"--urls: cannot listen on {Words.List(server.Urls, "and")}. {error.GetBaseException().Message}.");
        }

        listening([.. app.Urls]);
        app.WaitForShutdownAsync(stop).GetAwaiter().GetResult();
    }

    private static void MapPages(WebApplication app, ServerOptions server)
    {
        if (server.DataFolder is not null)
        {
            CookieKeys.CreateFolder(server.DataFolder);
        }

        app.UseAccess(app.Services.GetRequiredService<ListenSettings>());
        app.MapAssets();
        app.MapRazorPages();
        app.MapWorkbench(server);
        app.MapPost("/sign-out", [ChangedBy(AccountRole.Viewer)] () => Results.SignOut(new() { RedirectUri = "/sign-in" }));
    }
}
