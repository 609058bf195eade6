namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>A range of longitude and latitude. Across the date line, its longitudes run on past 180 degrees.</summary>
internal sealed record GeoBox(double West, double South, double East, double North)
{
    public GeoPoint Center => new((West + East) / 2, (South + North) / 2);

    /// <param name="points">At least one, all within half the globe.</param>
    public static GeoBox Around(IEnumerable<GeoPoint> points)
    {
        var first = points.First();
        var (west, south, east, north) = (first.East, first.North, first.East, first.North);
        foreach (var point in points)
        {
            var near = point.Near(first.East);
            (west, east) = (Math.Min(west, near.East), Math.Max(east, near.East));
            (south, north) = (Math.Min(south, near.North), Math.Max(north, near.North));
        }

        return new GeoBox(west, south, east, north);
    }

    public bool Overlaps(GeoBox other)
    {
        var apart = Math.Abs(other.Center.Near(Center.East).East - Center.East);
        return apart <= (East - West + other.East - other.West) / 2 && South <= other.North && other.South <= North;
    }
}
