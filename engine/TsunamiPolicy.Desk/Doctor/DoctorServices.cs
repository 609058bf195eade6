using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Doctor;

internal static class DoctorServices
{
    /// <summary>Needs a <see cref="TimeProvider"/> and the analysis. The checks are run and reported in this order.</summary>
    public static IServiceCollection AddDoctor(this IServiceCollection services) => services
        .AddSingleton<IMachine, LocalMachine>()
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
        .AddSingleton<IDoctorCheck, DrillCheck>();
}
