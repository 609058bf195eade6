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
            next += RecordHeaderLength + (2L * BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan((int)next + 4)));
        }

        if (!IsShapefile(shapes) || next != shapes.Length || 2L * BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan(24)) > next)
        {
            throw new InputException($"{name}: the shapefile is cut off or damaged. Get a new copy.");
        }
    }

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
