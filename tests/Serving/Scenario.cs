using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Tests;

/// <summary>Writes the bulletins of invented events on one office's coast, as a center would code real ones.</summary>
internal sealed class Scenario
{
    private readonly OfficeArea area;
    private readonly HashSet<ZoneId> cancelledEarly = [];
    private (int Event, int Number, Level? Level, DateTimeOffset Origin) state = (1, 0, null, default);

    public Scenario(string office)
    {
        var library = Library.OfShippedFiles();
        area = new OfficeArea(library.Offices.Load(office), library.Atlas);
    }

    public Office Office => area.Office;

    /// <summary>Class O with test wording, which is neither real nor a test.</summary>
    public static string Uncertain(string real) => real.Replace("$$", "THIS IS A TEST.\n\n$$");

    public static string Test(string real) => Uncertain(real).Replace("/O.", "/T.");

    /// <param name="level">Null cancels the alert, and the next bulletin begins another event.</param>
    /// <param name="cancelCounty">The name of a county whose zones this bulletin cancels, while the others go on.</param>
    public string Next(Level? level, DateTimeOffset issued, string? cancelCounty = null)
    {
        var before = state.Level;
        var zones = area.Coast.Where(zone => !cancelledEarly.Contains(zone.Id))
            .ToLookup(zone => area.CountiesOf(zone.Counties).Any(county => county.Name == cancelCounty), zone => zone.Id);
        DrillSegment[] partCancelled = cancelCounty is null ? [] : [new(before!.Value, VtecAction.Cancel, [.. zones[true]])];
        var origin = before is null ? issued.AddMinutes(-5) : state.Origin;
        var action = level switch
        {
            null => VtecAction.Cancel,
            _ when level == before => VtecAction.Continue,
            _ => VtecAction.New,
        };
        var isCancellation = action == VtecAction.Cancel;
        TimeSpan? nextWithin = isCancellation ? null : TimeSpan.FromMinutes(40);
        var points = area.Office.Points.Take(isCancellation ? 0 : 2);
        var text = DrillMessageWriter.Write(new DrillMessage
        {
            DataType = area.Basin.DataType,
            Center = area.Basin.Center,
            Product = area.Basin.Product,
            Issued = issued,
            Number = state.Number + 1,
            EventNumber = state.Event,
            Quake =
                new Quake { Magnitude = Magnitude.From(8.1m), Origin = origin, Location = new QuakeLocation.Described("off the coast") },
            Expires = issued.AddHours(1),
            NextWithin = nextWithin,
            Segments =
            [
                .. partCancelled,
                new DrillSegment(level ?? before!.Value, action, [.. zones[false]])
                {
                    Replaces = action == VtecAction.New ? before : null,
                    Forecasts = [.. points.Select(point => Forecast(point, origin))],
                },
            ],
        });
        cancelledEarly.UnionWith(zones[true]);
        cancelledEarly.RemoveWhere(_ => isCancellation);
        state = isCancellation ? ((state.Event % 9999) + 1, 0, null, default) : (state.Event, state.Number + 1, level, origin);
        var paragraphs = text.Split("\n\n").Where(paragraph => !paragraph.StartsWith("THIS IS A TEST", StringComparison.Ordinal));
        return string.Join("\n\n", paragraphs).Replace("/T.", "/O.").Replace("TEST...", "").Replace("...TEST\n", "\n")
            .Replace("TEST TSUNAMI", "TSUNAMI").Replace("Exercise in place of the", "NWS").Replace("In this scenario an", "An");
    }

    /// <summary>A statement about a small quake, which sets no alert.</summary>
    public string Information(DateTimeOffset issued) => $"""
        {area.Basin.DataType} {area.Basin.Center} {issued:ddHHmm}
        TIB{area.Basin.Audiences[0]}

        Tsunami Information Statement Number 1
        NWS National Tsunami Warning Center
        {issued:HHmm} UTC {issued:ddd MMM d yyyy}

        There is no tsunami danger.

         * Magnitude      4.6
         * Origin Time    {issued.AddMinutes(-3):HHmm} UTC {issued:MMM d yyyy}

        $$

        """;

    private static SiteForecast Forecast(ForecastPoint point, DateTimeOffset origin) =>
        new(new PlaceName(point.Name, point.Region), origin.AddMinutes(85), null, null);
}
