using System.Text;
using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Maps;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Benchmarks.Growth;

/// <summary>Reads imported outlines of 200 points for each of MTR's coastal zones, and draws a warning on them.</summary>
[MemoryDiagnoser]
public class MapBenchmark
{
    private Func<string> draw = () => "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var library = Library.OfShippedFiles();
        var area = new OfficeArea(library.Offices.Load("MTR"), library.Atlas);
        var planner = new Planner(library, area, new LibraryPolicy(library, $"{area.Office.Policy}", usesStandIns: false));
        var story = new BulletinStory(DateTimeOffset.UtcNow, TimeSpan.FromMinutes(1));
        var bulletin = BulletinReader.Read("warning", Encoding.UTF8.GetBytes(story.Next()), story.LastIssued)[0].Bulletin!;
        var overview = planner.OverviewOf(new PlanningSession(planner, isDrill: false).Take(bulletin, new PlanRequest()))!;

        var outlines = area.Coast.Index().ToDictionary(zone => zone.Item.Id, zone => Ragged(new GeoPoint(-122.3, 36 + (0.2 * zone.Index))));
        var path = OutlineFile.PathOf("CA");
        var imported = new HeldFiles(new() { [path] = new SourceText(path, OutlineFile.WriteZones(outlines)) });
        draw = () => MapDrawing.Of(overview, area, new OverlayTree(imported, library.PolicyFiles));
    }

    [Benchmark]
    public string Draw() => draw();

    private Outline Ragged(GeoPoint middle)
    {
        var random = new Random(1);
        var points = 200 * Times;
        var ring = Enumerable.Range(0, points).Select(index => middle.Moved(5 + random.NextDouble(), 360.0 * index / points));
        return new Outline([[.. ring]]);
    }
}
