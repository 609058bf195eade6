using System.Globalization;

namespace TsunamiPolicy.Same;

/// <summary>
/// A header, ZCZC-ORG-EEE-PSSCCC+TTTT-JJJHHMM-LLLLLLLL-. Two are equal when their text is. One that is composed or parsed keeps to the
/// format, and one that is heard does unless <see cref="HeardMessage.Remarks"/> says otherwise.
/// </summary>
public sealed record SameHeader
{
    internal const int MostLocations = 31;

    /// <summary>The weather radio system sends no longer duration, though the format allows one.</summary>
    internal const int LongestComposedMinutes = 6 * 60;

    private readonly string text;

    internal SameHeader(
        string text, Originator originator, EventCode code, LocationCode[] locations, TimeSpan duration, Stamp stamp, Sender sender)
    {
        this.text = text;
        Originator = originator;
        Event = code;
        Locations = [.. locations];
        Duration = duration;
        Stamp = stamp;
        Sender = sender;
    }

    public Originator Originator { get; }

    public EventCode Event { get; }

    public IReadOnlyList<LocationCode> Locations { get; }

    /// <summary>How long after its stamp the message holds.</summary>
    public TimeSpan Duration { get; }

    /// <summary>The stamp's day in UTC, from 1 to 366. A header carries no year.</summary>
    public int DayOfYear => Stamp.DayOfYear;

    /// <summary>The stamp's time in UTC.</summary>
    public TimeOnly Time => Stamp.Time;

    public Sender Sender { get; }

    internal Stamp Stamp { get; }

    /// <summary>The three letters as they were sent, also of an originator that is not known.</summary>
    internal string OriginatorCode => text.Split('-')[1];

    internal IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>
    /// One header for each 31 locations, in their order, and none for no locations. A repeated location is left out, as is part of a
    /// county that is also listed whole. The demo code goes to 999000 alone, whatever the locations. The duration is rounded up to
    /// a step of the format, from 15 minutes to 6 hours.
    /// </summary>
    /// <exception cref="ArgumentException">The code or the sender is from a heard header, and the format does not allow it.</exception>
    public static IReadOnlyList<SameHeader> Compose(
        EventCode code, IEnumerable<LocationCode> locations, DateTimeOffset stamp, DateTimeOffset expiry, Sender sender)
    {
        var utc = stamp.UtcDateTime;
        var minute = new DateTime(utc.Year, utc.Month, utc.Day, utc.Hour, utc.Minute, 0, DateTimeKind.Utc);
        var minutes = (int)Math.Clamp(Math.Ceiling((expiry.UtcDateTime - minute).TotalMinutes), 1, LongestComposedMinutes);
        var duration = TimeSpan.FromMinutes(RoundUpToStep(minutes));
        var times = string.Create(CultureInfo.InvariantCulture, $"{duration:hhmm}-{new Stamp(utc.DayOfYear, utc.Hour, utc.Minute)}");
        var addressed = code == EventCode.Demo ? [LocationCode.Demo] : EachOnce([.. locations]);
        var headers = new List<SameHeader>();
        for (var first = 0; first < addressed.Length; first += MostLocations)
        {
            var some = addressed[first..Math.Min(first + MostLocations, addressed.Length)];
            var composed = $"ZCZC-{code.Originator}-{code}-{string.Join('-', some)}+{times}-{sender}-";
            headers.Add(TryParse(composed) ?? throw new ArgumentException($"{composed} does not keep to the format."));
        }

        return headers;
    }

    /// <summary>Reads a header exactly as it is sent, with its last dash. Null unless it keeps to the format.</summary>
    public static SameHeader? TryParse(string text) => HeaderParser.Parse(text, out _) is { Remarks.Count: 0 } header ? header : null;

    public bool Equals(SameHeader? other) => text == other?.text;

    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => text;

    internal static int RoundUpToStep(int minutes)
    {
        var step = minutes <= 60 ? 15 : 30;
        return (minutes + step - 1) / step * step;
    }

    private static LocationCode[] EachOnce(LocationCode[] locations)
    {
        HashSet<LocationCode> listed = [.. locations], taken = [];
        return Array.FindAll(locations, place => (place == place.WholeCounty || !listed.Contains(place.WholeCounty)) && taken.Add(place));
    }
}
