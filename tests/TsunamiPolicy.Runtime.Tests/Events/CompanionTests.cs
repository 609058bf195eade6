using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>A companion takes its original's mode, so a wrong match could make a test live or a real alert a test.</summary>
internal sealed class CompanionTests
{
    private static readonly Bulletin Original = At(0, Set(Warning, "CAZ006"));

    private static IEnumerable<TestCaseData> Candidates()
    {
        static TestCaseData Case(string name, bool isCompanion, Bulletin later, Bulletin? original = null) =>
            NamedCase.Of(name, original ?? Original, later, isCompanion);

        yield return Case("The same number, 15 minutes on", true, Public(15));
        yield return Case("The same number, 16 minutes on", false, Public(16));
        yield return Case("No number, 2 minutes on", true, Public(2) with { Number = null });
        yield return Case("No number, 3 minutes on", false, Public(3) with { Number = null });
        yield return Case("An original with no number, 2 minutes before", true, Public(2), Original with { Number = null });
        yield return Case("An original with no number, 3 minutes before", false, Public(3), Original with { Number = null });
        yield return Case("Another center", false, Public(0).From("PHEB"));
        yield return Case("Another quake", false, Public(0) with { Quake = OffEureka with { Origin = Start.AddSeconds(1) } });
        yield return Case("An origin revised by five minutes", true, Public(0) with { Quake = OffEureka with { Origin = Start } });
        yield return Case("The other ocean's product", false, Public(0).As("TSUATE"));
        yield return Case("A product of no known ocean", true, Public(0).As("TSUXYZ"));
        yield return Case("An original of no known ocean", true, Public(0), Original.As("TSUXYZ"));
        yield return Case("The same product with its zones lost", false, Public(0).As("TSUWCA"));
        yield return Case("An original with no zones", false, Public(0), Public(0).As("TSUSPN").In(Mode.Live));

        // A center's CAP bears the id of its public text.
        var cap = Original.As("TSUAK1") with { Format = BulletinFormat.Cap };
        yield return Case("The text of a CAP, 2 minutes on", true, Public(2), cap);
        yield return Case("The text of a CAP, 3 minutes on", false, Public(3), cap);
        yield return Case("The text of a CAP, with no number", true, Public(0) with { Number = null }, cap);
        yield return Case("The text of a CAP that has no number", true, Public(0), cap with { Number = null });
        yield return Case("The text of the next CAP", false, Public(0) with { Number = 2 }, cap);
        yield return Case("The text of a CAP, cut off", false, Public(0).CutOff(), cap);
        yield return Case("The text of a CAP that is a test", false, Public(0), cap.In(Mode.Test));
    }

    [TestCaseSource(nameof(Candidates))]
    public void Only_another_form_of_the_same_bulletin_borrows_its_mode(Bulletin original, Bulletin later, bool isCompanion)
    {
        var update = Observe(original, later);
        Assert.That(
            (update.Kind, update.Mode),
            Is.EqualTo(isCompanion ? (UpdateKind.Companion, Mode.Live) : (UpdateKind.WithoutZones, Mode.Uncertain)));
    }

    [Test]
    public void A_product_with_test_wording_never_borrows_a_live_mode()
    {
        Assert.That(Observe(Original, Public(0).In(Mode.Test)).Mode, Is.EqualTo(Mode.Test));
        Assert.That(Observe(Original.In(Mode.Test), Public(0).In(Mode.Test)).Kind, Is.EqualTo(UpdateKind.Companion));
    }

    [TestCase("TSUAT1", "TSUATE", 0, 0)]
    [TestCase("TSUATE", "TSUAT1", 0, 0)]
    [TestCase("TSUATE", "TSUATE", 0, 0)]
    [TestCase("TSUAT1", "TSUATE", 20, 1)]
    [TestCase("TSUAT1", "TIBAT1", 4, 1)]
    [TestCase("TSUWCA", "TSUATE", 0, 1)]
    public void One_test_gets_one_reply(string first, string second, int minute, int replies)
    {
        static Bulletin Test(string product, int minute) => product switch
        {
            "TSUAT1" => At(minute, Set(Warning, "MAZ024")).As(product).In(Mode.Test),
            "TSUWCA" => At(minute, Set(Warning, "CAZ006")).In(Mode.Test),
            _ => Public(minute).As(product).In(Mode.Test),
        };

        var shift = new Shift("BOX");
        var toFirst = shift.Take(Test(first, 0)).Products;
        var toSecond = shift.Take(Test(second, minute)).Products;
        Assert.That((toFirst.Count, toSecond.Count), Is.EqualTo((first == "TSUWCA" ? 0 : 1, replies)));
    }

    [TestCase(4, Mode.Live)]
    [TestCase(6, Mode.Test)]
    public void Between_a_real_bulletin_and_a_test_the_nearer_in_time_is_the_original(int minute, Mode mode) =>
        Assert.That(Observe(Original, At(10, Set(Warning, "CAZ006")).In(Mode.Test), Public(minute)).Mode, Is.EqualTo(mode));

    [Test]
    public void A_companion_is_confirmed_only_if_its_original_was([Values] bool confirmed)
    {
        var tracker = new EventTracker(Shift.Shipped.Atlas);
        tracker.Observe(Original.In(Mode.Uncertain), confirmed);
        Assert.That(tracker.Observe(Public(0)).IsConfirmed, Is.EqualTo(confirmed));
    }

    [Test]
    public void Only_a_real_companion_that_came_first_lends_its_facts()
    {
        static int Sources(Bulletin early) => Observe(early, Original).Alerts.Single().SameQuake.Bulletins.Count;
        Assert.That(new[] { Public(0), Public(0).In(Mode.Test), Public(0).From("PHEB") }.Select(Sources), Is.EqualTo(new[] { 2, 1, 1 }));
    }

    [Test]
    public void A_segmented_bulletin_and_a_statement_are_fresh() =>
        Assert.That(new[] { Observe(Original).Kind, Observe(Original, Information(0)).Kind }, Is.All.EqualTo(UpdateKind.Fresh));
}
