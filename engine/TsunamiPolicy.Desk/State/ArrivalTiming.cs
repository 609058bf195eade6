using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.State;

/// <summary>How a bulletin's own time stands to this computer's clock.</summary>
/// <param name="Delay">From its issue to its arrival, as far as that can be told.</param>
/// <param name="ClockAhead">How far the clock seems to be ahead of the center's. Negative when it is behind.</param>
internal readonly record struct ArrivalTiming(TimeSpan Delay, TimeSpan ClockAhead)
{
    // What one misdated bulletin showed of the clock must not make the next ones seem old.
    private static readonly TimeSpan LongestLikelyDelay = TimeSpan.FromHours(1);

    /// <summary>From its issue to its arrival, if the clock is believed.</summary>
    public TimeSpan Lag => Delay + ClockAhead;

    /// <summary>The clock is either right or as wrong as it last seemed. The reading with the shorter delay is taken.</summary>
    /// <param name="wasAhead">What the last bulletin showed, with every step of the clock since.</param>
    public static ArrivalTiming Of(DateTimeOffset issued, DateTimeOffset received, TimeSpan wasAhead)
    {
        var lag = received - issued;
        var ifClockIsRight = new ArrivalTiming(lag, TimeSpan.Zero);
        var ifStillWrong = new ArrivalTiming(lag - wasAhead, wasAhead);
        var cameBeforeIssue = lag < -ZoneListing.ClocksDiffer;
        var isLikely = ifStillWrong.Delay >= -ZoneListing.ClocksDiffer && ifStillWrong.Delay <= LongestLikelyDelay;
        if (isLikely && (cameBeforeIssue || ifStillWrong.Delay.Duration() < lag.Duration()))
        {
            return ifStillWrong;
        }

        var ifItCameAtOnce = new ArrivalTiming(TimeSpan.Zero, lag);
        return cameBeforeIssue ? ifItCameAtOnce : ifClockIsRight;
    }
}
