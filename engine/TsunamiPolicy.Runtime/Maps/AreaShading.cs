using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Decides what is shaded. A zone is drawn exactly where it has an outline, and otherwise by its counties.</summary>
internal sealed class AreaShading(OfficeArea area, Overview overview, MapFiles files)
{
    private readonly ZoneCoverage coverage = new(area, overview.Alerts);

    // In a first bulletin everything is new, so nothing can stand out.
    private readonly bool isAllNew = overview.ChangedZones.Values.All(change => change == Change.New)
        && overview.ChangedZones.Count == overview.Places.Sum(places => places.Zones.Count);

    /// <summary>The counties come first, since a zone that has an outline is drawn over its county.</summary>
    public IReadOnlyList<ShadedArea> Of(IReadOnlyList<MapCounty> counties, MapFrame frame)
    {
        var zones = overview.Alerts.Select(OfZone).OfType<ShadedArea>().Where(zone => frame.Shows(zone.Outline));
        return [.. counties.Select(OfCounty).OfType<ShadedArea>(), .. zones];
    }

    /// <summary>The alerted land zones that are the office's, or may be, and that nothing on the map stands for.</summary>
    public IReadOnlyList<ZoneId> Undrawn() =>
    [
        .. overview.Alerts.Where(alert => alert.Change != Change.Cancelled).Select(alert => alert.Zone)
            .Where(id => area.IsUnknownHere(id) || (area.Find(id) is { IsMarine: false } zone && !HasCountyOutlines(zone)))
            .Where(id => files.OutlineOf(id) is null),
    ];

    private static bool HasCountyOutlines(Zone zone) => zone.Counties.Any(ShippedLand.Instance.Counties.ContainsKey);

    private ShadedArea? OfZone(ZoneAlert alert)
    {
        if (files.OutlineOf(alert.Zone) is not { } outline)
        {
            return null;
        }

        var shade = Shade.Whole(ZoneCoverage.ScriptGroupOf(alert));
        return new ShadedArea($"{alert.Zone}", outline, shade, shade)
        {
            IsLocal = area.Find(alert.Zone) is not null,
            IsChanged = IsChanged(alert.Zone),
            IsWater = area.IsMarine(alert.Zone),
        };
    }

    private ShadedArea? OfCounty(MapCounty county)
    {
        var listed = county.Zones.Where(zone => coverage.ListedAs(zone.Id) is not null).ToList();
        var withoutOutline = listed.FindAll(zone => files.OutlineOf(zone.Id) is null);

        // When a zone is split, its inland half can keep the number. A center that still lists that number means the coast too.
        var mayBeOldNumber = listed.Count > 0 && county.HasCoast && !listed.Exists(zone => zone.IsCoastal);
        if (withoutOutline.Count == 0 && !mayBeOldNumber)
        {
            return null;
        }

        List<ScriptGroup> groups =
        [
            .. listed.Select(zone => coverage.ListedAs(zone.Id)!).Distinct()
                .OrderBy(group => group.IsCancelled).ThenByDescending(group => group.Level),
        ];
        var shade = new Shade(groups, HasRest: county.Current.Count == 0 || !county.Current.All(IsUnderAny));
        var isCoastWhole = county.HasCoast && coverage.Fills(groups[0], county.Zones);
        return new ShadedArea($"{county.Code}", county.Outline, shade, isCoastWhole ? Shade.Whole(groups[0]) : shade)
        {
            IsLocal = listed.Exists(zone => area.Find(zone.Id) is not null && (area.IsOwn(zone) || area.IsServed(county.Code))),
            IsChanged = withoutOutline.Exists(zone => IsChanged(zone.Id)),
        };
    }

    private bool IsUnderAny(Zone zone) => zone.IsCoastal ? coverage.StandingFor(zone).Count > 0 : coverage.ListedAs(zone.Id) is not null;

    private bool IsChanged(ZoneId zone) => !isAllNew && overview.ChangedZones.ContainsKey(zone);
}
