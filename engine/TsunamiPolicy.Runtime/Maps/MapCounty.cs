using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>A county that the map shows.</summary>
/// <param name="Zones">Its land zones, retired ones included. Empty where the geography has none.</param>
internal sealed record MapCounty(LocationCode Code, Outline Outline, IReadOnlyList<Zone> Zones)
{
    public IReadOnlyList<Zone> Current { get; } = [.. Zones.Where(zone => !zone.IsRetired)];

    public bool HasCoast => Current.Any(zone => zone.IsCoastal);

    public static IReadOnlyList<MapCounty> AllIn(MapFrame frame, Atlas atlas) =>
        [.. ShippedLand.Instance.Counties.Where(county => frame.Shows(county.Value)).Select(county => Of(county.Key, county.Value, atlas))];

    private static MapCounty Of(LocationCode code, Outline outline, Atlas atlas)
    {
        var zones = atlas.StateOf(code) is { } state ? atlas.ZonesOf(state.Id) : [];
        return new MapCounty(code, outline, [.. zones.Where(zone => zone.Counties.Contains(code))]);
    }
}
