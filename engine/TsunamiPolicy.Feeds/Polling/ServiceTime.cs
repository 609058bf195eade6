using System.Globalization;

namespace TsunamiPolicy.Feeds.Polling;

internal static class ServiceTime
{
    public static DateTimeOffset? Parse(string? text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time) ? time : null;
}
