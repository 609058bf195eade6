using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Drills;

internal sealed record DrillBulletin(DateTimeOffset Issued, DrillStep Step, string FileName, string Text);

/// <summary>Writes a run of test-coded bulletins for one office's coast. Arrival times and heights are made up, not modelled.</summary>
internal static class DrillComposer
{
    private const int MostSites = 4;
    private const int MinutesBetweenSites = 5;

    private static readonly TimeSpan TimeToFirstBulletin = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Life = TimeSpan.FromHours(1);

    public static IReadOnlyList<DrillBulletin> Write(OfficeArea area, DrillScript script)
    {
        var basin = area.Basin;
        var start = script.Start.ToUniversalTime().AddTicks(-(script.Start.UtcTicks % TimeSpan.TicksPerMinute));
        var quake = Completed(script.Quake, basin, start);
        var points = area.Atlas.BreakPoints(basin).ToList();
        var zones = ZonesOf(area, points);
        var coast = CoastOf(zones, points);
        var life = script.Interval > Life ? script.Interval : Life;

        // The waves come during the last step but one, so that earlier steps still have them ahead.
        var arrival = start + (script.Interval * Math.Max(1, script.Story.Count - 1.5));

        List<DrillBulletin> bulletins = [];
        Level? before = null;
        foreach (var (index, step) in script.Story.Index())
        {
            var segment = SegmentFor(step, before, zones) with { Coast = coast };
            if (step != DrillStep.Cancellation)
            {
                segment = segment with { Forecasts = Forecasts(area, arrival, index == 0 ? null : segment.Level) };
            }

            var issued = start + (script.Interval * index);
            var text = DrillMessageWriter.Write(new DrillMessage
            {
                DataType = basin.DataType,
                Center = basin.Center,
                Product = basin.Product,
                Issued = issued,
                Number = index + 1,
                EventNumber = 1,
                Quake = quake,
                Expires = issued + life,
                NextWithin = index + 1 < script.Story.Count ? script.Interval : null,
                Segments = [segment],
            });
            bulletins.Add(new DrillBulletin(issued, step, $"{index + 1:00}-{step.Word()}.txt", text));
            before = LevelOf(step);
        }

        return bulletins;
    }

    private static Quake Completed(Quake given, Basin basin, DateTimeOffset start) => given with
    {
        Magnitude = given.Magnitude ?? Magnitude.From(8),
        Origin = given.Origin ?? start - TimeToFirstBulletin,
        Location = given.Location ?? new QuakeLocation.Described($"in the {Words.Capitalise($"{basin.Ocean}")} Ocean"),
    };

    // An office with no coast of its own practises on its whole ocean's.
    private static List<ZoneId> ZonesOf(OfficeArea area, List<BreakPoint> points) => area.Coast.Count > 0
        ? [.. area.Coast.Select(zone => zone.Id)]
        : [.. points.SelectMany(point => point.Zones).Distinct()];

    private static CoastStretch[] CoastOf(List<ZoneId> zones, List<BreakPoint> points)
    {
        var first = points.FindIndex(point => point.Zones.Any(zones.Contains));
        var last = points.FindLastIndex(point => point.Zones.Any(zones.Contains));
        if (first < 0 || last + 1 >= points.Count)
        {
            return [];
        }

        return [new CoastStretch(points[first].Place, points[last + 1].Place)];
    }

    private static DrillSegment SegmentFor(DrillStep step, Level? before, List<ZoneId> zones)
    {
        if (LevelOf(step) is not { } level)
        {
            return new DrillSegment(before!.Value, VtecAction.Cancel, zones);
        }

        if (level == before)
        {
            return new DrillSegment(level, VtecAction.Continue, zones);
        }

        return new DrillSegment(level, VtecAction.New, zones) { Replaces = before };
    }

    private static Level? LevelOf(DrillStep step) => Words.Parse<Level>(step.Word());

    /// <param name="level">Null before heights are known, as in a center's first bulletin.</param>
    private static List<SiteForecast> Forecasts(OfficeArea area, DateTimeOffset arrival, Level? level)
    {
        var points = area.Office.Points;
        var height = level switch { Level.Warning => new WaveHeight(4, 7), Level.Advisory => new WaveHeight(1, 3), _ => null };
        var spacing = Math.Max(1, points.Count / MostSites);
        var sites = points.Where((_, index) => index % spacing == 0)
            .Take(MostSites)
            .Select(point => new PlaceName(point.Name, point.Region));
        return [.. sites.Select((site, index) => new SiteForecast(site, arrival.AddMinutes(index * MinutesBetweenSites), height, null))];
    }
}
