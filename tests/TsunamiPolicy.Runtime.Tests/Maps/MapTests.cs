using System.Xml.Linq;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Maps;

namespace TsunamiPolicy.Runtime.Tests.Maps;

internal sealed class MapTests
{
    private const string SanFrancisco = "006075";
    private const string Marin = "006041";
    private const string SantaCruz = "006087";

    [Test]
    public void A_county_is_filled_only_when_all_of_it_is_at_one_level()
    {
        var bulletin = Sample.At(0, Sample.Set(Level.Warning, "CAZ006 CAZ505 CAZ506 CAZ509"), Sample.Set(Level.Watch, "CAZ529"));

        var map = Draw("MTR", [], bulletin);
        var fills = FillsOf(map);

        Assert.That(fills[SanFrancisco], Is.EqualTo("warning"));
        Assert.That(fills[Marin], Is.EqualTo("warning-rest"));
        Assert.That(fills[SantaCruz], Is.EqualTo("warning-watch-rest"));
        Assert.That(fills, Does.Not.ContainKey("006053"));
        Assert.That(TextsOf(map), Does.Contain("WARNING").And.Contain("WATCH IN PART").And.Contain("Only part of the county"));
    }

    [Test]
    public void A_cancellation_in_part_of_a_county_leaves_its_warning_in_view_and_stands_out()
    {
        var first = Sample.At(0, Sample.Set(Level.Warning, "CAZ006 CAZ509 CAZ529"));
        var second = Sample.At(30, Sample.Set(Level.Warning, "CAZ006 CAZ509"), Sample.Cancel(Level.Warning, "CAZ529"));

        var map = Draw("MTR", [], first, second);

        Assert.That(FillsOf(map)[SantaCruz], Is.EqualTo("warning-cancelled-rest"));
        Assert.That(WithLook(map, "changed").Single().Elements().Count(), Is.EqualTo(1));
        Assert.That(WithLook(Draw("MTR", [], first), "changed"), Is.Empty);
    }

    [Test]
    public void An_imported_zone_is_drawn_in_place_of_its_counties()
    {
        var files = new MemoryTree { [OutlineFile.PathOf("CA")] = "format 1\nzone CAZ505: -123000,38000 200,0 0,300 -200,0" };

        var fills = FillsOf(Draw("MTR", files, Sample.At(0, Sample.Set(Level.Warning, "CAZ006 CAZ505"))));

        Assert.That(fills, Is.EquivalentTo(new Dictionary<string, string> { ["CAZ505"] = "warning", [SanFrancisco] = "warning" }));
    }

    [Test]
    public void The_map_says_what_it_could_not_read_or_show_and_draws_the_rest()
    {
        var files = new MemoryTree { [OutlineFile.PathOf("CA")] = "format 1\nzone CAZ505: <script>,1", [Positions.Path] = "Monterey" };

        var map = Draw("MTR", files, Sample.At(0, Sample.Set(Level.Warning, "CAZ505 CAZ999")));

        Assert.That(FillsOf(map)[Marin], Is.EqualTo("warning-rest"));
        Assert.That(
            string.Join(' ', TextsOf(map)),
            Does.Contain("outlines/CA.txt, line 2").And.Contain("positions.txt, line 1").And.Contain("not on this map: CAZ999"));
    }

    [Test]
    public void A_quake_across_the_date_line_gets_an_arrow_that_points_the_shorter_way()
    {
        var offKamchatka = new Quake { Magnitude = Magnitude.From(8.8m), Epicenter = new Epicenter(52.5m, 160.3m) };

        var map = Draw("MTR", [], Sample.At(0, Sample.Set(Level.Advisory, "CAZ006")) with { Quake = offKamchatka });

        Assert.That(WithLook(map, "epicenter").Single().Attribute("transform")!.Value, Does.Match(@"rotate\(31\d\)"));
        Assert.That(TextsOf(map), Has.One.Match(@"M8.8 epicenter, about 3,[67]\d0 mi away"));
    }

    [Test]
    public void Islands_on_both_sides_of_the_date_line_lie_side_by_side()
    {
        var shift = new Shift("AFC");
        var overview = shift.Planner.OverviewOf(shift.Take(Sample.At(0, Sample.Set(Level.Warning, "AKZ787,AKZ791"))))!;

        var scene = new MapScene(shift.Area, overview, new MapFiles(Shift.Shipped.PolicyFiles));
        var (attu, adak) = (scene.Find(new GeoPoint(173, 52.9)), scene.Find(new GeoPoint(-176.6, 51.8)));
        var fills = FillsOf(XElement.Parse(MapDrawing.Of(overview, shift.Area, Shift.Shipped.PolicyFiles)));

        Assert.That(scene.Frame.Bounds.East - scene.Frame.Bounds.West, Is.InRange(40, 60));
        Assert.That(adak!.Value.X - attu!.Value.X, Is.InRange(90, 150));
        Assert.That(fills["002016"], Does.Contain("warning").And.Not.EqualTo("warning"), "only part of the census area is warned");
    }

    [Test]
    public void An_island_that_is_alerted_under_an_old_number_is_shaded() =>
        Assert.That(FillsOf(Draw("GUM", [], Sample.At(0, Sample.Set(Level.Warning, "GUZ001>004"))))["069110"], Is.EqualTo("warning"));

    [Test]
    public void A_far_atoll_is_named_under_the_map_and_does_not_shrink_it() => Assert.That(
        TextsOf(Draw("PPG", [], Sample.At(0, Sample.Set(Level.Warning, "ASZ001>003")))),
        Does.Contain("Alerted, but not on this map: ASZ003."));

    [TestCase("HFO", "TSUHWX")]
    [TestCase("MTR", "TSUWCA")]
    [TestCase("KEY", "TSUAT1")]
    [TestCase("AKQ", "TSUAT1")]
    [TestCase("SJU", "TSUCA1")]
    public void With_a_time_at_every_site_the_map_is_small_and_no_label_touches_another(string office, string product)
    {
        var area = new Shift(office).Area;
        var warning = Sample.At(0, Sample.Set(Level.Warning, string.Join(' ', area.Coast.Select(zone => zone.Id)))).As(product) with
        {
            Forecasts = [.. area.Office.Points.Select((point, index) => Sample.Arrival(point.Name, 30 + index, point.Region!))],
        };

        var map = Draw(office, [], warning);
        var boxes = WithLook(map, "label").Select(BoxOf).ToList();

        Assert.That(boxes.Where(box => boxes.Count(box.Overlaps) > 1 || !MapFrame.Box.Holds(box)), Is.Empty);
        Assert.That(TextsOf(map), Does.Contain("WARNING").And.Some.Match(@"^[A-Z].+ \d\d:\d\d$"));
        Assert.That($"{map}", Has.Length.LessThan(80_000));
    }

    [Test]
    public void Every_shipped_site_has_a_position_and_every_coastal_county_an_outline()
    {
        var atlas = Shift.Shipped.Atlas;
        var sites = Shift.Shipped.Offices.Ids.SelectMany(id => Shift.Shipped.Offices.Load($"{id}").Points).Concat(atlas.Sites);
        var zones = atlas.States.SelectMany(state => atlas.ZonesOf(state.Id)).Where(zone => zone is { IsCoastal: true, IsMarine: false });

        Assert.That(sites.Where(site => Positions.Shipped.OfSite(new PlaceName(site.Name, site.Region)) is null), Is.Empty);
        Assert.That(zones.SelectMany(zone => zone.Counties).Except(ShippedLand.Instance.Counties.Keys), Is.Empty);
    }

    private static XElement Draw(string office, MemoryTree files, params Bulletin[] bulletins)
    {
        var shift = new Shift(office);
        return XElement.Parse(MapDrawing.Of(shift.Planner.OverviewOf(shift.Take(bulletins))!, shift.Area, files));
    }

    private static Dictionary<string, string> FillsOf(XElement map) => map.Descendants()
        .Where(element => element.Attribute("data-area") is not null)
        .ToDictionary(element => element.Attribute("data-area")!.Value, element => element.Attribute("fill")!.Value["url(#".Length..^1]);

    private static List<string> TextsOf(XElement map) => [.. map.Descendants(map.Name.Namespace + "text").Select(text => text.Value)];

    private static IEnumerable<XElement> WithLook(XElement map, string look) =>
        map.Descendants().Where(element => element.Attribute("class")?.Value.Split(' ').Contains(look) == true);

    private static PixelBox BoxOf(XElement label)
    {
        var (text, size) = (label.Elements().Last(), (double)label.Attribute("font-size")!);
        var top = (double)text.Attribute("y")! - (0.8 * size);
        return new PixelBox((double)text.Attribute("x")!, top, (double)text.Attribute("textLength")!, size);
    }
}
