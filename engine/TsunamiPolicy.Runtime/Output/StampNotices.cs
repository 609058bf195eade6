using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>What a plan can tell the forecaster about its time of release. docs/notices.md explains the code.</summary>
internal static class StampNotices
{
    /// <summary>The plan, with a notice if its headers are stamped earlier than its bulletin was issued.</summary>
    public static Plan AddTo(Plan plan)
    {
        if (plan is not { Mode: Mode.Live or Mode.Uncertain, Bulletin: { } bulletin, Broadcasts.Count: > 0 }
            || bulletin.Issued - plan.At <= ZoneListing.ClocksDiffer)
        {
            return plan;
        }

        var notice = new Notice(
            NoticeCode.ReleasedBeforeIssue,
            $"The time of release, {plan.At.UtcDateTime:yyyy-MM-dd HH:mm} UTC, is before the bulletin was issued. "
            + "Check the clock: radios refuse a header that has expired.");
        return plan with { Notices = [notice, .. plan.Notices] };
    }
}
