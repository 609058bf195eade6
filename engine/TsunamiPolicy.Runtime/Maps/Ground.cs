namespace TsunamiPolicy.Runtime.Maps;

/// <summary>What lies under each small square of the map, so that a label can hide as little as possible.</summary>
internal sealed class Ground
{
    private const int Cell = 4;
    private const int Columns = MapFrame.Width / Cell;
    private const int Rows = MapFrame.Height / Cell;

    private readonly (double Cost, string? Look)[] cells = new (double, string?)[Columns * Rows];

    /// <param name="cost">Of hiding it. The sea costs nothing.</param>
    /// <param name="look">That of the level which it is shaded in, if any.</param>
    public void Cover(MapShape shape, double cost, string? look = null)
    {
        // An island can be small enough to lie between two rows.
        foreach (var island in shape.Islands)
        {
            cells[(RowAt(island.Y) * Columns) + ColumnAt(island.X)] = (cost, look);
        }

        for (var row = 0; row < Rows; row++)
        {
            foreach (var span in shape.SpansAt((row + 0.5) * Cell))
            {
                var (first, last) = (ColumnAt(span.Left), ColumnAt(span.Right));
                Array.Fill(cells, (cost, look), (row * Columns) + first, last - first + 1);
            }
        }
    }

    /// <summary>The worst square counts as much as all of them together, so that a small island is not lost under a large label.</summary>
    public double CostOf(PixelBox box)
    {
        var costs = Under(box).Select(cell => cell.Cost).ToList();
        return costs.Average() + costs.Max();
    }

    /// <summary>How many pixels of a line lie over land.</summary>
    public double LandUnder(Pixel from, Pixel to)
    {
        var steps = (int)from.DistanceTo(to) / Cell;
        var points = Enumerable.Range(1, steps).Select(step => from.Toward(to, (double)step / steps));
        return Cell * points.Count(point => cells[(RowAt(point.Y) * Columns) + ColumnAt(point.X)].Cost > 0);
    }

    public bool HasOtherLook(PixelBox box, string look) => Under(box).Any(cell => cell.Look is not null && cell.Look != look);

    private static int ColumnAt(double x) => Math.Clamp((int)(x / Cell), 0, Columns - 1);

    private static int RowAt(double y) => Math.Clamp((int)(y / Cell), 0, Rows - 1);

    private IEnumerable<(double Cost, string? Look)> Under(PixelBox box)
    {
        for (var row = RowAt(box.Top); row <= RowAt(box.Bottom); row++)
        {
            for (var column = ColumnAt(box.Left); column <= ColumnAt(box.Right); column++)
            {
                yield return cells[(row * Columns) + column];
            }
        }
    }
}
