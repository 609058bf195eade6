using System.Globalization;
using System.Text;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>An outline as it lies on the drawing, without the points that could not be seen.</summary>
internal sealed class MapShape
{
    private const double LeastStep = 1;

    // Wider than any line that is drawn along an outline.
    private static readonly PixelBox Seen = MapFrame.Box.Grown(12);

    private readonly List<List<Pixel>> rings;

    public MapShape(IEnumerable<Pixel[]> projected) => rings = [.. projected.Where(IsSeen).Select(Thinned)];

    public bool IsEmpty => rings.Count == 0;

    /// <summary>One point of each of its islands.</summary>
    public IEnumerable<Pixel> Islands => rings.Select(ring => ring[0]).Where(MapFrame.Box.Holds);

    /// <summary>The widest level line through the middle of its largest island. Null when none of it is on the map.</summary>
    public PixelBox? Middle
    {
        get
        {
            var seen = rings.Select(ring => BoundsOf(ring.Select(MapFrame.Box.NearestTo)));
            var largest = seen.DefaultIfEmpty().MaxBy(box => box.Width * box.Height);
            var spans = SpansAt(largest.Center.Y).Where(span => span.Width > 0 && largest.Grown(1).Holds(span.Center)).ToList();
            return spans.Count == 0 ? null : spans.MaxBy(span => span.Width);
        }
    }

    /// <summary>Where a level line lies inside it, within the map.</summary>
    public IEnumerable<PixelBox> SpansAt(double y)
    {
        List<double> crossings = [];
        foreach (var ring in rings)
        {
            var from = ring[^1];
            foreach (var to in ring)
            {
                if ((from.Y > y) != (to.Y > y))
                {
                    crossings.Add(Math.Clamp(from.Toward(to, (y - from.Y) / (to.Y - from.Y)).X, 0, MapFrame.Width));
                }

                from = to;
            }
        }

        return crossings.Order().Chunk(2).Select(pair => new PixelBox(pair[0], y, pair[1] - pair[0], 0));
    }

    /// <summary>For the d attribute of an SVG path.</summary>
    public string PathData(bool isClosed = true)
    {
        var data = new StringBuilder();
        foreach (var ring in rings)
        {
            var from = ring[0];
            data.Append(CultureInfo.InvariantCulture, $"M{from.X} {from.Y}l0 0");
            foreach (var to in ring.Skip(1))
            {
                data.Append(CultureInfo.InvariantCulture, $" {to.X - from.X} {to.Y - from.Y}");
                from = to;
            }

            data.Append(isClosed ? "z" : "");
        }

        return data.Replace(" -", "-").ToString();
    }

    private static bool IsSeen(Pixel[] ring) => BoundsOf(ring).Overlaps(Seen);

    private static PixelBox BoundsOf(IEnumerable<Pixel> points)
    {
        var (left, top, right, bottom) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach (var point in points)
        {
            (left, right) = (Math.Min(left, point.X), Math.Max(right, point.X));
            (top, bottom) = (Math.Min(top, point.Y), Math.Max(bottom, point.Y));
        }

        return new PixelBox(left, top, right - left, bottom - top);
    }

    private static List<Pixel> Thinned(Pixel[] ring)
    {
        List<Pixel> kept = [ToHalfPixel(ring[0])];
        for (var index = 1; index < ring.Length; index++)
        {
            var isLast = index == ring.Length - 1;
            var isUnseen = !isLast && AreBeyondOneEdge(kept[^1], ring[index], ring[index + 1]);
            if (!isUnseen && kept[^1].DistanceTo(ring[index]) >= LeastStep)
            {
                kept.Add(ToHalfPixel(ring[index]));
            }
        }

        return kept;
    }

    private static bool AreBeyondOneEdge(Pixel one, Pixel two, Pixel three) => !BoundsOf([one, two, three]).Overlaps(Seen);

    private static Pixel ToHalfPixel(Pixel point) => new(Math.Round(point.X * 2) / 2, Math.Round(point.Y * 2) / 2);
}
