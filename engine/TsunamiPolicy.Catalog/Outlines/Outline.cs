namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>The shape of a county, a zone or a state. A ring inside another is a hole, and any other is an island.</summary>
/// <param name="rings">At least one.</param>
internal sealed class Outline(IReadOnlyList<GeoPoint[]> rings)
{
    public IReadOnlyList<GeoPoint[]> Rings => rings;

    public IEnumerable<GeoPoint> Points => rings.SelectMany(ring => ring);

    public GeoBox Bounds => field ??= GeoBox.Around(Points);
}
