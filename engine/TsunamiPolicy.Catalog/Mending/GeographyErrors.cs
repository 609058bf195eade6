using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>Finds the errors in one file of a user's geography, among them a line that it has lost.</summary>
internal static class GeographyErrors
{
    public const string Folder = "geography";

    private static readonly ShippedTree Shipped = new("policies");

    public static bool Covers(string path) => path.StartsWith(Folder + "/", StringComparison.OrdinalIgnoreCase)
        && path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase);

    /// <param name="basin">The one that an office needs, if any.</param>
    public static IReadOnlyList<Diagnostic> Of(string path, SourceText source, Name? basin)
    {
        var name = Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
        var atlas = new Atlas(new OverlayTree(new HeldFiles(new() { [path] = source }), Shipped));
        var shipped = new Atlas(Shipped);
        try
        {
            switch (name)
            {
                case "states":
                    return Missing(source, name, shipped.States.Select(state => state.Id).Except(atlas.States.Select(state => state.Id)));
                case "basins":
                    var lost = shipped.Basins.Select(known => known.Id).Except(atlas.Basins.Select(known => known.Id));
                    return Missing(source, name, lost.Where(id => id == basin).Select(id => $"{id}"));
                case "coasts":
                    _ = new BreakPointIndex(source);
                    return [];
                case "names":
                    _ = atlas.Names;
                    return [];
                case "sites":
                    _ = atlas.Sites;
                    return [];
                case var _ when name.EndsWith(SpokenNames.StateSuffix, StringComparison.Ordinal):
                    _ = new SpokenNames(source);
                    return [];
                default:
                    return atlas.FileOf(name) is { } file ? OfState(source, file, shipped) : [];
            }
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            return refusal.Diagnostics;
        }
    }

    // An import keeps a zone that has gone as retired, so a coastal zone that is nowhere in the file was lost by accident.
    private static List<Diagnostic> OfState(SourceText source, StateFile file, Atlas shippedAtlas)
    {
        var shipped = shippedAtlas.FileOf(file.State);

        // A file from before the state was shipped has only the offices that its writer needed.
        var isAddedLater = shippedAtlas.States.Any(state => state.Id == file.State && state.IsAddedLater);
        var coastal = (shipped?.Zones ?? [])
            .Where(zone => zone is { IsCoastal: true, IsRetired: false })
            .Where(zone => !isAddedLater || file.Zones.Any(own => own.Office == zone.Office))
            .Select(zone => zone.Id);
        var diagnostics = Missing(source, "zones", coastal.Except(file.Zones.Select(zone => zone.Id)).Select(zone => $"{zone}"));
        var needed = file.Zones.Where(zone => zone is { IsCoastal: true, IsRetired: false, IsMarine: false });
        var unnamed = needed.SelectMany(zone => zone.Counties).Distinct().Where(county => file.Find(county) is null).ToList();
        var lost = unnamed.Where(county => shipped?.Find(county) is not null).Select(code => $"{code}");
        diagnostics.AddRange(Missing(source, "counties", lost));
        return diagnostics;
    }

    private static List<Diagnostic> Missing(SourceText source, string section, IEnumerable<string> keys)
    {
        var root = YamlDocument.Parse(source).Root;
        const string Help = "copy its line from the shipped file";
        if (root.Find(section)?.Value is not { Shape: YamlShape.Mapping } node)
        {
            return [.. keys.Select(_ => Diagnostic.Error(YamlCode.MissingKey, root.Place, $"'{section}' is missing", Help))];
        }

        return [.. keys.Select(key => Diagnostic.Error(YamlCode.MissingKey, node.Place, $"'{key}' is missing from {section}", Help))];
    }
}
