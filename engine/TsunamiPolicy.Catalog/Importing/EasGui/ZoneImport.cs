using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>Carries over the zones' names, and the counties that are toned for a zone without lying in it.</summary>
internal sealed class ZoneImport(EasGuiSettings settings, ProfileEdits profile)
{
    private const string ZoneList = "zone_list";
    private const string CountyList = "county_list";

    private Atlas Atlas => profile.Atlas;

    public void ApplyNames(IReadOnlyDictionary<string, string> names)
    {
        List<ZoneId> marine = [];

        // The editor puts each new key first, so going backwards keeps the order.
        foreach (var (id, name) in names.Reverse())
        {
            switch (Find(ZoneList, id))
            {
                case { IsMarine: true } zone:
                    marine.Add(zone.Id);
                    break;
                case { } zone:
                    ApplyName(Atlas.Names.Corrected(zone), name);
                    break;
            }
        }

        if (marine.Count > 0)
        {
            settings.Omit(ZoneList, $"a script names no marine zone, so it needs no name for {Words.List(marine.Order(), "or")}");
        }
    }

    public void ApplyCounties()
    {
        var listed =
            from entry in settings.Table(CountyList)
            let county = CountyOf(entry.Key)
            where county is not null
            from id in entry.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            let zone = Find(CountyList, id)
            where zone is not null
            select (Zone: zone, County: county);
        var byZone = listed.GroupBy(pair => pair.Zone.Id).OrderByDescending(pairs => pairs.Key).ToList();
        foreach (var pairs in byZone)
        {
            ApplyCounties(pairs.First().Zone, [.. pairs.Select(pair => pair.County).Distinct()]);
        }

        var toned = byZone.SelectMany(pairs => pairs).Select(pair => pair.County).ToList();
        var more = profile.Coast.SelectMany(zone => zone.Counties).Except(toned).Where(profile.IsServed).ToList();
        if (toned.Count > 0 && more.Count > 0)
        {
            profile.Notice($"{CountyList} lacks {profile.NamesOf(more)}. tsupol tones every county that an alerted zone lies in.");
        }
    }

    private static IEnumerable<string> WordsOf(string name) => name.Split(' ', '/', '-').Select(PlaceKey.Of).Where(word => word.Length > 3);

    private void ApplyName(Zone zone, string written)
    {
        var current = profile.Words.NameOf(zone.Id) ?? zone.Name;

        // A state's two letters help on a button, and would be spelt out on the air.
        var hasState = written.EndsWith($" {zone.Id.State}", StringComparison.Ordinal);
        var name = LocalWords.Fit(SpokenText.OfName(hasState ? written[..^2].TrimEnd(' ', ',') : written));
        if (name is not null && PlaceKey.Of(name) == PlaceKey.Of(current))
        {
            return;
        }

        // A zone's number can be reused, and a name for another place would send the wrong people inland.
        var knownAs = zone.Counties.Select(county => Atlas.Find(county)?.Name ?? "").Append(zone.Name).SelectMany(WordsOf);
        if (name is null || !WordsOf(name).Intersect(knownAs).Any())
        {
            settings.Omit(ZoneList, $"'{written}' does not look like a name for {zone.Id}, which is {zone.Name}");
            return;
        }

        profile.SetText(ProfileEdits.PathOfWords("zones", $"{zone.Id}"), current, name);
    }

    private void ApplyCounties(Zone zone, List<LocationCode> counties)
    {
        var extra = counties.Except(zone.Counties).ToList();
        if (extra.FindAll(county => !profile.IsServed(county)) is [_, ..] unserved)
        {
            settings.Omit(CountyList, $"no transmitter of the profile serves {profile.NamesOf(unserved)}, listed for {zone.Id}");
        }

        var served = extra.FindAll(profile.IsServed);
        var successors = SuccessorsOf(zone);
        if (zone.IsRetired && served.Count > 0)
        {
            var outcome = successors.Count > 0
                ? $"Its extra counties also go to {Words.List(successors.Select(each => each.Id), "and")}, on the same coast."
                : "Give its extra counties to the zones that replaced it.";
            profile.Notice($"{zone.Id} is retired. {outcome}");
        }

        foreach (var each in successors.Append(zone).OrderByDescending(each => each.Id))
        {
            var gained = served.Except(each.Counties).Except(profile.Office.Local.ExtraCountiesOf(each.Id)).Order().ToList();
            if (gained.Count > 0)
            {
                profile.AddItems([LocalSettings.ExtraCountiesKey, $"{each.Id}"], gained.Select(code => $"{code}"), profile.NamesOf(gained));
            }
        }
    }

    // The centers no longer list a retired zone, so counties that were given to it alone would never be toned again.
    private List<Zone> SuccessorsOf(Zone zone)
    {
        if (!zone.IsRetired)
        {
            return [];
        }

        var stretches = Atlas.BreakPoints(Atlas.Basin(profile.Office.Basin)).Where(point => point.Zones.Contains(zone.Id)).ToList();
        return
        [
            .. Atlas.ZonesOf(zone.Id.State)
                .Where(other => other is { IsRetired: false, IsCoastal: true } && other.Counties.Intersect(zone.Counties).Any())
                .Where(other => stretches.Count == 0 || stretches.Exists(point => point.Zones.Contains(other.Id)))
                .Where(profile.Concerns),
        ];
    }

    private Zone? Find(string setting, string written)
    {
        if (ZoneId.TryParse(written) is not { } id || Atlas.Find(id) is not { } zone)
        {
            settings.Omit(setting, $"the geography has no zone '{written}'");
            return null;
        }

        if (!profile.Concerns(zone))
        {
            settings.Omit(setting, $"{id} is another office's zone, and no transmitter of the profile serves it");
            return null;
        }

        return zone;
    }

    // CAC097 is county 097 of the state CA.
    private LocationCode? CountyOf(string written)
    {
        var state = written is [_, _, 'C' or 'c', _, _, _]
            ? Atlas.States.FirstOrDefault(known => !known.IsSea && written.StartsWith(known.Id, StringComparison.OrdinalIgnoreCase))
            : null;
        var code = state?.Number is { } number ? LocationCode.TryParse($"0{number:00}{written[3..]}") : null;
        if (code is null)
        {
            settings.Omit(CountyList, $"'{written}' is not a county's code such as CAC097");
        }

        return code;
    }
}
