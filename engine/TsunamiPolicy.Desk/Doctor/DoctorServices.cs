using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Feeds;

namespace TsunamiPolicy.Desk.Doctor;

internal static class DoctorServices
{
    /// <summary>Needs a <see cref="TimeProvider"/> and the services of storage and analysis. The checks run in this order.</summary>
    public static IServiceCollection AddDoctor(this IServiceCollection services) => services
        .AddFeeds()
        .AddSingleton<IMachine, LocalMachine>()
        .AddSingleton<RegionClient>()
        .AddSingleton<RegionLinks>()
        .AddSingleton<OfficeDoctor>()
        .AddSingleton<IDoctorCheck, ProfileFileCheck>()
        .AddSingleton<IDoctorCheck, PolicyFileCheck>()
        .AddSingleton<IDoctorCheck, SealCheck>()
        .AddSingleton<IDoctorCheck, RadioIdCheck>()
        .AddSingleton<IDoctorCheck, VoiceCheck>()
        .AddSingleton<IDoctorCheck, FolderCheck>()
        .AddSingleton<IDoctorCheck, DiskCheck>()
        .AddSingleton<IDoctorCheck, JournalCheck>()
        .AddSingleton<IDoctorCheck, ContactsCheck>()
        .AddSingleton<IDoctorCheck, ClockCheck>()
        .AddSingleton<IDoctorCheck, FeedSettingsCheck>()
        .AddSingleton<IDoctorCheck, DeliveryCheck>()
        .AddSingleton<IDoctorCheck, DrillCheck>();
}
