using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Geography;

/// <summary>One name, in each language that has it.</summary>
internal sealed record SpokenName(IReadOnlyDictionary<LanguageCode, string> ByLanguage)
{
    public string? In(LanguageCode language) => ByLanguage.GetValueOrDefault(language);

    public bool Matches(string written) => ByLanguage.Values.Any(name => PlaceKey.Of(name) == PlaceKey.Of(written));
}

/// <summary>The zones of a county that lie on one side of a break point, or on one island.</summary>
internal sealed record CountyPart(LocationCode County, IReadOnlyList<ZoneId> Zones, SpokenName Name);

/// <summary>How places are said and printed, where the NWS files' own names will not do.</summary>
internal sealed class SpokenNames
{
    public const string Path = "geography/names.yaml";
    public const string StateSuffix = "-names";

    private readonly Dictionary<string, SpokenName> states = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SpokenName> breakPoints = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> zoneNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<CountyPart> parts = [];
    private readonly Dictionary<ZoneId, IReadOnlyList<LocationCode>> zoneCounties = [];

    /// <param name="source">Null for a geography that has no such file, as in a journal of the first release.</param>
    /// <exception cref="InputException">The file is broken.</exception>
    public SpokenNames(SourceText? source)
    {
        if (source is null)
        {
            return;
        }

        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1("states", "county-parts", "islands", "break-points", "zone-names", "zone-counties");
        foreach (var entry in top.Entries("states"))
        {
            states[entry.Key.State() ?? ""] = ReadName(entry.Value.Entries());
        }

        foreach (var entry in top.Entries("break-points"))
        {
            breakPoints[entry.Name] = ReadName(entry.Value.Entries());
        }

        foreach (var entry in top.Entries("zone-names"))
        {
            zoneNames[entry.Name] = entry.Value.Line() ?? entry.Name;
        }

        foreach (var entry in top.Entries("zone-counties"))
        {
            if (entry.Key.Zone() is { } zone)
            {
                zoneCounties[zone] = entry.Value.Locations();
            }
        }

        Islands = [.. top.List("islands").Select(ReadPart).OfType<CountyPart>()];
        parts.AddRange(top.List("county-parts").Select(ReadPart).OfType<CountyPart>());
        document.ThrowIfBroken();
    }

    /// <summary>People call these by their own names, even when their whole county is meant.</summary>
    public IReadOnlyList<CountyPart> Islands { get; } = [];

    public static string PathOf(string state) => $"geography/{state}{StateSuffix}.yaml";

    /// <summary>Null unless the NWS file has the zone in the wrong county.</summary>
    public IReadOnlyList<LocationCode>? CountiesOf(ZoneId zone) => zoneCounties.GetValueOrDefault(zone);

    public SpokenName? OfState(string state) => states.GetValueOrDefault(state);

    public SpokenName? OfBreakPoint(BreakPoint point) => breakPoints.GetValueOrDefault(point.Place.Name);

    public IEnumerable<CountyPart> PartsOf(LocationCode county) => parts.Where(part => part.County == county);

    /// <summary>The zone, with its name as it is printed.</summary>
    public Zone Corrected(Zone zone) => zoneNames.TryGetValue(zone.Name, out var name) ? zone with { Name = name } : zone;

    private static CountyPart? ReadPart(YamlNode node)
    {
        if (node.Find("county")?.Value.Location() is not { } county || node.Find("zones") is not { } listed)
        {
            node.Report(YamlCode.MissingKey, "a part needs 'county' and 'zones'");
            return null;
        }

        var zones = listed.Value.List().Select(zone => zone.Zone()).OfType<ZoneId>();
        var names = node.Entries().Where(entry => YamlMapping.Normalise(entry.Name) is not ("county" or "zones"));
        return new CountyPart(county, [.. zones], ReadName(names));
    }

    private static SpokenName ReadName(IEnumerable<YamlEntry> entries)
    {
        Dictionary<LanguageCode, string> names = [];
        foreach (var entry in entries)
        {
            if (entry.Key.Value(LanguageCode.TryParse, "a language code such as en") is { } language && entry.Value.Line() is { } name)
            {
                names[language] = name;
            }
        }

        return new SpokenName(names);
    }
}
