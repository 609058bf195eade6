using System.Xml.Linq;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Runtime.Overviews;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Draws the markers and all the words on a map. The labels that matter most get the first choice of room.</summary>
internal sealed class PointLayers(MapScene scene, MapDefinitions definitions, Ground ground)
{
    // The arrivals beside the map list them all.
    private const int MostSitesNamed = 12;
    private const int SitesBeforeLevels = 8;
    private const double MarkerSize = 10;

    private static readonly int[] ScaleMiles = [500, 200, 100, 50, 20, 10, 5];

    private readonly LabelPlacer placer = new(ground);

    public IReadOnlyList<MapLabel> Sites => field ??= [.. scene.Overview.Waves.Select(LabelOf).OfType<MapLabel>()];

    public IReadOnlyList<MapLabel> BreakPoints =>
        field ??= [.. scene.Area.Atlas.BreakPoints(scene.Area.Basin).Select(LabelOf).OfType<MapLabel>()];

    public IEnumerable<XElement?> Draw()
    {
        var epicenter = EpicenterMark.Of(scene);
        var mark = Mark();
        foreach (var point in Sites.Concat(BreakPoints))
        {
            placer.KeepClear(point.Anchor, MarkerSize);
        }

        if (epicenter is not null)
        {
            placer.KeepClear(epicenter.Label.Anchor, epicenter.Size);
            placer.Place(epicenter.Label);
        }

        var areas = new AreaLabels(scene, definitions);
        var scale = Scale(epicenter?.Label.Anchor);
        List<MapLabel> labels =
        [
            .. Sites.Take(SitesBeforeLevels),
            .. areas.Levels(),
            .. Sites.Take(MostSitesNamed).Skip(SitesBeforeLevels),
            .. areas.NoRadio(),
            .. BreakPoints,
            .. areas.Names(),
        ];
        labels.ForEach(placer.Place);
        return
        [
            .. placer.Leaders,
            .. BreakPoints.Select(point => Markers.BreakPoint(point.Anchor)),
            .. Sites.Select(site => Markers.Site(site.Anchor)),
            epicenter?.Marker,
            .. placer.Labels,
            scale,
            mark,
        ];
    }

    private MapLabel? LabelOf(SiteWave wave)
    {
        if (scene.Find(scene.Files.Positions.OfSite(wave.Site)) is not { } at)
        {
            return null;
        }

        var news = wave switch
        {
            { Arrival: { } arrival } => scene.Overview.Clock(arrival),
            { Observed: { } observed } => $"saw {SiteWave.InFeet(observed.Height)}",
            _ => SiteWave.InFeet(wave.Forecast!),
        };
        return new MapLabel("wave", at, $"{Svg.Plain(wave.Site.Name)} ", news);
    }

    private MapLabel? LabelOf(BreakPoint point) => scene.Find(scene.Files.Positions.OfBreakPoint(point.Place)) is { } at
        ? new MapLabel("break", at, Svg.Plain(point.Place.Name)) { FontSize = 12, HasPlate = false, Reach = 68 }
        : null;

    // A picture can be saved or printed apart from its page, so it says itself that it is not real.
    private XElement? Mark()
    {
        if (scene.Overview.Mark is not { } mark)
        {
            return null;
        }

        var label = new MapLabel("mark", default, "", mark.ToUpperInvariant()) { FontSize = 15 };
        var box = new PixelBox(MapFrame.Width - label.Width, 0, label.Width, label.Height);
        placer.Reserve(box);
        return label.DrawIn(box);
    }

    private XElement Scale(Pixel? epicenter)
    {
        var miles = ScaleMiles.FirstOrDefault(miles => miles * scene.Frame.PixelsPerMile <= 90, ScaleMiles[^1]);
        var length = miles * scene.Frame.PixelsPerMile;
        var label = new MapLabel("name", default, $"{miles} mi") { FontSize = 11, HasPlate = false };
        var box = new PixelBox(8, MapFrame.Height - 20, length + 4 + label.Width, label.Height);
        if (epicenter is { } point && point.X < MapFrame.Width / 2.0 && point.Y > MapFrame.Height / 2.0)
        {
            box = box with { Left = MapFrame.Width - 8 - box.Width };
        }

        placer.Reserve(box);
        var bar = Svg.Path("scale", $"M{box.Left:0.#} {box.Top + 4}v5h{length:0.#}v-5");
        return Svg.Element("g", bar, label.DrawIn(box with { Left = box.Left + length + 4 }));
    }
}
