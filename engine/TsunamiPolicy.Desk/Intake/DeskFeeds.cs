using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Intake;

/// <summary>Keeps on the feeds that the profile and the flags ask for, and raises a fault when none is heard.</summary>
/// <param name="flags">Each takes the place of the profile's feed of the same name.</param>
internal sealed class DeskFeeds(DeskStore store, FeedSet feeds, FeedIntake intake, IReadOnlyList<WrittenFeed> flags)
{
    private readonly Lock changeLock = new();
    private bool isStopped;

    public IReadOnlyList<FeedStatus> Statuses => feeds.Statuses;

    public void Look()
    {
        var choice = FeedChoice.Of([.. store.Snapshot.Active.Office.Feeds, .. flags]);
        lock (changeLock)
        {
            feeds.RunOnlyAsync(isStopped ? [] : choice.Feeds, intake).GetAwaiter().GetResult();
        }

        store.Report(FaultKind.FeedSettings, choice.Faults is [var first, ..] ? $"A feed is off. {first}" : null);
        store.Report(FaultKind.FeedSilence, feeds.IsSilent ? Silence() : null);
    }

    /// <summary>Returns once no feed can write to the journal.</summary>
    public void Stop()
    {
        lock (changeLock)
        {
            isStopped = true;
            feeds.RunOnlyAsync([], intake).GetAwaiter().GetResult();
        }
    }

    private static string Silence() =>
        $"No feed has been heard for over {FeedSet.LongestSilence.TotalMinutes} minutes, so a bulletin may not reach this desk. "
        + "Watch for bulletins another way.";
}
