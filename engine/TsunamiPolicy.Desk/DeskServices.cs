using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Intake;
using TsunamiPolicy.Desk.Maps;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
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
        .AddSingleton(OpenWatch)
        .AddSingleton(provider => new SpeechCache(office => SpeechOf(provider, office), provider.Get<TimeProvider>()))
        .AddSingleton<RegionClient>()
        .AddSingleton(OpenLink)
        .AddSingleton(provider => ActivatorUtilities.CreateInstance<DeskVersions>(provider, provider.Get<DutyDesk>().Store))
        .AddSingleton(provider => new DataFolder(provider.Options().Folder))
        .AddSingleton(provider => Journal.OpenToWrite(provider.Get<DataFolder>().Root))
        .AddSingleton(provider => new ClockFile(provider.Get<DataFolder>().Root))
        .AddSingleton<CheckpointFile>()
        .AddSingleton(Recover)
        .AddSingleton<DeskStore>()
        .AddSingleton<CheckpointKeeper>()
        .AddSingleton<PolicyAdopter>()
        .AddSingleton<AddressBookLoader>()
        .AddSingleton<Outbox>()
        .AddSingleton<Dispatcher>()
        .AddSingleton<OpenPages>()
        .AddSingleton<Escalator>()
        .AddSingleton<DrillRunner>()
        .AddSingleton<DeskMaps>()
        .AddSingleton<MessageSender>()
        .AddStorage()
        .AddFeeds()
        .AddSingleton<FeedIntake>()
        .AddSingleton(provider => ActivatorUtilities.CreateInstance<DeskFeeds>(provider, provider.Options().Feeds))
        .AddSingleton<DutyDesk>();

    private static RecoveredState Recover(IServiceProvider provider)
    {
        var loadResult = provider.Get<PolicyWatch>().Look();
        var folder = provider.Get<DataFolder>().Root;
        var journal = provider.Get<Journal>();
        var lastGood = journal.Last<JournalEvent.PolicyLoaded>();
        if (loadResult.Active is null && lastGood is null)
        {
            loadResult = PullFirstVersion(provider, loadResult);
        }

        var active = PolicyAdopter.ChooseFirst(loadResult, lastGood, folder);
        return RecoveredState.Of(journal, active, provider.Get<CheckpointFile>());
    }

    // A new office may have nothing that it can run but what its region sends.
    private static PolicyLoadResult PullFirstVersion(IServiceProvider provider, PolicyLoadResult withoutBundles)
    {
        var link = provider.Get<RegionLink>();
        if (link.Choice is null)
        {
            return withoutBundles;
        }

        link.Pull(CancellationToken.None);
        var found = provider.Get<PolicyWatch>().Look();
        if (found.Active is not null)
        {
            return found;
        }

        var reasons = link.Held.Refusals.Prepend(found.Refusal).Append(link.Held.Trouble).OfType<string>();
        return found with { Refusal = string.Join('\n', reasons) };
    }

    private static PolicyWatch OpenWatch(IServiceProvider provider) =>
        new(provider.Options().ReadFiles, provider.Get<TimeProvider>(), provider.Get<RegionLink>().Look);

    private static RegionLink OpenLink(IServiceProvider provider)
    {
        var options = provider.Options();
        return new RegionLink(
            options.OpenOfficeFiles, new BundleStore(options.Folder), provider.Get<RegionClient>(), provider.Get<TimeProvider>());
    }

    private static ISpeech SpeechOf(IServiceProvider provider, Office office)
    {
        var options = provider.Options();
        var files = provider.Get<DeskStore>().Snapshot.Active.Files;
        if (files.Bundle is null || options.SpeechFrom is null)
        {
            return options.SpeechFor(office);
        }

        return options.SpeechFrom(office, files.Open().PolicyFiles);
    }

    private static DeskOptions Options(this IServiceProvider provider) => provider.Get<IOptions<DeskOptions>>().Value;

    private static T Get<T>(this IServiceProvider provider)
        where T : notnull => provider.GetRequiredService<T>();
}
