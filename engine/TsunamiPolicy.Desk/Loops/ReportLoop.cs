using Microsoft.Extensions.Logging;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Reports to the region, as often as the profile says and whenever there is something new to tell.</summary>
internal sealed class ReportLoop(DutyDesk desk, DeskVersions versions, RegionClient client, ILogger<ReportLoop> logger)
    : DeskLoop(desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private RegionSettings? sentWith;
    private byte[] sent = [];
    private long sentAt;

    protected override void RunRound(CancellationToken stopping)
    {
        if (versions.Link.Region is { ReportTo: not null } region)
        {
            ReportIfDue(region, stopping);
        }

        stopping.WaitHandle.WaitOne(Pause);
    }

    private void ReportIfDue(RegionSettings region, CancellationToken stopping)
    {
        var clock = Desk.Store.Clock;
        var report = versions.Report(region);
        var json = report.Write();
        if (region == sentWith && json.SequenceEqual(sent) && clock.GetElapsedTime(sentAt) < region.Every)
        {
            return;
        }

        (sentWith, sent, sentAt) = (region, json, clock.GetTimestamp());
        try
        {
            client.Report(region, report, stopping);
            versions.ReportTrouble = null;
        }
        catch (Exception failure) when (failure is RegionUnreachableException or InputException)
        {
            versions.ReportTrouble = failure.Message;
        }
    }
}
