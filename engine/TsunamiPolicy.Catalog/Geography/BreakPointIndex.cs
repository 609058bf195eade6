using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Geography;

/// <param name="Zones">Those between this point and the next.</param>
internal sealed record BreakPoint(PlaceName Place, IReadOnlyList<string> Aliases, IReadOnlyList<ZoneId> Zones)
{
    // A border lies in two regions, and bulletins name either. No two break points of an ocean share a name.
    public bool Matches(PlaceName place) =>
        PlaceKey.Matches(place with { Region = null }, [Place.Name, .. Aliases], Place.Region)
        || PlaceKey.Matches(new PlaceName($"{place}", null), [Place.Name, .. Aliases], Place.Region);
}

/// <summary>Each ocean's break points in coast order, and the zones that the centers list.</summary>
internal sealed class BreakPointIndex
{
    private readonly Dictionary<Name, IReadOnlyList<BreakPoint>> oceans = [];
    private readonly HashSet<ZoneId> coastal = [];

    public BreakPointIndex(SourceText source)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1("oceans", "islands");
        foreach (var ocean in top.Entries("oceans"))
        {
            oceans[new Name(ocean.Name)] = [.. ocean.Value.List().Select(ReadBreakPoint)];
        }

        ReadCoastalZones(top.List("islands"));
        document.ThrowIfBroken();
    }

    public bool IsCoastal(ZoneId zone) => coastal.Contains(zone);

    public IReadOnlyList<BreakPoint> Of(Name ocean) => oceans.GetValueOrDefault(ocean) ?? [];

    public IEnumerable<ZoneId>? Between(CoastStretch stretch, Name ocean)
    {
        var points = Of(ocean).ToList();
        var from = points.FindIndex(point => point.Matches(stretch.From));
        var to = points.FindIndex(point => point.Matches(stretch.To));
        return from < 0 || to < 0 ? null : points[Math.Min(from, to)..Math.Max(from, to)].SelectMany(point => point.Zones).Distinct();
    }

    private BreakPoint ReadBreakPoint(YamlNode node)
    {
        var fields = node.Mapping("from", "in", "also", "zones");
        var place = new PlaceName(fields.Required("from")?.Line() ?? "", fields["in"]?.Line());
        return new BreakPoint(place, fields["also"]?.Lines() ?? [], ReadCoastalZones(fields.List("zones")));
    }

    private List<ZoneId> ReadCoastalZones(IReadOnlyList<YamlNode> nodes)
    {
        var zones = new List<ZoneId>();
        foreach (var node in nodes)
        {
            if (node.Zone() is { } zone)
            {
                zones.Add(zone);
                coastal.Add(zone);
            }
        }

        return zones;
    }
}
