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
        var center = message.Center == CenterProducts.Pacific ? "Pacific" : "National";
        List<string> paragraphs =
        [
            Lines($"{message.DataType} {message.Center} {Utc(message.Issued, "ddHHmm")}", $"{message.Product}"),
            Lines(
                $"TEST...Tsunami Message Number {message.Number}...TEST",
                $"Exercise in place of the {center} Tsunami Warning Center",
                Utc(message.Issued, "HHmm 'UTC' ddd MMM d yyyy")),
            Wrap("THIS IS A TEST. The event below is invented, and no warning center sent this message."),
        ];
        foreach (var segment in message.Segments)
        {
            paragraphs.AddRange(Segment(message, segment));
        }

        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)) + "\n";
    }

    private static IEnumerable<string> Segment(DrillMessage message, DrillSegment segment)
    {
        yield return Lines([.. SegmentHeading(message, segment)]);
        yield return Wrap($"...TEST TSUNAMI {Headline(segment)}...");
        if (message.Quake is { } quake)
        {
            yield return Lines([.. QuakeFacts(quake)]);
        }

        if (segment.Forecasts.Count > 0)
        {
            yield return Table(segment.Forecasts);
        }

        yield return message.NextWithin is { } next
            ? $"The next message will be issued within {next.TotalMinutes:0} minutes."
            : "No further message is planned.";
        yield return "THIS IS A TEST. Nobody is in danger.";
        yield return "$$";
    }

    private static IEnumerable<string> SegmentHeading(DrillMessage message, DrillSegment segment)
    {
        yield return UgcWriter.Write(segment.Zones, message.Expires);
        if (segment.Replaces is { } old)
        {
            yield return VtecLine(message, old, VtecAction.Cancel);
        }

        yield return VtecLine(message, segment.Level, segment.Action);
        foreach (var stretch in segment.Coast)
        {
            yield return Wrap($"Coastal areas from {Plain(stretch.From)}");
            yield return Wrap($"to {Plain(stretch.To)}");
        }

        yield return Utc(message.Issued, "HHmm 'UTC' ddd MMM d yyyy");
    }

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

    private static IEnumerable<string> QuakeFacts(Quake quake)
    {
        if (quake.Location is QuakeLocation.Offset at)
        {
            yield return Wrap($"In this scenario an earthquake occurred {at.Miles} miles {at.Bearing.Word()} of {Plain(at.From)}.");
        }
        else if (quake.Location is QuakeLocation.Described place)
        {
            yield return Wrap($"In this scenario an earthquake occurred {Plain(place.Phrase)}.");
        }

        if (quake.Magnitude is { } magnitude)
        {
            yield return $" * Magnitude      {magnitude}";
        }

        if (quake.Origin is { } origin)
        {
            yield return $" * Origin Time    {Utc(origin, "HHmm 'UTC' MMM d yyyy")}";
        }

        if (quake.Epicenter is var (north, east))
        {
            yield return $" * Coordinates    {Degrees(north, "North", "South")} {Degrees(east, "East", "West")}";
        }

        if (quake.DepthKm is { } depth)
        {
            yield return $" * Depth          {Figure(depth, "0.###")} km";
        }
    }

    private static string Table(IReadOnlyList<SiteForecast> forecasts) => Lines(
    [
        $"{"Site",-38} {"Start",-15} Height",
        $"{"----",-38} {"-----",-15} ------",
        .. forecasts.Where(row => row.Arrival is not null || row.Height is not null).Select(Row),
    ]);

    private static string Row(SiteForecast forecast)
    {
        var arrival = forecast.Arrival is { } time ? Utc(time, "HHmm 'UTC' MMM d") : "";
        return $"{Plain(forecast.Site),-38} {arrival,-15} {Height(forecast.Height)}".TrimEnd();
    }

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
