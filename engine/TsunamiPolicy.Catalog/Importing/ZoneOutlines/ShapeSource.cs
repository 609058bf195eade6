using System.IO.Compression;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.ZoneOutlines;

/// <summary>Reads a file of outlines, whichever form it has: GeoJSON, a shapefile, or a zip of either.</summary>
internal static class ShapeSource
{
    /// <summary>For a file, and for all that is unpacked from a zip.</summary>
    public const int LargestFile = 128 * 1024 * 1024;

    /// <param name="readTable">Reads the .dbf file beside a shapefile.</param>
    /// <exception cref="InputException">It cannot be read, or holds no zone.</exception>
    public static IReadOnlyList<ZoneShape> Read(string name, byte[] bytes, Func<byte[]> readTable)
    {
        var shapes = bytes switch
        {
            [(byte)'P', (byte)'K', ..] => ReadZip(name, bytes),
            _ when ShapefileShapes.IsShapefile(bytes) => ShapefileShapes.Read(name, bytes, readTable()),
            _ => GeoJsonShapes.Read(name, bytes),
        };
        if (!shapes.Exists(shape => shape.Zone is not null))
        {
            throw new InputException(
                $"{name}: no feature names a zone.\n  help: a feature needs an ID such as CAZ006, or the fields STATE and ZONE");
        }

        if (shapes.Find(shape => !shape.Rings.All(ring => Array.TrueForAll(ring, point => point.IsOnEarth))) is { } projected)
        {
            throw new InputException(
                $"{name}, feature {shapes.IndexOf(projected) + 1}: its coordinates are not degrees of longitude and then latitude.\n"
                + "  help: use the file as the NWS publishes it, or save it in NAD 83 or WGS 84");
        }

        return shapes;
    }

    private static List<ZoneShape> ReadZip(string name, byte[] bytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);

            // A Mac adds a hidden file beside each real one.
            var wanted = archive.Entries
                .Where(entry => !entry.Name.StartsWith('.') && Has(entry, ".shp", ".dbf", ".geojson", ".json"))
                .ToList();
            if (wanted.Sum(entry => (double)entry.Length) > LargestFile)
            {
                throw new InputException($"{name}: unpacked, it is larger than the limit of {LargestFile / 1024 / 1024} MiB.");
            }

            if (wanted.TrueForAll(entry => Has(entry, ".dbf")))
            {
                throw new InputException($"{name}: the zip holds no .shp or .geojson file.");
            }

            return [.. wanted.Where(entry => !Has(entry, ".dbf")).SelectMany(entry => ReadEntry(name, entry, wanted))];
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException($"{name}: the zip is cut off, garbled or locked. Get a new copy, or unpack it first.");
        }
    }

    private static List<ZoneShape> ReadEntry(string zip, ZipArchiveEntry entry, List<ZipArchiveEntry> all)
    {
        var name = $"{zip}: {Words.OneLine(entry.FullName)}";
        if (!Has(entry, ".shp"))
        {
            return GeoJsonShapes.Read(name, Unpack(entry));
        }

        var tableName = Path.ChangeExtension(entry.FullName, ".dbf");
        var table = all.Find(other => other.FullName.Equals(tableName, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{name}: the zip lacks its .dbf file, which names the zones.");
        return ShapefileShapes.Read(name, Unpack(entry), Unpack(table));
    }

    private static bool Has(ZipArchiveEntry entry, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(entry.Name), StringComparer.OrdinalIgnoreCase);

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        var bytes = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(bytes);
        return bytes;
    }
}
