using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Intake;
using TsunamiPolicy.Desk.Loops;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Duty;

internal static class DeskPageServices
{
    /// <summary>Adds the desk, its loops and its links, if an office was named. The layout and /healthz work without one.</summary>
    public static IServiceCollection AddDeskPages(this IServiceCollection services, ServerOptions server)
    {
        services.AddScoped(provider => DeskView.Of(provider.GetService<DutyDesk>(), provider.GetService<DeskFeeds>()));
        var health = services.AddHealthChecks();
        if (server.FindOffice is not { } findOffice)
        {
            return services;
        }

        services.AddDesk(options =>
        {
            options.Folder = server.DataFolder!;
            options.ReadFiles = () => PolicySnapshot.Of(findOffice(server.OpenLibrary()));
            options.SpeechFor = server.SpeechFor;
            options.SpeechFrom = server.SpeechFrom;
            options.OpenOfficeFiles = () => new OfficeFiles(server.OpenLibrary(), server.OfficeReference!);
            options.Feeds = server.Feeds;
        });
        services.AddDeskLoops();
        services.AddSingleton<DeskMetrics>();
        health.AddCheck<DeskHealthCheck>("desk");
        return services
            .AddSingleton(new NavigationLink("Desk", "/"))
            .AddSingleton(new NavigationLink("Telephone", "/telephone"))
            .AddSingleton(new NavigationLink("Felt quake", "/felt"))
            .AddSingleton(new NavigationLink("Drills", "/drills"))
            .AddSingleton(new NavigationLink("Record", "/record"))
            .AddSingleton(new NavigationLink("Procedures", "/procedures"));
    }
}
