using TsunamiPolicy.Bulletins;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Planning;

internal sealed class AddresseeTests
{
    [TestCase("SJU", "TIBAT1", "PUERTO RICO/ THE VIRGIN ISLANDS/ AND THE GULF STATES", "", true)]
    [TestCase("SJU", "TIBATE", "THE U.S. EAST COAST AND CANADA", "", false)]
    [TestCase("MFL", "TIBATE", "THE U.S. EAST COAST AND CANADA", "", true)]
    [TestCase("SJU", "TIBCAX", "THE CARIBBEAN", "", true)]
    [TestCase("SJU", "TIBCAX", "THE CARIBBEAN", "PUERTO RICO", false)]
    public void Danger_is_ruled_out_only_by_a_statement_for_this_coast(string office, string product, string to, string except, bool isOurs)
    {
        var plan = new Shift(office).Given("felt", "yes").Take(Information(0, product) with { Addressees = new Addressees(to, except) });
        Assert.That(plan.Script(), Does.Contain("No tsunami warning"));
        Assert.That((plan.Script().Contains("expects no dangerous"), plan.Notices().Contains("TP5036")), Is.EqualTo((isOurs, !isOurs)));
    }

    [Test]
    public void A_threat_message_to_other_countries_gives_a_notice_and_no_reassuring_draft()
    {
        var plan = new Shift("SJU").Given("felt", "yes").Take(Information(0, "TSUCAX") with { RulesOutDanger = false });
        Assert.That((plan.Script(), plan.Statement()), Is.EqualTo(("", "")));
        Assert.That(plan.Notices(), Does.Contain("TP5035").And.Not.Contain("TP5015"));
    }

    [Test]
    public void A_threat_message_for_another_basin_is_not_for_this_office() =>
        Assert.That(new Shift("BOX").Take(Information(0, "TSUPAC")).Notices(), Does.Contain("TP5015").And.Not.Contain("TP5035"));
}
