using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Bundles;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Takes up changes to the policy, the profile and the contacts.</summary>
internal sealed class SettingsLoop(DutyDesk desk, DeskVersions versions, ILogger<SettingsLoop> logger)
    : PeriodicLoop(Pause, desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    protected override void Work(CancellationToken stopping)
    {
        Desk.LookAtSettings();
        versions.ShowChanges();
    }
}
