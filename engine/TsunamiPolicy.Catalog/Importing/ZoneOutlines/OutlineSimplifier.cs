using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using TsunamiPolicy.Catalog.Outlines;

namespace TsunamiPolicy.Catalog.Importing.ZoneOutlines;

/// <summary>Drops the points of an outline that no map of an office could show.</summary>
internal static class OutlineSimplifier
{
    /// <param name="rings">At least one, each of three points or more.</param>
    /// <param name="tolerance">In degrees. An island smaller than this is dropped, unless the zone has no larger one.</param>
    public static Outline Simplify(IReadOnlyList<GeoPoint[]> rings, double tolerance)
    {
        var kept = rings.Select(ring => Simplify(ring, tolerance)).Where(ring => ring.Length > 3).ToList();
        if (kept.Count == 0)
        {
            kept.Add(Corners(GeoBox.Around(rings.MaxBy(ring => ring.Length)!)));
        }

        // A ring that is given twice would be drawn as a hole in itself.
        return new Outline([.. kept.DistinctBy(ring => OutlineFile.Write(new Outline([ring])))]);
    }

    private static GeoPoint[] Simplify(GeoPoint[] ring, double tolerance)
    {
        // Across the date line, a step from 179 to -179 degrees must count as two degrees.
        var start = ring[0].Near(0).East;
        var points = ring.Append(ring[0]).Select(point => point.Near(start)).Select(point => new Coordinate(point.East, point.North));
        var fewer = DouglasPeuckerLineSimplifier.Simplify([.. points], tolerance, true);
        return Array.ConvertAll(fewer, point => new GeoPoint(point.X, point.Y));
    }

    private static GeoPoint[] Corners(GeoBox box) =>
        [new(box.West, box.South), new(box.West, box.North), new(box.East, box.North), new(box.East, box.South)];
}
