using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Importing;

/// <summary>Brings the land zones of the offices that have profiles up to date. No zone or county is ever deleted.</summary>
internal sealed class GeographyUpdate(ISourceTree tree, Atlas atlas, List<string> notices)
{
    private readonly SortedDictionary<string, (StateFile File, List<string> Changes)> changed = new(StringComparer.Ordinal);

    public void Apply(ZoneCountyFile file, IReadOnlyList<Office> offices)
    {
        var ours = offices.Where(office => office.Kind == OfficeKind.ForecastOffice).Select(office => office.Id).ToHashSet();
        var listed = file.Rows.Select(row => row.Office).ToHashSet();
        var damaged = file.Skipped.Select(row => row.Zone).ToHashSet();
        notices.AddRange(file.Skipped.Where(row => row.Office is null || ours.Contains(row.Office)).Select(row => row.Message));
        if (ours.Except(listed).ToList() is { Count: > 0 } absent)
        {
            notices.Add($"The zone-county file has no row for {Words.List(absent, "or")}. Those zones stay as they are.");
        }

        var zones = file.Rows.ToLookup(row => row.Zone);
        List<Zone> added = [];
        foreach (var rows in zones.OrderBy(rows => rows.Key))
        {
            if (Update(rows, ours, isDamaged: damaged.Contains(rows.Key)) is { } newZone)
            {
                added.Add(newZone);
            }
        }

        // A row whose zone cannot be read may be the very zone that seems to have vanished.
        var unsure = file.Skipped.Where(row => row.Zone is null).Select(row => row.Office).OfType<OfficeId>().Intersect(ours).ToList();
        notices.AddRange(unsure.Select(office => $"No zone of {office} is retired, because a row of that office names no zone."));
        listed.ExceptWith(unsure);
        var vanished = atlas.States.SelectMany(state => atlas.ZonesOf(state.Id)).Where(zone =>
            zone is { IsRetired: false, IsMarine: false, Office: { } office }
            && listed.Contains(office) && !zones.Contains(zone.Id) && !damaged.Contains(zone.Id));
        foreach (var zone in vanished)
        {
            Retire(zone, added);
        }
    }

    /// <summary>A county that has a name keeps it, since names are corrected by hand for the radio.</summary>
    public void NameCounty(LocationCode code, string name)
    {
        if (name.Length == 0 || atlas.StateOf(code) is not { IsSea: false } state || FileOf(state.Id).Find(code.WholeCounty) is not null)
        {
            return;
        }

        var file = FileOf(state.Id);
        var county = ListedCounty.Read(code.WholeCounty, name, file);
        Replace(
            file with { Counties = [.. file.Counties.Append(county).OrderBy(each => each.Code)] },
            $"{county.Code} {county.FullName}: added");
    }

    /// <summary>Those that the office's current land zones lie in, after this update.</summary>
    public HashSet<LocationCode> CountiesOf(Office office) =>
    [
        .. office.States.Union(StatesOf(office.Id))
            .SelectMany(state => FileOf(state).Zones)
            .Where(zone => zone is { IsRetired: false, IsMarine: false } && zone.Office == office.Id)
            .SelectMany(zone => zone.Counties),
    ];

    public string NamesOf(IEnumerable<LocationCode> codes) => Words.List(codes.Select(NameOf), "and");

    public IEnumerable<string> StatesOf(OfficeId office) =>
        changed.Values.Select(each => each.File).Where(file => file.Zones.Any(zone => zone.Office == office)).Select(file => file.State);

    public IEnumerable<ImportedFile> Files() =>
        from each in changed.Values
        let path = StateFile.PathOf(each.File.State)
        select new ImportedFile(path, StateFileWriter.Write(each.File, atlas.NameOf(each.File.State), tree.Read(path)), each.Changes);

    /// <returns>The zone, if the geography did not have it.</returns>
    private Zone? Update(IGrouping<ZoneId, ZoneRow> rows, HashSet<OfficeId> ours, bool isDamaged)
    {
        var old = atlas.Find(rows.Key);
        var row = rows.OrderByDescending(row => row.Office == old?.Office).ThenByDescending(row => ours.Contains(row.Office)).First();
        if (old is { IsMarine: true } || (old is null && !ours.Contains(row.Office)))
        {
            return null;
        }

        // A row that could not be read may have named one of the counties that the zone had.
        var kept = isDamaged && old is not null ? old.Counties : [];
        var counties = atlas.NamesIn(rows.Key.State).CountiesOf(rows.Key) ?? [.. rows.Select(each => each.County).Union(kept).Order()];
        var zone = new Zone(rows.Key, row.Name, row.Office, [.. counties], IsRetired: false, IsMarine: false, old?.IsCoastal ?? false);
        foreach (var each in rows)
        {
            NameCounty(each.County, each.CountyName);
        }

        if (old is not null)
        {
            Put(zone, [.. Differences(old, zone)]);
            return null;
        }

        Put(zone, [$"added for {zone.Office}, in {NamesOf(zone.Counties)}"]);
        return zone;
    }

    private void Retire(Zone zone, List<Zone> added)
    {
        Put(zone with { IsRetired = true }, ["retired"]);
        var successors = added.FindAll(other => other.Counties.Intersect(zone.Counties).Any());
        if (zone.IsCoastal && successors.Count > 0)
        {
            var ids = Words.List(successors.Select(successor => successor.Id), "and");
            notices.Add($"{zone.Id} was coastal, and its counties now hold {ids}. Add any that is coastal to geography/coasts.yaml.");
        }
    }

    private IEnumerable<string> Differences(Zone old, Zone zone)
    {
        if (old.IsRetired)
        {
            yield return "current again";
        }

        if (!old.Name.Equals(zone.Name, StringComparison.OrdinalIgnoreCase))
        {
            yield return $"was named {old.Name}";
        }

        if (old.Office != zone.Office)
        {
            yield return $"moves from {old.Office} to {zone.Office}";
        }

        if (zone.Counties.Except(old.Counties).ToList() is [_, ..] gained)
        {
            yield return $"gains {NamesOf(gained)}";
        }

        if (old.Counties.Except(zone.Counties).ToList() is [_, ..] lost)
        {
            yield return $"loses {NamesOf(lost)}";
        }
    }

    private void Put(Zone zone, IReadOnlyList<string> differences)
    {
        if (differences.Count > 0)
        {
            var file = FileOf(zone.Id.State);
            var zones = file.Zones.Where(other => other.Id != zone.Id).Append(zone).OrderBy(each => each.Id);
            Replace(file with { Zones = [.. zones] }, $"{zone.Id} {zone.Name}: {string.Join("; ", differences)}");
        }
    }

    private string NameOf(LocationCode code)
    {
        if (atlas.StateOf(code) is { } state && FileOf(state.Id).Find(code.WholeCounty) is { } county)
        {
            return $"{code} {county.Name}";
        }

        return $"{code}";
    }

    private StateFile FileOf(string state) =>
        changed.TryGetValue(state, out var each) ? each.File : atlas.FileOf(state) ?? new StateFile(state, CountyKind.County, [], []);

    private void Replace(StateFile file, string change)
    {
        var changes = changed.TryGetValue(file.State, out var each) ? each.Changes : [];
        changes.Add(change);
        changed[file.State] = (file, changes);
    }
}
