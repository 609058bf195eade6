using System.IO.Compression;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using TsunamiPolicy.Catalog.Importing.ZoneOutlines;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Fuzzing;

internal sealed class OutlineFuzzTests
{
    private const string Name = "zones";

    private const string Features = """
        {"type": "FeatureCollection", "features": [
          {"id": "zones/CAZ505", "geometry": {"type": "Polygon", "coordinates": [[[-123,38], [-123,38.5], [-122.5,38.5], [-123,38]]]}},
          {"properties": {"STATE": "AK", "ZONE": 791}, "geometry": {"type": "GeometryCollection", "geometries": [
            {"type": "MultiPolygon", "coordinates": [[[[179,51], [179,52], [-179,52], [179,51]]], [[[359,1], [359,2], [358,2]]]]}]}}
        ]}
        """;

    private static readonly Lazy<(byte[] Shapes, byte[] Table, byte[] Zip)> Sample = new(WriteShapefile);

    [Test]
    public void Damaged_outlines_are_refused_or_give_a_map_file_that_can_be_read() =>
        Fuzzer.Run(1200, GeoJson, Shapes, Table, Zip, WrittenOutlines, WrittenPositions);

    // The first record's number of parts, its number of points, and the start of its first part.
    [TestCase(144)]
    [TestCase(148)]
    [TestCase(152)]
    public void A_count_that_the_record_cannot_hold_is_not_believed(int offset)
    {
        byte[] shapes = [.. Sample.Value.Shapes];
        shapes[offset + 2] = 0x10;
        Assert.That(
            () => ShapeSource.Read(Name, shapes, () => Sample.Value.Table),
            Throws.TypeOf<InputException>().With.Message.Contains("cut off or damaged"));
    }

    private static bool GeoJson(Mutator mutator) => Imports(mutator.Damage(Features), []);

    private static bool Shapes(Mutator mutator) => Imports(mutator.Garble(Sample.Value.Shapes), Sample.Value.Table);

    private static bool Table(Mutator mutator) => Imports(Sample.Value.Shapes, mutator.Garble(Sample.Value.Table));

    private static bool Zip(Mutator mutator) => Imports(mutator.Garble(Sample.Value.Zip), []);

    private static bool WrittenOutlines(Mutator mutator)
    {
        var source = mutator.Damage(Name, "format 1\nzone CAZ006: -122500,37700 100,0 0,100; 1,2 3,4 5,6\nzone CAZ505: 0,0 1,1 2,0\n");
        if (Refusals.ReadOrRefuse(Name, () => OutlineFile.ReadZones(source)) is not { } zones)
        {
            return false;
        }

        var written = OutlineFile.WriteZones(zones);
        Fuzzer.Require(OutlineFile.WriteZones(OutlineFile.ReadZones(new SourceText(Name, written))) == written, "outlines drift");
        return true;
    }

    private static bool WrittenPositions(Mutator mutator)
    {
        var source = mutator.Damage(Name, "format 1\nsite Monterey, California: 36.61 -121.89\nbreak-point Davenport: 37.01, -122.2\n");
        return Refusals.ReadOrRefuse(Name, () => Positions.Shipped.With(source)) is not null;
    }

    private static bool Imports(byte[] file, byte[] table)
    {
        if (Refusals.ReadOrRefuse(Name, () => ShapeSource.Read(Name, file, () => table)) is not { } shapes)
        {
            return false;
        }

        foreach (var written in new OutlineImport(new MemoryTree()).Prepare(shapes).Files)
        {
            Fuzzer.Require(OutlineFile.ReadZones(new SourceText(written.Path, written.Text)).Count > 0, "an empty file is written");
        }

        return true;
    }

    private static (byte[] Shapes, byte[] Table, byte[] Zip) WriteShapefile()
    {
        using var folder = new ScratchFolder();
        var square = new Polygon(new LinearRing([new(-123, 38), new(-123, 38.5), new(-122.5, 38.5), new(-122.5, 38), new(-123, 38)]));
        Feature Zone(string number) => new(square, new AttributesTable { { "STATE", "CA" }, { "ZONE", number } });
        Shapefile.WriteAllFeatures([Zone("505"), Zone("506")], folder.PathOf("z.shp"));
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(folder.PathOf("z.shp"), "z.shp");
            archive.CreateEntryFromFile(folder.PathOf("z.dbf"), "z.dbf");
        }

        return (File.ReadAllBytes(folder.PathOf("z.shp")), File.ReadAllBytes(folder.PathOf("z.dbf")), zip.ToArray());
    }
}
