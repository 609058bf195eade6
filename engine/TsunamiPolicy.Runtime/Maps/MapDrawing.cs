using System.Xml.Linq;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Draws an overview as one SVG picture, which needs no other file. It follows the light or dark theme of its page.</summary>
internal static class MapDrawing
{
    private const double CostOfLand = 8;
    private const double CostOfOtherAlerts = 16;
    private const double CostOfLocalAlerts = 150;

    private static readonly Lazy<string> Style = new(ReadStyle);

    /// <param name="area">No other thread may use it meanwhile.</param>
    /// <param name="policies">May hold imported outlines.</param>
    /// <exception cref="InputException">Nothing says where the office's coast is.</exception>
    public static string Of(Overview overview, OfficeArea area, ISourceTree policies)
    {
        var scene = new MapScene(area, overview, new MapFiles(policies));
        var definitions = new MapDefinitions(scene.Frame);
        var areas = new AreaLayers(scene, definitions);
        var points = new PointLayers(scene, definitions, GroundOf(scene, areas, definitions));

        // An inner picture cuts off whatever runs over its edge.
        XAttribute[] size = [Svg.Number("width", MapFrame.Width), Svg.Number("height", MapFrame.Height)];
        var map = Svg.Element("svg", size, areas.Draw(), points.Draw());
        var key = new MapKey(scene, definitions, points);
        var picture = Svg.Element(
            "svg",
            new XAttribute("viewBox", $"0 0 {MapFrame.Width} {key.Bottom}"),
            new XAttribute("role", "img"),
            Svg.Element("title", Svg.Plain(overview.Description)),
            Svg.Element("style", Style.Value),
            definitions.Element,
            Svg.Rectangle("paper", new PixelBox(0, 0, MapFrame.Width, key.Bottom)),
            map,
            key.Element);
        return picture.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Null when it cannot be drawn, for a page that must be whole all the same.</summary>
    public static string? TryDraw(Overview overview, OfficeArea area, ISourceTree policies)
    {
        try
        {
            return Of(overview, area, policies);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static Ground GroundOf(MapScene scene, AreaLayers areas, MapDefinitions definitions)
    {
        var ground = new Ground();
        foreach (var (outline, _) in areas.Land)
        {
            ground.Cover(definitions.ShapeOf(outline), CostOfLand);
        }

        foreach (var area in scene.Shaded.Where(area => !area.IsWater).OrderBy(area => area.IsLocal))
        {
            ground.Cover(definitions.ShapeOf(area.Outline), area.IsLocal ? CostOfLocalAlerts : CostOfOtherAlerts, area.Shade.Looks[0]);
        }

        return ground;
    }

    private static string ReadStyle()
    {
        using var style = new StreamReader(typeof(MapDrawing).Assembly.GetManifestResourceStream("drawing.css")!);
        return style.ReadToEnd();
    }
}
