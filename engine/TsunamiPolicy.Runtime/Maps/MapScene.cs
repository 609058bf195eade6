using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>All that one map shows, before any of it is drawn. Not thread-safe.</summary>
internal sealed class MapScene
{
    private const double LeastShareShown = 0.8;

    public MapScene(OfficeArea area, Overview overview, MapFiles files)
    {
        (Area, Overview, Files) = (area, overview, files);
        var alerted = overview.Places.SelectMany(places => places.Zones).Where(zone => !zone.IsMarine);
        LocalLand = [.. area.Coast.Concat(alerted).DistinctBy(zone => zone.Id)];
        Coast = [.. LocalLand.SelectMany(OutlinesOf).Distinct().SelectMany(outline => outline.Points)];
        if (Coast.Count == 0)
        {
            throw new InputException("There is no outline of this office's counties. Import its zones with tsupol import --outlines.");
        }

        Frame = new MapFrame(Subject());
        Counties = MapCounty.AllIn(Frame, area);
        var shading = new AreaShading(area, overview, files);
        Shaded = shading.Of(Counties, Frame);
        var offTheMap = LocalLand.Where(zone => IsAlerted(zone) && IsOffTheMap(zone)).Select(zone => zone.Id);
        Undrawn = [.. shading.Undrawn().Union(offTheMap)];
    }

    public OfficeArea Area { get; }

    public Overview Overview { get; }

    public MapFiles Files { get; }

    /// <summary>The office's coastal zones, and the other land zones under an alert that concerns it.</summary>
    public IReadOnlyList<Zone> LocalLand { get; }

    /// <summary>Every point of their outlines.</summary>
    public IReadOnlyList<GeoPoint> Coast { get; }

    public MapFrame Frame { get; }

    public IReadOnlyList<MapCounty> Counties { get; }

    public IReadOnlyList<ShadedArea> Shaded { get; }

    public IReadOnlyList<ZoneId> Undrawn { get; }

    public IReadOnlyList<MapCounty> Unreached =>
        [.. Counties.Where(county => Overview.Unreached.Any(unreached => unreached.Code == county.Code))];

    public bool IsLocal(Zone zone, LocationCode county) => Area.IsOwn(zone) || Area.IsServed(county);

    /// <summary>Null when it is off the map, or nothing says where it is.</summary>
    public Pixel? Find(GeoPoint? point) => point is { } known && MapFrame.Box.Holds(Frame.Project(known)) ? Frame.Project(known) : null;

    private static double SizeOf(GeoBox box) => Math.Max(box.East - box.West, box.North - box.South);

    // A far atoll that no transmitter serves would shrink all the rest to specks. It is named under the map instead.
    private GeoBox Subject()
    {
        var all = GeoBox.Around(Coast);
        var served = LocalLand.Where(zone => zone.Counties.Any(Area.IsServed)).SelectMany(OutlinesOf).Distinct();
        var points = served.SelectMany(outline => outline.Points).ToList();
        if (points.Count < Coast.Count * LeastShareShown)
        {
            return all;
        }

        var main = GeoBox.Around(points);
        return SizeOf(main) * 2 < SizeOf(all) ? main : all;
    }

    private bool IsAlerted(Zone zone) =>
        Overview.Places.Any(places => !places.Group.IsCancelled && places.Zones.Any(alerted => alerted.Id == zone.Id));

    private bool IsOffTheMap(Zone zone) => OutlinesOf(zone).Any() && !OutlinesOf(zone).Any(Frame.Shows);

    private IEnumerable<Outline> OutlinesOf(Zone zone)
    {
        if (Files.OutlineOf(zone.Id) is { } exact)
        {
            return [exact];
        }

        return zone.Counties.Where(county => IsLocal(zone, county))
            .Select(county => ShippedLand.Instance.Counties.GetValueOrDefault(county))
            .OfType<Outline>();
    }
}
