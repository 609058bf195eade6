using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>A county that the map shows.</summary>
/// <param name="Zones">Its land zones, retired ones included. Empty where the geography has none.</param>
internal sealed record MapCounty(LocationCode Code, Outline Outline, IReadOnlyList<Zone> Zones)
{
    public IReadOnlyList<Zone> Current { get; } = [.. Zones.Where(zone => !zone.IsRetired)];

    public bool HasCoast => Current.Any(zone => zone.IsCoastal);

    public static IReadOnlyList<MapCounty> AllIn(MapFrame frame, OfficeArea area) =>
        [.. ShippedLand.Instance.Counties.Where(county => frame.Shows(county.Value)).Select(county => Of(county.Key, county.Value, area))];

    private static MapCounty Of(LocationCode code, Outline outline, OfficeArea area)
    {
        // A county's older zones may be numbered under another of the office's territories.
        string[] own = area.Atlas.StateOf(code) is { } state ? [state.Id] : [];
        var states = own.Intersect(area.Office.States).Any() ? area.Office.States : own;
        var zones = states.SelectMany(area.Atlas.ZonesOf);
        return new MapCounty(code, outline, [.. zones.Where(zone => zone.Counties.Contains(code))]);
    }
}
