using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Yaml;

namespace TsunamiPolicy.Analysis.Settings;

/// <summary>All that one file of the geography says.</summary>
internal static class GeographySettings
{
    public const string Folder = "geography";

    private const string Coasts = "geography/coasts.yaml";

    /// <exception cref="InputException">The file is broken.</exception>
    public static IEnumerable<Setting> Of(string path, Library library)
    {
        if (library.PolicyFiles.Read(path) is not { } source)
        {
            return [];
        }

        if (library.Atlas.FileOf(Path.GetFileNameWithoutExtension(path)) is { } state)
        {
            return OfState(state, library.Atlas);
        }

        var leaves = YamlOutline.Of(source);
        if (!path.Equals(Coasts, StringComparison.OrdinalIgnoreCase))
        {
            return Setting.In(path, leaves);
        }

        var islands = Setting.In(path, leaves.Where(leaf => leaf.Path is not ["oceans", ..]))
            .Select(setting => setting with { IsNeeded = setting.Zones.Count > 0, Zones = [] });
        return islands.Concat(library.Atlas.Basins.DistinctBy(basin => basin.Ocean).SelectMany(basin => OfOcean(basin, library.Atlas)));
    }

    private static IEnumerable<Setting> OfState(StateFile state, Atlas atlas)
    {
        var subject = $"The geography of {atlas.NameOf(state.State) ?? state.State}";
        var zones = state.Zones.Select(zone => new SettingValue($"{zone.Id}", $"zone {zone.Id} ({zone.Name})"));
        yield return new Setting(state.State, subject, "has", [.. zones]) { IsNeeded = true, IsAboutReach = true };

        foreach (var setting in state.Zones.SelectMany(zone => OfZone(zone, atlas)))
        {
            yield return setting;
        }

        foreach (var county in state.Counties)
        {
            var name = new SettingValue($"{county.Name} {county.Kind}", $"\"{county.FullName}\"");
            yield return new Setting($"{county.Code}", $"County {county.Code}", "has the name", [name])
            {
                Zones = [.. state.Zones.Where(zone => zone.Counties.Contains(county.Code)).Select(zone => zone.Id)],
            };
        }
    }

    private static IEnumerable<Setting> OfZone(Zone zone, Atlas atlas)
    {
        Setting Own(string verb, params IEnumerable<SettingValue> values) =>
            new($"{zone.Id}", $"Zone {zone.Id} ({zone.Name})", verb, [.. values]) { IsPart = true, Zones = [zone.Id] };

        var counties = zone.Counties.Select(code => ProfileSettings.County(code, atlas));
        return
        [
            Own("sets off radios in", counties) with { IsNeeded = true, IsAboutReach = true },
            Own("belongs to", zone.Office is null ? [] : [SettingValue.Of(zone.Office)]) with { IsNeeded = true, IsAboutReach = true },
            Own("counts as", zone.IsRetired ? [] : [SettingValue.Of("a current zone")]) with { IsNeeded = true },
            Own("has the name", SettingValue.Quoted(zone.Name)),
        ];
    }

    private static IEnumerable<Setting> OfOcean(Basin basin, Atlas atlas)
    {
        var points = atlas.BreakPoints(basin);
        var coast = $"The {Words.Capitalise($"{basin.Ocean}")} coast";
        var names = points.Select(point => SettingValue.Of(point.Place));
        yield return new Setting(coast, coast, "has a break point at", [.. names]) { IsNeeded = true, IsOrdered = true };

        foreach (var point in points)
        {
            var id = $"{basin.Ocean} {point.Place}";
            var zones = point.Zones.Select(zone => new SettingValue($"{zone}", $"zone {zone}"));
            yield return new Setting(id, $"The coast that starts at {point.Place}", "takes in", [.. zones])
            {
                IsNeeded = true,
                IsAboutReach = true,
            };
            yield return new Setting(id, $"The break point at {point.Place}", "goes by", [.. point.Aliases.Select(SettingValue.Quoted)])
            {
                IsPart = true,
                Zones = point.Zones,
            };
        }
    }
}
