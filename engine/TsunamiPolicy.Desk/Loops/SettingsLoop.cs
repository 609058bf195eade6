using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Bundles;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Takes up changes to the policy, the profile and the contacts.</summary>
internal sealed class SettingsLoop(DutyDesk desk, DeskVersions versions, ILogger<SettingsLoop> logger) : DeskLoop(desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    protected override void RunRound(CancellationToken stopping)
    {
        var isStopping = stopping.WaitHandle.WaitOne(Pause);
        if (!isStopping)
        {
            Desk.LookAtSettings();
            versions.ShowChanges();
        }
    }
}
