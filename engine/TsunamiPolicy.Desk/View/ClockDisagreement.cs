using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.View;

/// <summary>Says when this computer's clock, which stamps the headers, disagrees with a bulletin.</summary>
internal static class ClockDisagreement
{
    // Decoders refuse a header whose stamp is further ahead than this.
    private static readonly TimeSpan MostAhead = TimeSpan.FromMinutes(15);

    public static string? Of(ArrivalTiming timing)
    {
        if (timing.Lag < -ZoneListing.ClocksDiffer)
        {
            return $"This computer's clock is {Describe(-timing.Lag)} behind the bulletin's time. If the clock is wrong, set it first: "
                + "it stamps the headers, and radios refuse one that has expired.";
        }

        if (timing.Lag > MostAhead)
        {
            return $"This bulletin came {Describe(timing.Lag)} late, or this computer's clock is ahead. "
                + "If the clock is wrong, set it first: it stamps the headers, and radios refuse one that is over 15 minutes ahead.";
        }

        return null;
    }

    public static string Describe(TimeSpan span) => span switch
    {
        { TotalSeconds: < 120 } => Words.Count((int)Math.Round(span.TotalSeconds), "second"),
        { TotalMinutes: < 120 } => Words.Count((int)Math.Round(span.TotalMinutes), "minute"),
        { TotalHours: < 48 } => Words.Count((int)Math.Round(span.TotalHours), "hour"),
        _ => Words.Count((int)Math.Round(span.TotalDays), "day"),
    };
}
