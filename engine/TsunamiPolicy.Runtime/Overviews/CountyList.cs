using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>Names some zones briefly, by their counties.</summary>
internal static class CountyList
{
    /// <summary>"Marin, part of Santa Cruz and 3 more". A county is named alone only if the zones hold all of its coast.</summary>
    public static string Of(OfficeArea area, IReadOnlyList<Zone> zones, int mostNames)
    {
        var land = zones.Where(zone => !zone.IsMarine).ToList();
        var codes = land.SelectMany(zone => zone.Counties.Where(county => area.IsOwn(zone) || area.IsServed(county)));
        var names = area.CountiesOf(codes).Select(county => NameOf(county, area, land)).ToList();
        if (names.Count == 0)
        {
            return "the waters";
        }

        if (names.Count > mostNames + 1)
        {
            names = [.. names.Take(mostNames), $"{names.Count - mostNames} more"];
        }

        return Words.List(names, "and");
    }

    private static string NameOf(County county, OfficeArea area, List<Zone> zones)
    {
        var coast = area.Atlas.ZonesOf(county.State)
            .Where(zone => zone is { IsCoastal: true, IsRetired: false } && zone.Counties.Contains(county.Code));
        var isWhole = coast.All(zone => zones.Exists(given => given.Id == zone.Id));
        return isWhole ? county.Name : $"part of {county.Name}";
    }
}
