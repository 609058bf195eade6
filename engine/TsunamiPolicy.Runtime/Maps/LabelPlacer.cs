using System.Xml.Linq;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Finds room for each label in turn. One that would touch another, or a marker, wherever it stood is left out.</summary>
internal sealed class LabelPlacer(Ground ground)
{
    private const int Directions = 16;
    private const double Gap = 2;
    private const double CostOfCrossing = 70;
    private const double CostOfNeighbour = 18;
    private const double CostOfWrongLevel = 120;
    private const double ShortestLeader = 8;

    private static readonly double[] Distances = [7, 14, 24, 36, 50, 68, 90, 115, 145];

    private readonly List<PixelBox> markers = [];
    private readonly List<PixelBox> boxes = [];
    private readonly List<(Pixel From, Pixel To)> leaders = [];
    private readonly List<XElement> labels = [];

    public IEnumerable<XElement> Leaders =>
        leaders.SelectMany(leader => (XElement[])[Svg.Line("leader", leader.From, leader.To), Markers.LeaderEnd(leader.From)]);

    public IEnumerable<XElement> Labels => labels;

    /// <summary>No label may cover it.</summary>
    public void KeepClear(Pixel marker, double size) => markers.Add(PixelBox.Around(marker, size, size));

    /// <summary>Neither a label nor its line may touch it.</summary>
    public void Reserve(PixelBox box) => boxes.Add(box);

    public void Place(MapLabel label)
    {
        var spots = label.Anchors.SelectMany(anchor => Candidates(label, anchor).Select(box => new Spot(anchor, box)));
        if (Cheapest(spots, label) is not { } best)
        {
            return;
        }

        if (best.Length >= ShortestLeader)
        {
            leaders.Add((best.Anchor, best.End));
        }

        boxes.Add(best.Box);
        labels.Add(label.DrawIn(best.Box));
    }

    private static IEnumerable<PixelBox> Candidates(MapLabel label, Pixel anchor)
    {
        var (width, height) = (label.Width, label.Height);
        if (label.MayCoverAnchor)
        {
            yield return PixelBox.Around(anchor, width, height);
            yield return PixelBox.Around(anchor with { Y = anchor.Y - (height / 2) }, width, height);
            yield return PixelBox.Around(anchor with { Y = anchor.Y + (height / 2) }, width, height);
        }

        foreach (var distance in Distances.Where(distance => distance <= label.Reach))
        {
            for (var direction = 0; direction < Directions; direction++)
            {
                var (down, across) = Math.SinCos(2 * Math.PI * direction / Directions);
                var x = anchor.X + (across * distance) + (Math.Clamp(2 * across, -1, 1) * width / 2);
                var y = anchor.Y + (down * distance) + (Math.Clamp(2 * down, -1, 1) * height / 2);
                yield return PixelBox.Around(new Pixel(x, y), width, height);
            }
        }
    }

    private static bool Touches(Pixel from, Pixel to, PixelBox box)
    {
        var steps = (int)from.DistanceTo(to) / 3;
        return Enumerable.Range(1, steps).Any(step => box.Holds(from.Toward(to, (double)step / steps)));
    }

    private static bool Cross((Pixel From, Pixel To) one, (Pixel From, Pixel To) other) =>
        Side(one, other.From) * Side(one, other.To) < 0 && Side(other, one.From) * Side(other, one.To) < 0;

    private static double Side((Pixel From, Pixel To) line, Pixel point) =>
        ((line.To.X - line.From.X) * (point.Y - line.From.Y)) - ((line.To.Y - line.From.Y) * (point.X - line.From.X));

    private bool IsFree(Spot spot)
    {
        var spaced = spot.Box.Grown(Gap);
        if (!MapFrame.Box.Holds(spaced) || boxes.Exists(spaced.Overlaps) || markers.Exists(spot.Box.Overlaps))
        {
            return false;
        }

        return !leaders.Exists(leader => Touches(leader.From, leader.To, spaced))
            && !boxes.Exists(other => other.Holds(spot.Anchor) || Touches(spot.Anchor, spot.End, other));
    }

    private Spot? Cheapest(IEnumerable<Spot> spots, MapLabel label)
    {
        (Spot? Spot, double Cost) best = (null, double.MaxValue);

        // A spot costs at least its distance, so most need no closer look.
        foreach (var spot in spots.OrderBy(spot => spot.Length).TakeWhile(spot => spot.Length < best.Cost).Where(IsFree))
        {
            var cost = Cost(spot, label);
            if (cost < best.Cost)
            {
                best = (spot, cost);
            }
        }

        return best.Spot;
    }

    private double Cost(Spot spot, MapLabel label)
    {
        if (label.MayCoverAnchor && spot.Box.Grown(1).Holds(spot.Anchor))
        {
            return spot.Box.Center.DistanceTo(spot.Anchor);
        }

        // A label that stands beside another marker, or beside another level, could be taken for that one's.
        var neighbours = markers.Count(marker => !marker.Holds(spot.Anchor) && marker.Overlaps(spot.Box.Grown(ShortestLeader)));
        var isBesideOtherLevel = label.Level is { } look && ground.HasOtherLook(spot.Box.Grown(20), look);
        var crossings = leaders.Count(other => Cross((spot.Anchor, spot.End), other))
            + markers.Count(marker => !marker.Holds(spot.Anchor) && Touches(spot.Anchor, spot.End, marker));
        var confusion = (CostOfCrossing * crossings) + (CostOfNeighbour * neighbours) + (isBesideOtherLevel ? CostOfWrongLevel : 0);

        // A label across an island from its place would seem to belong to the other shore.
        var remoteness = spot.Length + ground.LandUnder(spot.Anchor, spot.End) + (spot.Anchor.DistanceTo(label.Anchor) / 4);
        return remoteness + ground.CostOf(spot.Box.Grown(3)) + confusion;
    }

    /// <summary>Where a label could stand, and the place that it would point to.</summary>
    private sealed record Spot(Pixel Anchor, PixelBox Box)
    {
        public Pixel End => Box.NearestTo(Anchor);

        public double Length { get; } = Box.NearestTo(Anchor).DistanceTo(Anchor);
    }
}
