using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Model.Level;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

/// <summary>Which of today's zones a bulletin speaks for, when it lists retired numbers or a neighbour's zones.</summary>
internal sealed class AreaCoverageTests
{
    private static readonly ScriptGroup Warned = new(Warning, false);

    [TestCase("GUM", "GUZ002", "MPZ001", true, Description = "Rota moved to another territory's numbers")]
    [TestCase("GUM", "GUZ002", "MPZ002", false)]
    [TestCase("EKA", "CAZ001", "CAZ101", true)]
    [TestCase("EKA", "CAZ003", "CAZ101", false, Description = "An inland zone of the same county")]
    public void A_retired_number_stands_for_the_coast_that_it_had(string office, string retired, string current, bool covers) =>
        Assert.That(Under(office, Sample.Set(Warning, retired)).Covers(Warned, ZoneOf(current)), Is.EqualTo(covers));

    [Test]
    public void A_zone_that_may_come_from_either_of_two_old_ones_is_covered_only_when_they_agree()
    {
        var windward = ZoneOf("HIZ037");
        Assert.That(Under("HFO", Sample.Set(Warning, "HIZ012,HIZ013")).Covers(Warned, windward));
        Assert.That(Under("HFO", Sample.Set(Warning, "HIZ012"), Sample.Set(Advisory, "HIZ013")).Covers(Warned, windward), Is.False);
    }

    [Test]
    public void An_offices_phrase_for_its_whole_coast_does_not_hide_a_neighbours_part_of_a_shared_county()
    {
        var area = new WarnedArea("KEY", Sample.At(0, Sample.Set(Warning, "FLZ075,076,077,078"))).Here;
        Assert.That(area.BeyondWholeCoast!.Select(share => share.County.Name), Is.EqualTo(["Monroe"]));
    }

    private static Zone ZoneOf(string id) => Shift.Shipped.Atlas.Find(ZoneList.Parse(id).Single())!;

    private static ZoneCoverage Under(string office, params Segment[] segments) =>
        new(new OfficeArea(Shift.Shipped.Offices.Load(office), Shift.Shipped.Atlas), Sample.Observe(Sample.At(0, segments)).Alerts);
}
