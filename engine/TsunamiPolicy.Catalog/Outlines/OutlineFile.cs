using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>
/// Reads and writes outlines. A ring is its first point and then each step to the next, as "east,north" in thousandths of a degree.
/// Semicolons part the rings.
/// </summary>
internal static class OutlineFile
{
    public const string ZoneKind = "zone";

    private const double StepsPerDegree = 1000;

    /// <summary>Not YAML, so that the desk neither plans from the file nor copies it into the journal.</summary>
    public static string PathOf(string state) => $"geography/outlines/{state}.txt";

    /// <exception cref="InputException">The file is damaged.</exception>
    public static Dictionary<ZoneId, Outline> ReadZones(SourceText? source)
    {
        Dictionary<ZoneId, Outline> zones = [];
        foreach (var line in source is null ? [] : MapFileLine.AllOf(source))
        {
            if (line.Kind != ZoneKind || ZoneId.TryParse(line.Name) is not { } zone)
            {
                throw line.Fault("expected a zone, as in 'zone CAZ006:'");
            }

            zones[zone] = Read(line);
        }

        return zones;
    }

    /// <exception cref="InputException">The line is damaged.</exception>
    public static Outline Read(MapFileLine line) => new([.. line.Numbers.Split(';').Select(ring => ReadRing(ring, line))]);

    public static string WriteZones(IReadOnlyDictionary<ZoneId, Outline> zones)
    {
        var lines = zones.OrderBy(zone => zone.Key).Select(zone => $"{ZoneKind} {zone.Key}: {Write(zone.Value)}\n");
        return $"# Zone outlines for the map, written by tsupol import --outlines.\n{MapFileLine.Format}\n{string.Concat(lines)}";
    }

    public static string Write(Outline outline) => string.Join("; ", outline.Rings.Select(WriteRing));

    private static string WriteRing(GeoPoint[] ring)
    {
        List<string> steps = [];
        var (east, north) = (0, 0);
        foreach (var point in ring)
        {
            var (toEast, toNorth) = ((int)Math.Round(point.East * StepsPerDegree), (int)Math.Round(point.North * StepsPerDegree));
            steps.Add($"{toEast - east},{toNorth - north}");
            (east, north) = (toEast, toNorth);
        }

        return string.Join(' ', steps);
    }

    private static GeoPoint[] ReadRing(string text, MapFileLine line)
    {
        var steps = text.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        if (steps.Length == 0 || steps.Length % 2 == 1)
        {
            throw line.Fault("the outline is cut off");
        }

        var ring = new GeoPoint[steps.Length / 2];
        var (east, north) = (0L, 0L);
        for (var index = 0; index < ring.Length; index++)
        {
            east += ReadStep(steps[2 * index], line);
            north += ReadStep(steps[(2 * index) + 1], line);
            ring[index] = new GeoPoint(east / StepsPerDegree, north / StepsPerDegree);
        }

        return Array.TrueForAll(ring, point => point.IsOnEarth) ? ring : throw line.Fault("the outline leaves the globe");
    }

    private static int ReadStep(string text, MapFileLine line) =>
        int.TryParse(text, provider: null, out var step) ? step : throw line.Fault("a step of the outline is not a whole number");
}
