using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Geography;

/// <summary>The zones and counties of one state or sea, in order.</summary>
/// <param name="Kind">What most of its counties are.</param>
internal sealed record StateFile(string State, CountyKind Kind, IReadOnlyList<Zone> Zones, IReadOnlyList<County> Counties)
{
    private const int ZoneOfAnotherState = 3030;
    private const int CurrentAndRetired = 3031;

    public static string PathOf(string state) => $"geography/{state}.yaml";

    public static StateFile Read(SourceText source, string state, Func<ZoneId, bool> isCoastal)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1("kind", "zones", "retired", "counties");
        var kind = ReadKind(top["kind"]) ?? CountyKind.County;
        var isSea = kind == CountyKind.Waters;
        var zones = new Dictionary<string, Zone>();
        foreach (var section in (string[])["zones", "retired"])
        {
            foreach (var entry in top.Entries(section))
            {
                var fields = entry.Value.Mapping("office", "counties", "name");
                var name = fields.Required("name")?.Line() ?? "";
                var office = fields["office"]?.Office();
                var counties = fields.Required("counties")?.Locations() ?? [];
                if (entry.Key.Zone() is not { } id)
                {
                    continue;
                }

                if (id.State != state)
                {
                    entry.Key.Report(ZoneOfAnotherState, $"{id} is not a zone of {state}", $"move it to {PathOf(id.State)}");
                }
                else if (!zones.TryAdd($"{id}", new Zone(id, name, office, counties, section == "retired", isSea, isCoastal(id))))
                {
                    entry.Key.Report(CurrentAndRetired, $"{id} is both current and retired", "keep one of the two");
                }
            }
        }

        var named = top.Entries("counties").Select(entry => ReadCounty(entry, state, kind)).ToList();
        document.ThrowIfBroken();
        return new StateFile(state, kind, [.. zones.Values.OrderBy(zone => zone.Id.Number)], named);
    }

    public County? Find(LocationCode code)
    {
        if (Kind != CountyKind.Waters)
        {
            return Counties.FirstOrDefault(county => county.Code == code);
        }

        var zone = Zones.FirstOrDefault(zone => zone.Counties.Contains(code));
        return zone is null ? null : new County(code, zone.Name, State, Kind);
    }

    private static County ReadCounty(YamlEntry entry, string state, CountyKind usualKind)
    {
        var fields = entry.Value.Shape == YamlShape.Mapping ? entry.Value.Mapping("name", "kind") : null;
        var name = (fields is null ? entry.Value : fields.Required("name"))?.Line();
        return new County(entry.Key.Location() ?? LocationCode.Demo, name ?? "", state, ReadKind(fields?["kind"]) ?? usualKind);
    }

    private static CountyKind? ReadKind(YamlNode? node) => node?.Choice<CountyKind>("a kind of county");
}
