using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Desk.Tests.Procedures.DeskUnder;

namespace TsunamiPolicy.Desk.Tests.Procedures;

internal sealed class GroupTests
{
    [Test]
    public void Only_the_zones_of_a_group_are_toned_and_every_warned_zone_is_still_named()
    {
        using var whole = Rules("");
        using var at = Rules(
            "group south\n  zones CAZ529, CAZ530\n" + Rule("tone", "alert-begins and zone in south", "must activate TSW with tone"));
        var radio = at.Radio();

        var plan = at.Issue(Level.Warning).Plan;
        at.Release();

        var stations = radio.Listen(at.Now);
        var coded = plan.Broadcasts.SelectMany(each => each.Headers).SelectMany(header => header.Locations);
        var toned = stations.Where(each => each.Tones > 0).Select(each => each.CallSign);
        var usual = whole.Issue(Level.Warning).Plan.Broadcasts.Select(each => each.Script.Text);
        Assert.That(coded.Select(code => $"{code}").Distinct(), Is.EquivalentTo(["006053", "006087"]));
        Assert.That(toned.Distinct(), Is.EquivalentTo(["KEC49", "KHB49", "WWF64"]));
        Assert.That(stations.Select(station => station.Playing), Has.None.Empty);
        Assert.That(plan.Broadcasts.Select(each => each.Script.Text), Is.EqualTo(usual));
    }

    [Test]
    public void A_transmitter_of_a_group_gets_its_own_signal()
    {
        using var at = Rules(
            "group quiet\n  transmitters wz2504, KDX54\n"
            + Rule("loud", "alert-begins and transmitter not in quiet", "must activate TSW with tone")
            + Rule("soft", "alert-begins and transmitter in quiet", "must activate TSW without tone"));

        var broadcasts = at.Issue(Level.Warning).Plan.Broadcasts;

        Assert.That(broadcasts.Where(each => !each.Tone).Select(each => $"{each.Transmitter.Id}"), Is.EquivalentTo(["KDX54", "WZ2504"]));
        Assert.That(broadcasts.Select(each => each.Headers), Has.Exactly(6).Items.And.None.Empty);
    }

    [Test]
    public void A_call_for_one_zone_follows_that_zones_own_change()
    {
        using var at = Rules(Rule("port", "alert-ends and zone is CAZ006", "must notify region"));
        at.Issue(Level.Warning);
        at.Release();

        Assert.That(at.Issue(Level.Warning, cancelCounty: "Monterey").Calls, Is.Empty);
        at.Release();
        Assert.That(at.Issue(Level.Warning, cancelCounty: "San Francisco").Calls, Has.Count.EqualTo(1));
    }

    [Test]
    public void Two_codes_for_one_transmitter_tone_every_zone_and_the_plan_says_which_was_sent()
    {
        using var at = Rules(
            Rule("city", "alert-begins and zone is CAZ006", "must activate CEM without tone")
            + Rule("rest", "alert-begins and zone is not CAZ006", "must activate TSW with tone"));

        var plan = at.Issue(Level.Warning).Plan;

        Assert.That(plan.Broadcasts.Select(each => $"{each.Eas} {each.Tone}"), Has.All.EqualTo("TSW True"));
        Assert.That(plan.Broadcasts.SelectMany(each => each.Locations).Select(code => $"{code}"), Does.Contain("006075"));
        Assert.That(plan.Has(NoticeCode.OneMessageForSeveral));
    }
}
