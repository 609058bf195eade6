using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;
using TsunamiPolicy.Web.Duty;
using TsunamiPolicy.Web.Hosting;
using TsunamiPolicy.Web.Workbench;

namespace TsunamiPolicy.Web;

internal static class WebServices
{
    private static readonly TimeSpan LongestShutdown = TimeSpan.FromSeconds(5);

    /// <summary>All that the server is made of.</summary>
    /// <exception cref="InputException">The settings are unsafe or cannot be met.</exception>
    public static IServiceCollection AddWeb(this IServiceCollection services, ServerOptions server)
    {
        var accountFile = new AccountFile(server.DataFolder);
        var accounts = accountFile.Read();
        var listening = ListenSettings.Of(server, accounts);

        services.AddSingleton(server).AddSingleton(server.Clock);
        services.AddLogging(logging => logging.AddProvider(new ErrorLog(server.Log)));
        services.Configure<KestrelServerOptions>(listening.Listen);
        services.Configure<HostOptions>(options => options.ShutdownTimeout = LongestShutdown);
        services.AddCookieKeys(server.DataFolder);
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<CurrentAccounts>(provider, accountFile, accounts));
        services.AddAccess(listening);
        services.AddDeskPages(server);
        services.AddWorkbench(server);
        services.AddWebEncoders(options => options.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));

        // The pipeline checks the form's token, for pages and for other endpoints alike.
        services.AddRazorPages(options => options.Conventions.ConfigureFilter(new IgnoreAntiforgeryTokenAttribute()));

        // No page names its fields as jQuery does, and that reader throws on a name with a stray bracket.
        services.Configure<MvcOptions>(options => options.ValueProviderFactories.RemoveType<JQueryFormValueProviderFactory>());
        return services;
    }
}
