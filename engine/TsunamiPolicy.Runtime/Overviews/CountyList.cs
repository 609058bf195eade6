using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>Names some zones briefly, by their counties.</summary>
internal static class CountyList
{
    /// <summary>"Marin, Santa Cruz (part) and 3 more". A county is named alone only if the zones hold all of its coast.</summary>
    public static string Of(OfficeArea area, IReadOnlyList<Zone> zones, int mostNames)
    {
        var land = zones.Where(zone => !zone.IsMarine).ToList();
        var codes = land.SelectMany(zone => zone.Counties.Where(county => area.IsOwn(zone) || area.IsServed(county)));
        var counties = area.CountiesOf(codes);
        var names = counties.Select(county => IsWhole(county, area, land) ? county.Name : $"{county.Name} (part)").ToList();
        if (names.Count == 0)
        {
            return "the waters";
        }

        // Several parts of one county could not be told apart by its name.
        if (names.Count == 1 && land is [var only] && !IsWhole(counties[0], area, land))
        {
            return area.Atlas.Names.Corrected(only).Name;
        }

        if (names.Count > mostNames + 1)
        {
            names = [.. names.Take(mostNames), $"{names.Count - mostNames} more"];
        }

        return Words.List(names, "and");
    }

    private static bool IsWhole(County county, OfficeArea area, List<Zone> zones)
    {
        var coast = area.Atlas.ZonesOf(county.State)
            .Where(zone => zone is { IsCoastal: true, IsRetired: false } && zone.Counties.Contains(county.Code));
        return coast.All(zone => zones.Exists(given => given.Id == zone.Id));
    }
}
