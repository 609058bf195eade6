using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>The words for areas: each level's, the want of a transmitter, and the names of counties.</summary>
internal sealed class AreaLabels(MapScene scene, MapDefinitions definitions)
{
    private const int MostAnchors = 16;
    private const double NameSize = 11.5;
    private const double NameReach = 36;

    /// <summary>One for each level here. It points at what this bulletin changed, if anything.</summary>
    public IEnumerable<MapLabel> Levels()
    {
        foreach (var places in scene.Overview.Places)
        {
            var areas = scene.Shaded.Where(area => area.IsLocal && area.Shade.Groups.Contains(places.Group)).ToList();
            var hasChanged = places.Zones.Any(zone => scene.Overview.ChangedZones.ContainsKey(zone.Id));
            var changed = areas.FindAll(area => hasChanged && area.IsChanged);
            var best = (changed.Count > 0 ? changed : areas).GroupBy(Vagueness).MinBy(alike => alike.Key)?.ToList() ?? [];
            if (Inside(best.Select(area => area.Outline)) is not [var first, ..] anchors)
            {
                continue;
            }

            var isNow = changed.Count > 0 && !places.Group.IsCancelled;
            var words = $"{Words.If(isNow, "Now ")}{places.Title}{Words.If(best[0].Coast.IsStriped, " in part")}";
            var look = Shade.LookOf(places.Group);
            yield return new MapLabel($"level {look}", first, "", words.ToUpperInvariant())
            {
                FontSize = 15,
                Anchors = anchors,
                Level = look,
            };
        }
    }

    public IEnumerable<MapLabel> NoRadio()
    {
        if (Inside(scene.Unreached.Select(county => county.Outline)) is [var first, ..] anchors)
        {
            yield return new MapLabel("unreached", first, "", "NO RADIO") { Anchors = anchors };
        }
    }

    /// <summary>A name is written on its county where it fits, or beside an island.</summary>
    public IEnumerable<MapLabel> Names()
    {
        var counties = scene.Counties.Where(county => LocalZonesOf(county).Any()).ToList();

        // A coast of one county is better told by its zones.
        if (counties is [var only] && LocalZonesOf(only).All(zone => scene.Files.OutlineOf(zone.Id) is not null))
        {
            return LocalZonesOf(only).SelectMany(zone => Name(zone.Name, scene.Files.OutlineOf(zone.Id)!, isIsland: true));
        }

        return counties.SelectMany(county => Name(scene.Area.Atlas.Find(county.Code)?.Name, county.Outline, IsIsland(county)));
    }

    // A level's word should point at a place that is surely under it.
    private static int Vagueness(ShadedArea area) => area switch
    {
        { IsWater: true } => 2,
        { Coast.IsStriped: true } => 1,
        _ => 0,
    };

    private IEnumerable<Zone> LocalZonesOf(MapCounty county) =>
        scene.LocalLand.Where(zone => zone.Counties.Contains(county.Code) && scene.IsLocal(zone, county.Code));

    private bool IsIsland(MapCounty county) => !scene.Counties
        .Where(other => other != county && other.Outline.Bounds.Overlaps(county.Outline.Bounds))
        .Any(other => other.Outline.Points.Intersect(county.Outline.Points).Any());

    private IEnumerable<MapLabel> Name(string? name, Outline outline, bool isIsland)
    {
        if (name is null || definitions.ShapeOf(outline).Middle is not { } middle)
        {
            yield break;
        }

        var label = new MapLabel("name", middle.Center, Svg.Plain(name)) { FontSize = NameSize, HasPlate = false };
        if (isIsland && !scene.Overview.Waves.Any(wave => wave.Site.Name == name))
        {
            yield return label with { MayCoverAnchor = label.Width * 2 <= middle.Width, Reach = NameReach };
        }
        else if (!isIsland && label.Width <= middle.Width * 1.3)
        {
            yield return label with { MayCoverAnchor = true, Reach = 0 };
        }
    }

    /// <summary>A point inside each of them, the nearest to their middle first.</summary>
    private List<Pixel> Inside(IEnumerable<Outline> outlines)
    {
        var points = outlines.Select(outline => definitions.ShapeOf(outline).Middle?.Center).OfType<Pixel>().ToList();
        return [.. points.OrderBy(point => points.Sum(point.DistanceTo)).Take(MostAnchors)];
    }
}
