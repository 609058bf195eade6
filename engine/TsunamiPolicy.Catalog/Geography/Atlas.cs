using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Geography;

/// <summary>
/// Zones, counties and coasts. Each file is read when it is first needed, so any member can throw
/// <see cref="InputException"/> for a broken one. Not thread-safe.
/// </summary>
internal sealed class Atlas(ISourceTree tree)
{
    private readonly Dictionary<string, StateFile?> files = [];
    private readonly Dictionary<string, SpokenNames> namesOfStates = [];

    public IReadOnlyList<State> States => field ??= ReadAll("states", ReadState);

    public IReadOnlyList<Basin> Basins => BasinsFile.Basins;

    public SpokenNames Names => field ??= new SpokenNames(tree.Read(SpokenNames.Path));

    public IReadOnlyList<ForecastPoint> Sites => field ??= SiteFile.Read(tree.Read(SiteFile.Path));

    private BreakPointIndex Coasts => field ??= new BreakPointIndex(Require("coasts"));

    private BasinFile BasinsFile => field ??= ReadBasins();

    public Zone? Find(ZoneId zone) => ZonesOf(zone.State).FirstOrDefault(known => known.Id == zone);

    /// <summary>A part-county code gives its whole county.</summary>
    public County? Find(LocationCode code) => StateOf(code) is { } state ? FileOf(state.Id)?.Find(code.WholeCounty) : null;

    public State? StateOf(LocationCode code) => States.FirstOrDefault(state => state.Number == code.State);

    /// <summary>Retired zones included.</summary>
    public IReadOnlyList<Zone> ZonesOf(string state) => FileOf(state)?.Zones ?? [];

    public string? NameOf(string state) => States.FirstOrDefault(known => known.Id.Equals(state, StringComparison.OrdinalIgnoreCase))?.Name;

    public Basin Basin(Name id) => Basins.FirstOrDefault(basin => basin.Id == id) ?? throw new InputException(
        $"{Require("basins").Name}: there is no basin '{id}'\n  help: use {Words.List(Basins.Select(basin => basin.Id), "or")}");

    /// <summary>Null for a product that no basin lists.</summary>
    public Name? OceanOf(AwipsId product) => Basins.FirstOrDefault(basin => basin.Audiences.Contains(product.Audience))?.Ocean;

    /// <summary>The only states for which the product is sent. Null for one that is for a whole basin.</summary>
    public IReadOnlyList<string>? StatesOf(AwipsId product) => BasinsFile.LocalAudiences.GetValueOrDefault(product.Audience);

    public IReadOnlyList<BreakPoint> BreakPoints(Basin basin) => Coasts.Of(basin.Ocean);

    /// <summary>The current coastal zones of the stretch, or null when an end is not a known break point.</summary>
    public IReadOnlyList<ZoneId>? ZonesBetween(CoastStretch stretch, Basin basin) =>
        Coasts.Between(stretch, basin.Ocean)?.Where(zone => Find(zone) is { IsRetired: false }).ToList();

    /// <summary>The current coastal zones of a state or territory that is named in words.</summary>
    public IReadOnlyList<ZoneId> ZonesIn(string areaName) =>
    [
        .. States.Where(state => !state.IsSea && PlaceKey.Of(state.Name) == PlaceKey.Of(areaName))
            .SelectMany(state => ZonesOf(state.Id))
            .Where(zone => zone is { IsCoastal: true, IsRetired: false })
            .Select(zone => zone.Id),
    ];

    /// <summary>The current coastal zones of an island of the state, which is named in words.</summary>
    public IReadOnlyList<ZoneId> ZonesIn(string state, string placeName)
    {
        var key = PlaceKey.Of(placeName);
        var onIslands = IslandsIn(state).Where(island => island.Name.Matches(placeName)).SelectMany(island => island.Zones).ToList();
        bool IsNamed(Zone zone) => onIslands.Contains(zone.Id) || PlaceKey.Of(zone.Name).StartsWith(key, StringComparison.Ordinal);
        return [.. ZonesOf(state).Where(zone => zone is { IsCoastal: true, IsRetired: false }).Where(IsNamed).Select(zone => zone.Id)];
    }

    /// <summary>The state's own file of names, which no other state's offices have to read.</summary>
    public SpokenNames NamesIn(string state)
    {
        if (!namesOfStates.TryGetValue(state, out var names))
        {
            names = new SpokenNames(tree.Read(SpokenNames.PathOf(state)));
            namesOfStates[state] = names;
        }

        return names;
    }

    public IEnumerable<CountyPart> PartsOf(County county) => Names.PartsOf(county.Code).Concat(NamesIn(county.State).PartsOf(county.Code));

    public IEnumerable<CountyPart> IslandsIn(string state) =>
        Names.Islands.Where(island => island.Zones.Any(zone => zone.State == state)).Concat(NamesIn(state).Islands);

    public StateFile? FileOf(string state)
    {
        state = state.ToUpperInvariant();
        if (!files.TryGetValue(state, out var file))
        {
            var source = state.Length == 2 && state.All(char.IsAsciiLetter) ? tree.Read(StateFile.PathOf(state)) : null;
            file = source is null ? null : StateFile.Read(source, state, Coasts.IsCoastal);
            files[state] = file;
        }

        return file;
    }

    private static State ReadState(YamlEntry entry)
    {
        var fields = entry.Value.Mapping("name", "sea", "same", "added");
        var number = fields["same"]?.Value(text => Digits.Read(text, 2), "the two digits of a state in a SAME code");
        var id = entry.Key.State() ?? "";
        var name = (fields["sea"] ?? fields.Required("name"))?.Line() ?? "";
        return new State(id, name, number, IsSea: fields["sea"] is not null) { IsAddedLater = fields["added"] is not null };
    }

    // A value that is missing has been reported, so the basin is never used.
    private static Basin ReadBasin(YamlEntry entry)
    {
        var fields = entry.Value.Mapping("ocean", "called", "audiences", "product", "type", "center");
        return new Basin(
            entry.Key.Word()!,
            fields.Required("ocean")?.Word()!,
            [.. fields.List("audiences").Select(audience => audience.Code(3, "the last three letters of an AWIPS id")!)],
            fields.Required("product")?.Awips()!,
            fields.Required("type")?.DataType()!,
            new WarningCenter(fields.Required("center")?.Code(4, "a station id such as PAAQ")!))
        {
            Called = fields["called"]?.Lines() ?? [],
        };
    }

    private BasinFile ReadBasins()
    {
        var document = YamlDocument.Parse(Require("basins"));
        var top = document.OpenFormat1("basins", "local-audiences");
        var all = top.Entries("basins").Select(ReadBasin).ToList();
        Dictionary<string, IReadOnlyList<string>> localAudiences = [];
        foreach (var entry in top.Entries("local-audiences"))
        {
            var audience = entry.Key.Code(3, "the last three letters of an AWIPS id") ?? "";
            localAudiences[audience] = [.. entry.Value.List().Select(state => state.State()).OfType<string>()];
        }

        document.ThrowIfBroken();
        return new BasinFile(all, localAudiences);
    }

    private List<T> ReadAll<T>(string name, Func<YamlEntry, T> read)
    {
        var document = YamlDocument.Parse(Require(name));
        var all = document.OpenFormat1(name).Entries(name).Select(read).ToList();
        document.ThrowIfBroken();
        return all;
    }

    private SourceText Require(string name) =>
        tree.Read($"geography/{name}.yaml") ?? throw new InputException($"geography/{name}.yaml is missing from the policies folder");

    private sealed record BasinFile(IReadOnlyList<Basin> Basins, IReadOnlyDictionary<string, IReadOnlyList<string>> LocalAudiences);
}
