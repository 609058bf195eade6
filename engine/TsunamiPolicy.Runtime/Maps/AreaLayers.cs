using System.Xml.Linq;
using TsunamiPolicy.Catalog.Outlines;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Draws the sea, the land and what is shaded, from the bottom layer to the top.</summary>
internal sealed class AreaLayers(MapScene scene, MapDefinitions definitions)
{
    /// <summary>Each piece of land, and whether it is the office's own.</summary>
    public IReadOnlyList<(Outline Outline, bool IsOwn)> Land =>
        field ??= [.. scene.Counties.SelectMany(PiecesOf).Concat(Beyond()).Distinct()];

    public IEnumerable<XElement?> Draw()
    {
        var waters = scene.Shaded.Where(area => area.IsWater).ToList();
        var onLand = scene.Shaded.Where(area => !area.IsWater).ToList();
        var (local, others) = (onLand.FindAll(area => area.IsLocal), onLand.FindAll(area => !area.IsLocal));
        var changed = local.FindAll(area => area.IsChanged);
        var unreached = scene.Unreached.Select(county => county.Outline).ToList();
        var borders = ShippedLand.Instance.StateBorders.Where(scene.Frame.Shows).Select(scene.Frame.Project);
        return
        [
            Svg.Rectangle("sea", MapFrame.Box),
            Svg.Group("waters", waters.Select(Filled)),
            Svg.Group("waters-changed", Plain(waters.Where(area => area.IsChanged).Select(area => area.Outline))),

            // The land covers the inner half of each band, so what is left lies along the shore, and shows the smallest island.
            Svg.Group("band others", others.Select(Band)),
            Svg.Group("band-changed", Plain(changed.Select(area => area.Outline))),
            Svg.Group("band", local.OrderBy(area => area.IsChanged).Select(Band)),
            Svg.Group("band-no-radio", Plain(unreached)),
            Svg.Group("infill", Plain(scene.Counties.Where(MayLeaveGaps).Select(county => county.Outline))),
            Svg.Group("shore", Plain(Land.Select(piece => piece.Outline))),
            Svg.Group("land", Plain(Land.Where(piece => !piece.IsOwn).Select(piece => piece.Outline))),
            Svg.Group("land own", Plain(Land.Where(piece => piece.IsOwn).Select(piece => piece.Outline))),
            Svg.Group("shaded others", others.Select(Filled)),
            Svg.Group("shaded", local.Where(area => !area.IsChanged && !IsOverChangedCounty(area, changed)).Select(Filled)),
            OnLandOnly(Svg.Group("changed", Plain(changed.Select(area => area.Outline)))),
            Svg.Group("shaded", local.Where(area => area.IsChanged || IsOverChangedCounty(area, changed)).Select(Filled)),
            Svg.Group("no-radio", Plain(unreached)),
            Svg.Path("border", string.Concat(borders.Select(border => border.PathData(isClosed: false)))),
        ];
    }

    // Along the shore the band has its own edge, and a second line would hide a small island's colour.
    private XElement? OnLandOnly(XElement? layer)
    {
        if (layer is not null)
        {
            definitions.Element.Add(Svg.Element("clipPath", new XAttribute("id", "land"), Plain(Land.Select(piece => piece.Outline))));
            layer.Add(new XAttribute("clip-path", "url(#land)"));
        }

        return layer;
    }

    // An exact zone must stay above the stripes of its county.
    private bool IsOverChangedCounty(ShadedArea area, List<ShadedArea> changed) => scene.Counties.Any(county =>
        county.Zones.Any(zone => $"{zone.Id}" == area.Code) && changed.Exists(other => other.Outline == county.Outline));

    // Imported zones have a finer shore than the counties, so they take the place of a coastal county that they fill.
    private IEnumerable<(Outline, bool)> PiecesOf(MapCounty county)
    {
        if (county.HasCoast && county.Current.All(zone => scene.Files.OutlineOf(zone.Id) is not null))
        {
            return county.Current.Select(zone => (scene.Files.OutlineOf(zone.Id)!, scene.Area.IsOwn(zone)));
        }

        return [(county.Outline, county.Current.Any(scene.Area.IsOwn))];
    }

    private bool MayLeaveGaps(MapCounty county) =>
        !county.HasCoast && scene.Area.Atlas.StateOf(county.Code) is { } state && scene.Files.HasImported(state.Id);

    private IEnumerable<(Outline, bool)> Beyond()
    {
        var shipped = ShippedLand.Instance;
        var withoutCounty = scene.LocalLand.Where(zone => !zone.Counties.Any(shipped.Counties.ContainsKey));
        var own = withoutCounty.Select(zone => scene.Files.OutlineOf(zone.Id)).OfType<Outline>().Select(outline => (outline, true));
        return shipped.Abroad.Concat(shipped.InlandStates).Where(scene.Frame.Shows).Select(outline => (outline, false)).Concat(own);
    }

    private IEnumerable<XElement> Plain(IEnumerable<Outline> outlines) => outlines.Select(outline => definitions.Use(outline));

    private XElement Band(ShadedArea area) => definitions.Use(area.Outline, definitions.Paint("stroke", area.Coast));

    private XElement Filled(ShadedArea area) =>
        definitions.Use(area.Outline, new XAttribute("data-area", area.Code), definitions.Paint("fill", area.Shade));
}
