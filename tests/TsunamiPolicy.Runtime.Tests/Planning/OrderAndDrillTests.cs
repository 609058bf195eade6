using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Planning;

internal sealed class OrderAndDrillTests
{
    [TestCase(true)]
    [TestCase(false)]
    public void In_a_drill_only_its_own_report_is_a_real_call(bool isDrill)
    {
        var plan = new Shift("JAX", isDrill).Given("off-air", "all").Take(At(0, Set(Level.Warning, "FLZ125")).As("TSUAT1"));
        var real = plan.Calls.Where(call => !call.IsSimulated).Select(call => $"{call.Contact.Id}");
        Assert.That(real, Is.EquivalentTo(isDrill ? (string[])["program-leader"] : ["pep", "sr-roc", "mic", "wcm"]));
        Assert.That(
            DutyWords.Call(plan.Calls.Single(call => $"{call.Contact.Id}" == "pep")).Contains("SIMULATED"), Is.EqualTo(isDrill));
    }

    [Test]
    public void What_must_come_before_release_is_first()
    {
        var warning = new Shift("JAX").Take(At(0, Set(Level.Warning, "FLZ125")).As("TSUAT1"));
        Assert.That(warning.Tasks[0], Has.Property("IsBeforeRelease").True.And.Property("Text").StartsWith("Before release"));
        var first = Felt("SJU", Shaking.Intense, 30, magnitude: 6m).Calls.TakeWhile(call => call.IsBeforeRelease);
        Assert.That(first.Select(call => $"{call.Contact.Id}"), Is.EquivalentTo(["prsn", "center"]));
    }

    [Test]
    public void A_checklist_comes_with_its_header_filled_in()
    {
        var plan = new Shift("MHX").Take(At(0, Set(Level.Advisory, "NCZ199")).As("TSUAT1"));
        var header = plan.Tasks.Single(task => task.Checklist is not null).Header;
        Assert.That(header.Select(line => line.Field), Is.EqualTo(Enum.GetValues<ChecklistField>()));
        Assert.That(
            header.Select(line => line.Value),
            Is.EqualTo(["advisory", "2026-03-17 13:05 EDT", "2026-03-17 14:05 EDT", "coastal areas of Onslow County", null]));
    }

    [TestCase("MHX", "TSUAT1", "your email address (--email) and your phone number (--phone)")]
    [TestCase("MTR", "TSUWCA", "your name (--name)")]
    public void A_test_reply_asks_for_the_responder(string office, string product, string asked)
    {
        var test = At(0).As(product).In(Mode.Test);
        var given = new LocalDetails { Name = "Forecaster", Email = "desk@office.example", Phone = "555-0100" };
        Assert.That(new Shift(office).Take(test).Notices(), Does.Contain(asked));
        Assert.That(new Shift(office) { Request = new PlanRequest { Local = given } }.Take(test).NeedsDetails, Is.False);
    }

    [Test]
    public void San_Juans_statement_names_its_source_and_where_it_was_felt()
    {
        var statement = Information(0, "TIBAT1");
        Assert.That(new Shift("SJU").Given("felt", "yes").Take(statement).Notices(), Does.Contain("--felt-in"));
        var plan = new Shift("SJU") { Request = new PlanRequest { Local = new LocalDetails { FeltIn = "Aguadilla" } } }.Take(statement);
        Assert.That(plan.Script(), Does.Contain("the National Tsunami Warning Center").And.Contain("felt in Aguadilla"));
        Assert.That(plan.Script("es"), Does.Contain("Centro Nacional de Alerta de Tsunamis").And.Contain("se sintió en Aguadilla"));
    }

    [Test]
    public void A_large_quake_is_never_called_harmless(
        [Values("SJU", "MFL")] string office, [Values] Shaking shaking, [Values(5, 40)] int seconds, [Values(6.5, 7.2)] decimal magnitude)
    {
        var statement = Felt(office, shaking, seconds, magnitude).Statement();
        Assert.That(statement, Does.Contain("high ground").And.Not.Contain("no tsunami threat").IgnoreCase);
    }

    [TestCase(null)]
    [TestCase(6.4)]
    public void A_small_or_unmeasured_one_may_be(decimal? magnitude) =>
        Assert.That(Felt("SJU", Shaking.Light, 5, magnitude).Statement(), Does.Contain("no tsunami threat"));

    private static Plan Felt(string office, Shaking shaking, int seconds, decimal? magnitude)
    {
        var felt = new FeltQuake(shaking, seconds) { Magnitude = magnitude is { } size ? Magnitude.From(size) : null };
        return new Shift(office).Planner.Plan(felt, Mode.Live, Start, new PlanRequest());
    }
}
