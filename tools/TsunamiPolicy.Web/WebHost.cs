using System.Net.Sockets;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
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
        var accounts = new AccountFile(server.DataFolder);
        var exposure = ListenSettings.Of(server, accounts.Read());
        using var desk = DeskHost.Open(server);
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = typeof(WebHost).Assembly.GetName().Name, ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(exposure.Listen);
        builder.Logging.AddProvider(new ErrorLog(server.Log));
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(5));
        builder.Services.AddSingleton(server).AddSingleton(server.Clock).AddAccess(server, exposure, accounts);
        builder.Services.AddDesk(desk);
        builder.Services.AddWorkbench(server);
        builder.Services.AddWebEncoders(options => options.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));

        // The gate checks the token for pages and for other endpoints alike.
        builder.Services.AddRazorPages(options => options.Conventions.ConfigureFilter(new IgnoreAntiforgeryTokenAttribute()));

        using var app = builder.Build();
        app.UseAccess(exposure);
        app.MapAssets();
        app.MapRazorPages();
        app.MapWorkbench(server);
        app.MapPost("/sign-out", [ChangedBy(AccountRole.Viewer)] () => Results.SignOut(new() { RedirectUri = "/sign-in" }));
        app.MapDesk(desk);
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new InputException($"--urls: cannot listen on {Words.List(server.Urls, "and")}. {error.GetBaseException().Message}.");
        }

        using var rounds = desk is null ? null : new DeskWorker(desk);
        listening([.. app.Urls]);
        app.WaitForShutdownAsync(stop).GetAwaiter().GetResult();
    }
}
