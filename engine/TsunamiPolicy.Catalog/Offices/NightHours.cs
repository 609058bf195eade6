using System.Globalization;
using NodaTime;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>The hours that an office counts as night, by its own clock. The start is included, and the end is not.</summary>
internal sealed record NightHours(TimeOnly From, TimeOnly To)
{
    public const string Key = "night-hours";

    private static readonly string[] Formats = ["H:mm", "HHmm", "h:mm tt", "h:mmtt", "h tt", "htt"];

    public static NightHours Usual { get; } = new(new TimeOnly(22, 0), new TimeOnly(6, 0));

    /// <summary>Reads "21:30 to 06:00".</summary>
    public static NightHours? TryParse(string text)
    {
        var ends = text.ToUpperInvariant().Split(["TO", "-", "\u2013"], StringSplitOptions.TrimEntries);
        return ends.Select(TimeOf).ToList() is [{ } from, { } to] && from != to ? new NightHours(from, to) : null;
    }

    public bool Include(DateTimeOffset time, DateTimeZone zone) =>
        Instant.FromDateTimeOffset(time).InZone(zone).TimeOfDay.ToTimeOnly().IsBetween(From, To);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{From:HH:mm} to {To:HH:mm}");

    private static TimeOnly? TimeOf(string text) =>
        TimeOnly.TryParseExact(text, Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time) ? time : null;
}
