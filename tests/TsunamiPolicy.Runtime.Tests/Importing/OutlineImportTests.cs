using System.IO.Compression;
using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using TsunamiPolicy.Catalog.Importing;
using TsunamiPolicy.Catalog.Importing.ZoneOutlines;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Importing;

internal sealed class OutlineImportTests
{
    private const string Square = "[[[-123,38],[-123,38.5],[-122.5,38.5],[-122.5,38],[-123,38]]]";
    private const string SquareAsWritten = "zone CAZ505: -123000,38000 0,500 500,0 0,-500 -500,0";

    [TestCase("\"id\": \"CAZ505\"")]
    [TestCase("\"properties\": {\"id\": \"zones/forecast/CAZ505\"}")]
    [TestCase("\"id\": 7, \"properties\": {\"STATE_ZONE\": \"CA505\"}")]
    [TestCase("\"properties\": {\"state\": \"ca\", \"zone\": 505}")]
    public void GeoJson_may_name_a_zone_in_any_of_the_usual_ways(string naming)
    {
        var import = Import(Encoding.UTF8.GetBytes(GeoJson(naming, Square)));

        Assert.That(import.Files.Single(), Has.Property("Path").EqualTo("geography/outlines/CA.txt"));
        Assert.That(import.Files[0].Text, Does.Contain(SquareAsWritten));
        Assert.That(import.Notices.Single(), Does.StartWith("Coastal, and still without an outline: CAZ006"));
    }

    [Test]
    public void A_shapefile_gives_the_same_outline_zipped_or_not_and_is_refused_when_cut_off()
    {
        using var folder = new ScratchFolder();
        Coordinate[] corners = [new(-123, 38), new(-123, 38.5), new(-122.5, 38.5), new(-122.5, 38), new(-123, 38)];
        var fields = new AttributesTable { { "STATE", "CA" }, { "ZONE", "505" } };
        Shapefile.WriteAllFeatures([new Feature(new Polygon(new LinearRing(corners)), fields)], folder.PathOf("z.shp"));
        var (shapes, table) = (File.ReadAllBytes(folder.PathOf("z.shp")), File.ReadAllBytes(folder.PathOf("z.dbf")));
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder.Root, zip);

        Assert.That(Import(shapes, table).Files.Single().Text, Does.Contain(SquareAsWritten));
        Assert.That(Import(zip.ToArray()).Files.Single().Text, Does.Contain(SquareAsWritten));
        Assert.That(() => Import(shapes[..^8], table), Throws.TypeOf<InputException>().With.Message.Contains("cut off"));
        Assert.That(() => Import(shapes, table[..40]), Throws.TypeOf<InputException>().With.Message.Contains(".dbf"));
    }

    [Test]
    public void A_shapefiles_ring_that_crosses_itself_is_kept()
    {
        using var folder = new ScratchFolder();
        Coordinate[] crossed = [new(-123, 38), new(-123, 39), new(-122, 39), new(-122.9, 37.9), new(-122.8, 37.9), new(-123, 38)];
        var zone = new Feature(new Polygon(new LinearRing(crossed)), new AttributesTable { { "ID", "PZZ530" } });
        Shapefile.WriteAllFeatures([zone], folder.PathOf("z.shp"));

        var import = Import(File.ReadAllBytes(folder.PathOf("z.shp")), File.ReadAllBytes(folder.PathOf("z.dbf")));

        Assert.That(import.Files.Single().Text, Does.Contain("zone PZZ530: -123000,38000"));
    }

    [Test]
    public void An_import_keeps_other_outlines_and_a_second_changes_nothing()
    {
        var file = Encoding.UTF8.GetBytes(GeoJson("\"id\": \"CAZ505\"", Square));
        var own = new MemoryTree { [OutlineFile.PathOf("CA")] = "format 1\nzone CAZ006: -122500,37700 100,0 0,100" };

        own[OutlineFile.PathOf("CA")] = Import(file, own: own).Files.Single().Text;

        Assert.That(own[OutlineFile.PathOf("CA")], Does.Contain("zone CAZ006: -122500,37700 100,0 0,100").And.Contain(SquareAsWritten));
        Assert.That(Import(file, own: own).Files, Is.Empty);
    }

    [Test]
    public void A_ring_across_the_date_line_stays_two_degrees_wide()
    {
        var import = Import(Encoding.UTF8.GetBytes(GeoJson("\"id\": \"AKZ791\"", "[[[179,51],[179,52],[-179,52],[-179,51],[179,51]]]")));

        var outline = OutlineFile.ReadZones(new SourceText("AK.txt", import.Files.Single().Text))[ZoneId.Parse("AKZ791")];

        Assert.That(outline.Bounds, Is.EqualTo(new GeoBox(179, 51, 181, 52)));
    }

    [TestCase("\"id\": \"Marin\"", Square, "no feature names a zone")]
    [TestCase("\"id\": \"CAZ505\"", "[[[5e5,42e5],[6e5,42e5],[6e5,43e5]]]", "feature 1: its coordinates are not degrees")]
    [TestCase("\"id\": \"CAZ505\"", "[[[-123],\"x\"]]", "feature 1: its coordinates are not rings")]
    [TestCase("\"id\": \"CAZ505\"", "[[[", "line 1: this is not a .shp file, a zip or whole GeoJSON")]
    public void A_file_that_will_not_do_is_refused_with_its_cause(string naming, string rings, string cause) => Assert.That(
        () => Import(Encoding.UTF8.GetBytes(GeoJson(naming, rings))), Throws.TypeOf<InputException>().With.Message.Contains(cause));

    [Test]
    public void The_weather_services_outlines_cover_every_coastal_land_zone_of_California()
    {
        var import = Import(File.ReadAllBytes(Needs.SharedFile("geography/zone-outlines.geojson")));

        var written = import.Files.Single(file => file.Path == OutlineFile.PathOf("CA"));
        var outlines = OutlineFile.ReadZones(new SourceText(written.Path, written.Text));
        var coastal = Shift.Shipped.Atlas.ZonesOf("CA").Where(zone => zone is { IsCoastal: true, IsRetired: false });

        Assert.That(outlines.Keys, Is.SupersetOf(coastal.Select(zone => zone.Id)));
    }

    private static string GeoJson(string naming, string rings) =>
        $$$"""{"features": [{ {{{naming}}}, "geometry": {"type": "Polygon", "coordinates": {{{rings}}} } }]}""";

    private static GeographyImport Import(byte[] file, byte[]? table = null, MemoryTree? own = null) =>
        new OutlineImport(new OverlayTree(own ?? [], Shift.Shipped.PolicyFiles)).Prepare(ShapeSource.Read("zones", file, () => table!));
}
