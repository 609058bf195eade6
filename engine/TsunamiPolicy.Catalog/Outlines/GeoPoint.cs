namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>In degrees.</summary>
internal readonly record struct GeoPoint(double East, double North)
{
    public const double MilesPerDegree = 69.09;

    /// <summary>Longitudes may also run from 0 to 360, as they do in some files that cross the date line.</summary>
    public bool IsOnEarth => Math.Abs(North) <= 90 && Math.Abs(East) <= 360;

    /// <summary>The same place, with its longitude written within 180 degrees of the given one.</summary>
    public GeoPoint Near(double east) => this with { East = east + Math.IEEERemainder(East - east, 360) };

    /// <summary>Along the great circle.</summary>
    public double MilesTo(GeoPoint other)
    {
        var (from, to, across) = RadiansTo(other);
        var cosine = (Math.Sin(from) * Math.Sin(to)) + (Math.Cos(from) * Math.Cos(to) * Math.Cos(across));
        return double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1))) * MilesPerDegree;
    }

    /// <summary>The direction in which the great circle sets out, in degrees clockwise from north.</summary>
    public double BearingTo(GeoPoint other)
    {
        var (from, to, across) = RadiansTo(other);
        var northward = (Math.Cos(from) * Math.Sin(to)) - (Math.Sin(from) * Math.Cos(to) * Math.Cos(across));
        var degrees = double.RadiansToDegrees(Math.Atan2(Math.Sin(across) * Math.Cos(to), northward));
        return (degrees + 360) % 360;
    }

    /// <summary>Close enough for the few hundred miles by which a bulletin places a quake.</summary>
    public GeoPoint Moved(double miles, double bearing)
    {
        var (eastward, northward) = Math.SinCos(double.DegreesToRadians(bearing));
        var degrees = miles / MilesPerDegree;
        return new GeoPoint(East + (degrees * eastward / Math.Cos(double.DegreesToRadians(North))), North + (degrees * northward));
    }

    private (double From, double To, double Across) RadiansTo(GeoPoint other) =>
        (double.DegreesToRadians(North), double.DegreesToRadians(other.North), double.DegreesToRadians(other.East - East));
}
