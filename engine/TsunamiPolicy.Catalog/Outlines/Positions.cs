using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>Where sites and break points are. Immutable.</summary>
internal sealed class Positions
{
    public const string Path = "geography/positions.txt";

    private const string SiteKind = "site";
    private const string BreakPointKind = "break-point";

    private static readonly Lazy<Positions> Loaded = new(() => new Positions(new ShippedTree("outlines").Read("positions.txt")!, null));

    private readonly Dictionary<string, GeoPoint> points;

    private Positions(SourceText source, Positions? under)
    {
        points = under is null ? [] : new(under.points);
        foreach (var line in MapFileLine.AllOf(source))
        {
            if (line.Kind is not (SiteKind or BreakPointKind))
            {
                throw line.Fault($"a line must begin with '{SiteKind}' or '{BreakPointKind}'");
            }

            points[KeyOf(line.Kind, line.Name)] = PointOf(line);
        }
    }

    public static Positions Shipped => Loaded.Value;

    /// <exception cref="InputException">The file is broken.</exception>
    public Positions With(SourceText? own) => own is null ? this : new Positions(own, this);

    public GeoPoint? OfSite(PlaceName site) => Find(SiteKind, $"{site}");

    public GeoPoint? OfBreakPoint(PlaceName place) => Find(BreakPointKind, place.Name) ?? Find(BreakPointKind, $"{place}");

    private static string KeyOf(string kind, string name) => $"{kind} {PlaceKey.Of(name)}";

    private static GeoPoint PointOf(MapFileLine line)
    {
        if (line.Numbers.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries) is [var first, var second]
            && double.TryParse(first, provider: null, out var north)
            && double.TryParse(second, provider: null, out var east)
            && new GeoPoint(east, north) is { IsOnEarth: true } point)
        {
            return point;
        }

        throw line.Fault("expected degrees north and then east, as in 36.61 -121.89");
    }

    private GeoPoint? Find(string kind, string name) => points.TryGetValue(KeyOf(kind, name), out var point) ? point : null;
}
