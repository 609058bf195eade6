using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.ZoneOutlines;

/// <summary>Works out the files of zone outlines that some features would give. An outline that they do not replace is kept.</summary>
internal sealed class OutlineImport(ISourceTree tree)
{
    // About 200 metres, which is less than a pixel.
    private const double FinestTolerance = 0.002;
    private const double CoarsestTolerance = 0.2;

    // A file of a policies folder can be no larger than 1 MiB.
    private const int MostCharacters = 900_000;
    private const int MostZonesNamed = 12;

    private readonly Atlas atlas = new(tree);
    private readonly List<string> notices = [];

    public GeographyImport Prepare(IReadOnlyList<ZoneShape> shapes)
    {
        var named = shapes.Where(shape => shape.Zone is not null).ToList();
        if (shapes.Count > named.Count)
        {
            notices.Add($"Left out, for naming no zone: {Words.Count(shapes.Count - named.Count, "feature")}.");
        }

        var rings = named.SelectMany(shape => shape.Rings.Where(ring => ring.Length >= 3), (shape, ring) => (Zone: shape.Zone!, Ring: ring))
            .ToLookup(each => each.Zone, each => each.Ring);
        NoteZones("Left out, for having no polygon", named.Select(shape => shape.Zone!).Where(zone => !rings.Contains(zone)));
        var states = rings.GroupBy(zone => zone.Key.State).OrderBy(state => state.Key, StringComparer.Ordinal);
        List<ImportedFile> files = [.. states.Select(state => FileOf(state.Key, [.. state])).OfType<ImportedFile>()];
        return new GeographyImport(files, notices);
    }

    private ImportedFile? FileOf(string state, List<IGrouping<ZoneId, GeoPoint[]>> given)
    {
        var path = OutlineFile.PathOf(state);
        var before = Existing(path);
        var after = Merged(before, given, path);
        var coastal = atlas.ZonesOf(state).Where(zone => zone is { IsCoastal: true, IsRetired: false }).Select(zone => zone.Id);
        NoteZones("Coastal, and still without an outline", coastal.Except(after.Keys));
        var added = after.Count - before.Count;
        var redrawn = before.Count(zone => OutlineFile.Write(zone.Value) != OutlineFile.Write(after[zone.Key]));
        if (added + redrawn == 0)
        {
            return null;
        }

        return new ImportedFile(path, OutlineFile.WriteZones(after), [$"{Words.Count(added, "outline")} added, {redrawn} redrawn"]);
    }

    private static Dictionary<ZoneId, Outline> Merged(
        Dictionary<ZoneId, Outline> before, List<IGrouping<ZoneId, GeoPoint[]>> given, string path)
    {
        var after = new Dictionary<ZoneId, Outline>(before);
        for (var tolerance = FinestTolerance; tolerance <= CoarsestTolerance; tolerance *= 2)
        {
            foreach (var zone in given)
            {
                after[zone.Key] = OutlineSimplifier.Simplify([.. zone], tolerance);
            }

            if (OutlineFile.WriteZones(after).Length <= MostCharacters)
            {
                return after;
            }
        }

        throw new InputException($"{path}: even simplified, the outlines would pass the limit of {MostCharacters:N0} characters.");
    }

    private Dictionary<ZoneId, Outline> Existing(string path)
    {
        try
        {
            return OutlineFile.ReadZones(tree.Read(path));
        }
        catch (InputException damage)
        {
            notices.Add($"{damage.Message} The file is written afresh.");
            return [];
        }
    }

    private void NoteZones(string what, IEnumerable<ZoneId> zones)
    {
        var names = zones.Distinct().Order().Select(zone => $"{zone}").ToList();
        if (names.Count > MostZonesNamed)
        {
            names = [.. names.Take(MostZonesNamed), $"{names.Count - MostZonesNamed} more"];
        }

        if (names.Count > 0)
        {
            notices.Add($"{what}: {Words.List(names, "and")}.");
        }
    }
}
