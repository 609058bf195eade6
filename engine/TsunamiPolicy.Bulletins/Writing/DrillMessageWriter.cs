using System.Globalization;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Writing;

/// <summary>Writes a segmented bulletin that can only be a test: class T, with test wording first, last and in every headline.</summary>
internal static partial class DrillMessageWriter
{
    private const string AllZeros = "000000T0000Z";

    public static string Write(DrillMessage message)
    {
        List<string> paragraphs =
        [
            Lines($"{message.DataType} {message.Center} {Utc(message.Issued, "ddHHmm")}", $"{message.Product}"),
            Lines(
                $"TEST...Tsunami Message Number {message.Number}...TEST",
                $"Exercise in place of the {(message.Center == CenterProducts.Pacific ? "Pacific" : "National")} Tsunami Warning Center",
                Utc(message.Issued, "HHmm 'UTC' ddd MMM d yyyy")),
            Wrap("THIS IS A TEST. The event below is invented, and no warning center sent this message."),
        ];
        foreach (var segment in message.Segments)
        {
            paragraphs.AddRange(Segment(message, segment));
        }

        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)) + "\n";
    }

    private static IEnumerable<string> Segment(DrillMessage message, DrillSegment segment) =>
    [
        Lines(
        [
            UgcWriter.Write(segment.Zones, message.Expires),
            segment.Replaces is { } old ? VtecLine(message, old, VtecAction.Cancel) : "",
            VtecLine(message, segment.Level, segment.Action),
            .. segment.Coast.Select(stretch => Lines(Wrap($"Coastal areas from {Plain(stretch.From)}"), Wrap($"to {Plain(stretch.To)}"))),
            Utc(message.Issued, "HHmm 'UTC' ddd MMM d yyyy"),
        ]),
        Wrap($"...TEST TSUNAMI {Headline(segment)}..."),
        message.Quake is { } quake ? QuakeFacts(quake) : "",
        segment.Forecasts.Count > 0 ? Table(segment.Forecasts) : "",
        message.NextWithin is { } next
            ? $"The next message will be issued within {next.TotalMinutes:0} minutes."
            : "No further message is planned.",
        "THIS IS A TEST. Nobody is in danger.",
        "$$",
    ];

    private static string Headline(DrillSegment segment) => segment.Level.Word().ToUpperInvariant() + segment.Action switch
    {
        VtecAction.New => " IS NOW IN EFFECT",
        VtecAction.Continue => " REMAINS IN EFFECT",
        _ => " IS CANCELLED",
    };

    private static string VtecLine(DrillMessage message, Level level, VtecAction action)
    {
        var code = action switch { VtecAction.New => "NEW", VtecAction.Continue => "CON", _ => "CAN" };
        var significance = level switch { Level.Warning => 'W', Level.Advisory => 'Y', Level.Watch => 'A', _ => 'S' };
        var start = action == VtecAction.New ? Utc(message.Issued, "yyMMdd'T'HHmm'Z'") : AllZeros;
        return $"/T.{code}.{message.Center}.TS.{significance}.{message.EventNumber:0000}.{start}-{AllZeros}/";
    }

    private static string QuakeFacts(Quake quake) => Lines(
        quake.Location switch
        {
            QuakeLocation.Offset at =>
                Wrap($"In this scenario an earthquake occurred {at.Miles} miles {at.Bearing.Word()} of {Plain(at.From)}."),
            QuakeLocation.Described place => Wrap($"In this scenario an earthquake occurred {Plain(place.Phrase)}."),
            _ => "",
        },
        quake.Magnitude is { } magnitude ? $" * Magnitude      {magnitude}" : "",
        quake.Origin is { } origin ? $" * Origin Time    {Utc(origin, "HHmm 'UTC' MMM d yyyy")}" : "",
        quake.Epicenter is var (north, east) ? $" * Coordinates    {Degrees(north, "North", "South")} {Degrees(east, "East", "West")}" : "",
        quake.DepthKm is { } depth ? $" * Depth          {Figure(depth, "0.###")} km" : "");

    private static string Table(IReadOnlyList<SiteForecast> forecasts) => Lines(
    [
        $"{"Site",-38} {"Start",-15} Height",
        $"{"----",-38} {"-----",-15} ------",
        .. forecasts.Where(row => row.Arrival is not null || row.Height is not null).Select(row =>
            $"{Plain(row.Site),-38} {(row.Arrival is { } time ? Utc(time, "HHmm 'UTC' MMM d") : ""),-15} {Height(row.Height)}".TrimEnd()),
    ]);

    private static string Height(WaveHeight? height) => height switch
    {
        null => "",
        (null, var high) => $"less than {Figure(high, "0.###")}ft",
        ({ } low, var high) when low != high => $"{Figure(low, "0.0##")}-{Figure(high, "0.0##")}ft",
        _ => $"{Figure(height.HighFeet, "0.0##")}ft",
    };

    private static string Degrees(decimal value, string positive, string negative) =>
        $"{Figure(Math.Abs(value), "0.0###")} {(value < 0 ? negative : positive)}";

    private static string Figure(decimal value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private static string Utc(DateTimeOffset time, string format) => time.UtcDateTime.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Without figures, signs and dots that join words, a name cannot forge a heading, a code or a segment's end.</summary>
    private static string Plain(object name) => Words.OneLine(NotInNames().Replace($"{name}", " "));

    private static string Wrap(string text) => Lines([.. Words.Wrap(text.Split(' '), UgcWriter.LineWidth)]);

    private static string Lines(params string[] lines) => string.Join('\n', lines.Where(line => line.Length > 0));

    [GeneratedRegex(@"[^-.,'/\p{L}]|\.(?=[^\s/]\p{L})")]
    private static partial Regex NotInNames();
}
