using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>Which bulletins a script takes its facts from.</summary>
internal sealed class QuakeBulletinsTests
{
    private static readonly Bulletin First = At(0, Set(Warning, "CAZ006")) with
    {
        Quake = OffEureka with { Epicenter = new(40, -125), DepthKm = 10 },
        Onset = Start.AddHours(1),
        NextWithin = TimeSpan.FromMinutes(30),
    };

    private static readonly Quake Revised = new()
    {
        Magnitude = Magnitude.From(7.6m),
        Origin = OffEureka.Origin!.Value.AddSeconds(20),
        Epicenter = new(41, -126),
        DepthKm = 25,
        Location = new QuakeLocation.Described("off the coast"),
    };

    private static Bulletin Second => At(30, Set(Warning, "CAZ006"));

    [Test]
    public void The_newest_figures_win_whichever_came_last()
    {
        var revision = Second with { Quake = Revised };
        Assert.That(new[] { QuakeAfter(First, revision).Quake, QuakeAfter(revision, First).Quake }, Is.All.EqualTo(Revised));
    }

    [Test]
    public void A_figure_that_an_update_leaves_out_is_kept_but_an_old_promise_is_not()
    {
        var sameQuake = QuakeAfter(First, Second with { Quake = new Quake() });
        Assert.That((sameQuake.Quake, sameQuake.Onset, sameQuake.NextWithin), Is.EqualTo((First.Quake, First.Onset, (TimeSpan?)null)));
    }

    [Test]
    public void A_revision_and_a_companions_facts_last_into_later_bulletins()
    {
        var (revision, later) = (Second with { Quake = Revised }, At(60, Set(Warning, "CAZ006")) with { Quake = null });
        var companion = Public(30) with { Quake = null, Onset = Start.AddHours(2) };
        var sameQuake = QuakeAfter(First, revision, companion, later);
        Assert.That((sameQuake.Quake, sameQuake.Onset), Is.EqualTo((Revised, companion.Onset)));
    }

    [Test]
    public void A_promise_in_any_form_of_the_newest_bulletin_counts() =>
        Assert.That(QuakeAfter(First, Public(2)).NextWithin, Is.EqualTo(First.NextWithin));

    [Test]
    public void What_does_not_count_adds_nothing_to_a_real_event([Values(Mode.Test, Mode.Uncertain)] Mode mode)
    {
        var other = (At(10, Set(Warning, "CAZ006")) with { Quake = Revised }).In(mode);
        Assert.That(QuakeAfter(other, First, other.As("TSUSPN"), Second with { Quake = null }).Quake, Is.EqualTo(First.Quake));
    }

    [Test]
    public void An_uncertain_update_still_reads_the_facts_so_far() =>
        Assert.That(QuakeAfter(First, (Second with { Quake = null }).In(Mode.Uncertain)).Quake, Is.EqualTo(First.Quake));

    [Test]
    public void An_information_statement_changes_no_alerts_facts() =>
        Assert.That(
            QuakeAfter(First, Information(10) with { Quake = Revised }, Second with { Quake = null }).Quake,
            Is.EqualTo(First.Quake));

    private static IEnumerable<TestCaseData> Sequels()
    {
        static TestCaseData Case(string name, bool isTaken, Bulletin next) => NamedCase.Of(name, next, isTaken);
        var unnumbered = At(30, Set(Warning, "CAZ006") with { Vtec = null });

        yield return Case("The same number and no quake", true, Second with { Quake = null });
        yield return Case("Its continuation", true, At(30, Set(Warning, "CAZ006") with { Vtec = new(true, false, new("PAAQ"), 1) }));
        yield return Case("Another number", false, At(30, Set(Warning, "CAZ006", 2)));
        yield return Case("The same number and another quake", false, Second with { Quake = Revised with { Origin = Start.AddHours(1) } });
        yield return Case("The same number two days on", false, At(48 * 60, Set(Warning, "CAZ006")) with { Quake = null });
        yield return Case("Another center's number for the same quake", true, At(30, Set(Warning, "CAZ006", 2)).From("PHEB"));
        yield return Case("No number and the same quake", true, unnumbered);
        yield return Case("No number and no quake", false, unnumbered with { Quake = null });
    }

    [TestCaseSource(nameof(Sequels))]
    public void A_bulletin_joins_its_own_event_only(Bulletin next, bool isTaken) =>
        Assert.That(new QuakeBulletins([First]).Takes(next), Is.EqualTo(isTaken));

    private static QuakeBulletins QuakeAfter(params Bulletin[] bulletins) => Observe(bulletins).Alerts.Single().SameQuake;
}
