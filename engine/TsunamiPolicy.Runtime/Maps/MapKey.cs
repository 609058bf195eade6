using System.Xml.Linq;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Explains, under a map, just those looks that the map uses, and says what it could not show.</summary>
internal sealed class MapKey
{
    private const double FontSize = 12.5;
    private const double RowHeight = 19;
    private const double Margin = 8;
    private const double SwatchWidth = 20;
    private const int MostZonesNamed = 6;

    private readonly List<XElement> items = [];
    private double left = Margin;
    private double top = MapFrame.Height + 6;

    public MapKey(MapScene scene, MapDefinitions definitions, PointLayers points)
    {
        AddShades(scene, definitions);
        if (scene.Shaded.Any(area => area.IsChanged))
        {
            Add("Changed by this bulletin", box => Svg.Rectangle("swatch-changed", box.Grown(-1)));
        }

        if (scene.Unreached.Count > 0)
        {
            Add(
                "No working transmitter",
                box => Svg.Element("g", Svg.Rectangle("backing", box), Svg.Rectangle("swatch no-radio", box)));
        }

        if (points.Sites.Count > 0)
        {
            var first = scene.Overview.Waves.Select(wave => wave.Arrival).FirstOrDefault(arrival => arrival is not null);
            Add(first is { } time ? $"First wave, {scene.Overview.TimeZoneAt(time)}" : "Site", box => Markers.Site(box.Center));
        }

        if (points.BreakPoints.Count > 0)
        {
            Add("Break point", box => Markers.BreakPoint(box.Center));
        }

        AddCautions(scene);
    }

    /// <summary>Where the drawing ends.</summary>
    public double Bottom => top + RowHeight + 3;

    public XElement Element => Svg.Element("g", Svg.Look("key"), Svg.Number("font-size", FontSize), items);

    private void AddShades(MapScene scene, MapDefinitions definitions)
    {
        XElement Swatch(string look, PixelBox box, Shade shade)
        {
            var swatch = Svg.Rectangle(look, box);
            swatch.Add(definitions.Paint("fill", shade));
            return swatch;
        }

        var groups = scene.Shaded.SelectMany(area => area.Shade.Groups)
            .OrderBy(group => group.IsCancelled)
            .ThenByDescending(group => group.Level)
            .DistinctBy(Shade.LookOf);
        foreach (var group in groups)
        {
            Add(Words.Capitalise(Shade.LookOf(group)), box => Swatch("swatch", box, Shade.Whole(group)));
        }

        if (scene.Shaded.Where(area => area.Shade.IsStriped).MaxBy(area => area.IsLocal) is { } striped)
        {
            Add("Only part of the county", box => Swatch("swatch", box, striped.Shade));
        }

        if (scene.Shaded.FirstOrDefault(area => !area.IsLocal && !area.IsWater) is { } other)
        {
            Add("Other offices", box => Swatch("swatch others", box, Shade.Whole(other.Shade.Groups[0])));
        }

        if (scene.Shaded.FirstOrDefault(area => area.IsWater) is { } water)
        {
            Add("Waters", box => Swatch("swatch waters", box, water.Shade));
        }
    }

    private void AddCautions(MapScene scene)
    {
        if (scene.Overview.IsIncomplete)
        {
            AddCaution("This bulletin may alert more of the coast than is shaded.");
        }

        if (scene.Undrawn is [_, ..] undrawn)
        {
            var more = Words.If(undrawn.Count > MostZonesNamed, " and more");
            AddCaution($"Alerted, but not on this map: {string.Join(' ', undrawn.Take(MostZonesNamed))}{more}.");
        }

        if (scene.Overview.Places.Any(places => places.Zones.All(zone => zone.IsMarine && scene.Files.OutlineOf(zone.Id) is null)))
        {
            AddCaution("The waters that the headline names are not drawn.");
        }

        foreach (var fault in scene.Files.Faults)
        {
            AddCaution($"Not used: {Svg.Plain(fault)}");
        }
    }

    private void Add(string text, Func<PixelBox, XElement> swatch)
    {
        var width = Svg.WidthOf(text, FontSize);
        MakeRoom(SwatchWidth + 5 + width);
        items.Add(swatch(new PixelBox(left, top + 2, SwatchWidth, 13)));
        items.Add(Svg.Text(new Pixel(left + SwatchWidth + 5, top + 13), width, text));
        left += SwatchWidth + 5 + width + 14;
    }

    private void AddCaution(string text)
    {
        const int MostCharacters = 80;
        foreach (var line in Words.Wrap(text.Split(' '), MostCharacters))
        {
            var width = Math.Min(Svg.WidthOf(line, FontSize, isBold: true), MapFrame.Width - (2 * Margin));
            MakeRoom(MapFrame.Width);
            items.Add(Svg.Text(new Pixel(left, top + 13), width, Svg.Look("caution"), line));
            left += width;
        }
    }

    private void MakeRoom(double width)
    {
        if (left > Margin && left + width > MapFrame.Width - Margin)
        {
            (left, top) = (Margin, top + RowHeight);
        }
    }
}
