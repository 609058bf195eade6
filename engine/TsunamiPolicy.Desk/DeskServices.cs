using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Intake;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk;

internal static class DeskServices
{
    /// <summary>
    /// Needs logging and a <see cref="TimeProvider"/>. Asking for the <see cref="DutyDesk"/> opens it, and throws
    /// <see cref="InputException"/> if there is no good policy, or the folder or the journal cannot be used.
    /// </summary>
    public static IServiceCollection AddDesk(this IServiceCollection services, Action<DeskOptions> configure) => services
        .Configure(configure)
        .AddSingleton(provider => new PolicyWatch(provider.Options().ReadFiles, provider.Get<TimeProvider>()))
        .AddSingleton(provider => new SpeechCache(provider.Options().SpeechFor, provider.Get<TimeProvider>()))
        .AddSingleton(provider => new DataFolder(provider.Options().Folder))
        .AddSingleton(provider => Journal.OpenToWrite(provider.Get<DataFolder>().Root))
        .AddSingleton(OpenStore)
        .AddSingleton<PolicyAdopter>()
        .AddSingleton<AddressBookLoader>()
        .AddSingleton<Outbox>()
        .AddSingleton<ReleaseService>()
        .AddSingleton<DrillRunner>()
        .AddSingleton<MessageSender>()
        .AddStorage()
        .AddFeeds()
        .AddSingleton<FeedIntake>()
        .AddSingleton(provider => ActivatorUtilities.CreateInstance<DeskFeeds>(provider, provider.Options().Feeds))
        .AddSingleton<DutyDesk>();

    private static DeskStore OpenStore(IServiceProvider provider)
    {
        var loadResult = provider.Get<PolicyWatch>().Look();
        var folder = provider.Get<DataFolder>().Root;
        var journal = provider.Get<Journal>();
        var active = PolicyAdopter.ChooseFirst(loadResult, journal.Last<JournalEvent.PolicyLoaded>(), folder);
        return new DeskStore(journal, active, provider.Get<TimeProvider>(), new ClockFile(folder), provider.Get<ILogger<DeskStore>>());
    }

    private static DeskOptions Options(this IServiceProvider provider) => provider.Get<IOptions<DeskOptions>>().Value;

    private static T Get<T>(this IServiceProvider provider)
        where T : notnull => provider.GetRequiredService<T>();
}
