using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>Finds before an event each slip that a plan would have to mend, and each change in who is toned.</summary>
internal sealed class GeographyCheck(Library library)
{
    private const int MostChangesNamed = 8;

    private readonly Library shipped = new(new ShippedTree("policies"), new ShippedTree("templates"));

    // A profile is held against what is sound, so that one slip in the geography is not reported for every office.
    private readonly Atlas sound = new(new MendedGeography(library.PolicyFiles, null));

    public Atlas Sound => sound;

    /// <summary>The errors in the user's own geography files.</summary>
    public IReadOnlyList<Diagnostic> OfFiles() =>
    [
        .. library.PolicyFiles.List(GeographyErrors.Folder).Where(GeographyErrors.Covers).SelectMany(path =>
            library.PolicyFiles.Read(path) is { Origin: SourceOrigin.Own } own ? GeographyErrors.Of(path, own, null) : []),
    ];

    public IReadOnlyList<Diagnostic> Of(Office office)
    {
        // A user's basins.yaml may be older than a shipped office, whose plans then take the shipped basin.
        var lacksBasin = sound.Basins.All(basin => basin.Id != office.Basin);
        if (office.Source.Origin == SourceOrigin.Shipped && lacksBasin && IsBasinAddedLater(office))
        {
            return [];
        }

        List<Diagnostic> errors = [.. ProfileErrors.Against(office, sound)];
        return errors.Count > 0 ? errors : [.. new LocalSettingsCheck(office, sound).Run(), .. ChangesInReach(office)];
    }

    // A basin that also serves a state of the first releases was in every copy of the file, so it has been lost.
    private bool IsBasinAddedLater(Office office)
    {
        var statesAddedLater = shipped.Atlas.States.Where(state => state.IsAddedLater).Select(state => state.Id).ToHashSet();
        return shipped.Offices.Ids.Select(id => shipped.Offices.Load($"{id}"))
            .Where(other => other.Basin == office.Basin)
            .All(other => other.States.Any(statesAddedLater.Contains));
    }

    private IReadOnlyList<Diagnostic> ChangesInReach(Office office)
    {
        var isAllShipped = library.PolicyFiles is ShippedTree && office.Source.Origin == SourceOrigin.Shipped;
        if (isAllShipped || shipped.Offices.PathOf(office.Id) is null)
        {
            return [];
        }

        var before = Reach(new OfficeArea(shipped.Offices.Load($"{office.Id}"), shipped.Atlas));
        var now = Reach(new OfficeArea(office, sound));
        List<string> changes =
            [.. before.Except(now).Select(lost => $"no longer {lost}"), .. now.Except(before).Select(added => $"now {added}")];
        if (changes.Count == 0)
        {
            return [];
        }

        var more = changes.Count > MostChangesNamed ? $"; and {changes.Count - MostChangesNamed} more" : "";
        return
        [
            Diagnostic.Warning(
                4016,
                PolicyCheck.PlaceOf(office, "id:"),
                $"an alert reaches other places than under the shipped files: {string.Join("; ", changes.Take(MostChangesNamed))}{more}",
                "make sure that each change is meant, since a lost line or a wrong digit looks the same"),
        ];
    }

    private static List<string> Reach(OfficeArea area)
    {
        var states = area.Office.Transmitters.SelectMany(transmitter => transmitter.Counties).Select(area.Atlas.StateOf).OfType<State>();
        var zones = states.Select(state => state.Id).Union(area.Office.States).SelectMany(area.Atlas.ZonesOf)
            .Where(zone => !zone.IsRetired && area.Find(zone.Id) is not null)
            .ToList();
        var toned =
            from transmitter in area.Office.Transmitters
            from zone in zones
            from county in area.Served(transmitter, [zone])
            select $"{transmitter.Id} tones {county} for {zone.Id}";
        return [.. toned, .. zones.Where(area.IsOwnLand).Select(zone => $"statements cover {zone.Id}")];
    }
}
