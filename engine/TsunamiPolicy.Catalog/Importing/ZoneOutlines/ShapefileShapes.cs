using System.Buffers.Binary;
using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.ZoneOutlines;

/// <summary>Reads the features of a shapefile: its shapes from the .shp file, and their fields from the .dbf file.</summary>
internal static class ShapefileShapes
{
    private const int HeaderLength = 100;
    private const int RecordHeaderLength = 8;

    // In a record, the counts follow the type of its shape and its bounding box.
    private const int CountsOffset = 36;
    private const int PointLength = 16;

    public static bool IsShapefile(ReadOnlySpan<byte> bytes) => bytes is [0, 0, 0x27, 0x0A, ..];

    /// <exception cref="InputException">Either file is damaged.</exception>
    public static List<ZoneShape> Read(string name, byte[] shapes, byte[] table)
    {
        RequireWholeRecords(name, shapes);

        // Only codes are read from the table, and Latin-1 can decode any byte.
        var options = new ShapefileReaderOptions
        {
            Encoding = Encoding.Latin1,

            // A ring that touches itself can still be drawn. The other modes refuse it, drop its zone or redraw it.
            GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes,
        };
        try
        {
            using var reader = Shapefile.OpenRead(new MemoryStream(shapes), new MemoryStream(table), options);
            return [.. reader.Select(ShapeOf)];
        }
        catch (Exception)
        {
            // The library throws whatever a damaged file leads it to, and its messages mean nothing to a user.
            throw new InputException($"{name}: the shapefile or its .dbf file is damaged, or they do not belong together. Get a new copy.");
        }
    }

    // The library would take a file that is cut off for a shorter one, and would believe any length that a record claims.
    private static void RequireWholeRecords(string name, byte[] shapes)
    {
        long next = HeaderLength;
        while (next + RecordHeaderLength <= shapes.Length)
        {
            var start = (int)next + RecordHeaderLength;
            next = start + (2L * BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan(start - 4)));
            if (next > shapes.Length || !HoldsWhatItCounts(shapes.AsSpan(start..(int)next)))
            {
                throw CutOff(name);
            }
        }

        if (!IsShapefile(shapes) || next != shapes.Length || 2L * BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan(24)) > next)
        {
            throw CutOff(name);
        }
    }

    // The library makes room for as many parts and points as a record counts, before it reads any of them.
    private static bool HoldsWhatItCounts(ReadOnlySpan<byte> record)
    {
        // A single point, or an empty shape, is too short to hold a count.
        if (record.Length < CountsOffset + (2 * sizeof(uint)))
        {
            return record.Length <= CountsOffset || BinaryPrimitives.ReadUInt32LittleEndian(record[^sizeof(uint)..]) == 0;
        }

        var counts = record[CountsOffset..];
        var mostPoints = counts.Length / PointLength;
        var isMultiPoint = record[0] is 8 or 18 or 28;
        var first = BinaryPrimitives.ReadUInt32LittleEndian(counts);
        if (isMultiPoint || first > mostPoints)
        {
            return first <= mostPoints;
        }

        // After the number of parts come the number of points, and the point at which each part starts.
        for (var index = 1; index <= first + 1; index++)
        {
            if (BinaryPrimitives.ReadUInt32LittleEndian(counts[(index * sizeof(uint))..]) > mostPoints)
            {
                return false;
            }
        }

        return true;
    }

    private static InputException CutOff(string name) => new($"{name}: the shapefile is cut off or damaged. Get a new copy.");

    private static ZoneShape ShapeOf(Feature feature)
    {
        var names = feature.Attributes.GetNames();
        string? Field(string wanted) => Array.Find(names, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } found
            ? $"{feature.Attributes[found]}"
            : null;
        var polygons = feature.Geometry is null ? [] : PolygonExtracter.GetPolygons(feature.Geometry).Cast<Polygon>();
        var rings = polygons.SelectMany(polygon => polygon.InteriorRings.Prepend(polygon.ExteriorRing));
        return new ZoneShape(ZoneShape.ZoneNamedBy(Field), [.. rings.Select(PointsOf)]);
    }

    private static GeoPoint[] PointsOf(LineString ring) => Array.ConvertAll(ring.Coordinates, point => new GeoPoint(point.X, point.Y));
}
