using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Tests.Geography;

internal sealed class AtlasTests
{
    private static readonly Atlas Atlas = new(MemoryTree.Shipped("policies"));

    [TestCase("CAZ505", "MTR 006041 006097", false, false, true)]
    [TestCase("CAZ510", "MTR 006001 006013", false, false, false)]
    [TestCase("CAZ001", "EKA 006015 006023", true, false, true)]
    [TestCase("PZZ530", "MTR 057530", false, true, true)]
    public void A_zone_gives_its_office_and_counties(string id, string expected, bool retired, bool marine, bool coastal)
    {
        var zone = Atlas.Find(ZoneId.Parse(id))!;
        Assert.That($"{zone.Office} {string.Join(' ', zone.Counties)}", Is.EqualTo(expected));
        Assert.That((zone.IsRetired, zone.IsMarine, zone.IsCoastal), Is.EqualTo((retired, marine, coastal)));
    }

    [TestCase("306097", "Sonoma County")]
    [TestCase("022023", "Cameron Parish")]
    [TestCase("051710", "City of Norfolk")]
    [TestCase("072097", "Mayagüez")]
    [TestCase("057535", "Monterey Bay")]
    [TestCase("999000", null)]
    public void A_code_gives_its_county(string code, string? name) =>
        Assert.That(Atlas.Find(LocationCode.Parse(code))?.FullName, Is.EqualTo(name));

    [Test]
    public void A_state_without_zones_still_has_a_name() =>
        Assert.That(
            (Atlas.ZonesOf("BC").Count, Atlas.NameOf("BC"), Atlas.ZonesOf("de").Count > 0, Atlas.ZonesOf("..").Count),
            Is.EqualTo((0, "British Columbia", true, 0)));

    [TestCase("Davenport", "Douglas/Lane Line",
        "CAZ006 CAZ101 CAZ103 CAZ104 CAZ109 CAZ505 CAZ506 CAZ508 CAZ509 ORZ021 ORZ022 PZZ530 PZZ531")]
    [TestCase("Douglas/Lane County Line", "The Oregon-California Border", "ORZ021 ORZ022")]
    [TestCase("Unimak Pass", "Attu", "AKZ785 AKZ787 AKZ791 AKZ795")]
    [TestCase("Davenport", "Atlantis", null)]
    public void Break_points_give_the_zones_between_them(string from, string to, string? expected)
    {
        var zones = Atlas.ZonesBetween(new CoastStretch(new(from, null), new(to, null)), Atlas.Basin(new Name("pacific")));
        Assert.That(zones is null ? null : string.Join(' ', zones.Order()), Is.EqualTo(expected));
    }

    [TestCase("The U.S. Virgin Islands", 2)]
    [TestCase("Virgin Islands", 2)]
    [TestCase("British Virgin Islands", 0)]
    [TestCase("PUERTO RICO", 10)]
    public void An_area_gives_its_coastal_zones(string area, int count) => Assert.That(Atlas.ZonesIn(area), Has.Count.EqualTo(count));

    [Test]
    public void Every_zone_on_a_coast_and_every_county_of_a_zone_is_known()
    {
        var onCoasts = Atlas.Basins.SelectMany(Atlas.BreakPoints).SelectMany(point => point.Zones).ToList();
        var counties = Atlas.States.SelectMany(state => Atlas.ZonesOf(state.Id)).SelectMany(zone => zone.Counties).ToList();
        Assert.That(onCoasts, Is.Not.Empty.And.All.Matches<ZoneId>(zone => Atlas.Find(zone!) is not null));
        Assert.That(counties, Is.Not.Empty.And.All.Matches<LocationCode>(code => Atlas.Find(code!) is not null));
    }

    [Test]
    public void A_broken_state_stops_only_its_own_zones()
    {
        var tree = MemoryTree.Shipped("policies");
        tree["geography/OR.yaml"] = "format: 1\nzones:\n  CAZ006: {name: Astray, counties: 006075}";
        var atlas = new Atlas(tree);
        Assert.That(atlas.Find(ZoneId.Parse("CAZ006"))?.Name, Is.EqualTo("San Francisco"));
        Assert.That(
            () => atlas.ZonesOf("OR"), Throws.TypeOf<InputException>().With.Message.StartsWith("geography/OR.yaml:3:3: error TP3030"));
    }
}
