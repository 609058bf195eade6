using TsunamiPolicy.Catalog.Outlines;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>The part of the globe that a map shows, with north at the top, and true to scale at its middle.</summary>
internal sealed class MapFrame
{
    public const int Width = 560;
    public const int Height = 460;

    private const double Margin = 26;
    private const double LeastDegrees = 0.7;

    private readonly double pixelsPerDegreeEast;
    private readonly double pixelsPerDegreeNorth;

    public MapFrame(GeoBox subject)
    {
        Center = subject.Center;
        var narrowing = Math.Max(0.1, Math.Cos(double.DegreesToRadians(Center.North)));
        var across = Math.Max(LeastDegrees, (subject.East - subject.West) * narrowing);
        var up = Math.Max(LeastDegrees, subject.North - subject.South);
        pixelsPerDegreeNorth = Math.Min((Width - (2 * Margin)) / across, (Height - (2 * Margin)) / up);
        pixelsPerDegreeEast = pixelsPerDegreeNorth * narrowing;
        var (halfAcross, halfUp) = (Width / pixelsPerDegreeEast / 2, Height / pixelsPerDegreeNorth / 2);
        Bounds = new GeoBox(Center.East - halfAcross, Center.North - halfUp, Center.East + halfAcross, Center.North + halfUp);
    }

    public static PixelBox Box => new(0, 0, Width, Height);

    public GeoPoint Center { get; }

    public GeoBox Bounds { get; }

    public double PixelsPerMile => pixelsPerDegreeNorth / GeoPoint.MilesPerDegree;

    public bool Shows(Outline outline) => Bounds.Overlaps(outline.Bounds);

    public Pixel Project(GeoPoint point) => new(
        (Width / 2.0) + ((point.Near(Center.East).East - Center.East) * pixelsPerDegreeEast),
        (Height / 2.0) - ((point.North - Center.North) * pixelsPerDegreeNorth));

    public MapShape Project(Outline outline) => new(outline.Rings.Select(ring => Array.ConvertAll(ring, Project)));
}
