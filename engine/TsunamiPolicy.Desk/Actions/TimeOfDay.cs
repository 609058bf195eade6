using System.Globalization;
using NodaTime;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.Actions;

internal static class TimeOfDay
{
    // A time that is a little ahead is more likely in the wrong time zone than yesterday's.
    private static readonly TimeSpan LongestAgo = TimeSpan.FromHours(15);

    /// <summary>The last moment at which a clock in that zone showed the time that was typed, as 18:44 or 1844.</summary>
    /// <exception cref="ActionRefusedException">It is no time, or none of the last hours.</exception>
    public static DateTimeOffset Latest(string typed, DateTimeZone zone, DateTimeOffset now)
    {
        if (!TimeOnly.TryParseExact(typed, ["H:mm", "HHmm"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
        {
            throw new ActionRefusedException("Give the quake's time on the 24-hour clock, as 18:44, or leave it out.");
        }

        var today = Instant.FromDateTimeOffset(now).InZone(zone).Date;
        var latest = new[] { today, today.PlusDays(-1) }
            .Select(day => day.At(LocalTime.FromTimeOnly(time)).InZoneLeniently(zone).ToDateTimeOffset().ToUniversalTime())
            .FirstOrDefault(moment => moment <= now + ZoneListing.ClocksDiffer);
        if (now - latest > LongestAgo)
        {
            throw new ActionRefusedException($"{typed} is not in the last {LongestAgo.Hours} hours. Check its time zone, or leave it out.");
        }

        return latest;
    }
}
