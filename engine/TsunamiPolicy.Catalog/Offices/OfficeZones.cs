using TsunamiPolicy.Catalog.Geography;

namespace TsunamiPolicy.Catalog.Offices;

internal static class OfficeZones
{
    public static IReadOnlyList<Zone> ZonesOf(this Atlas atlas, Office office) =>
        [.. office.States.SelectMany(atlas.ZonesOf).Where(zone => zone.Office == office.Id)];
}
