using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Planning;

/// <summary>The two worst faults: a real alert that does not go out, and a test that does.</summary>
internal sealed class SafetyTests
{
    private static readonly Bulletin Warned = At(0, Set(Warning, "CAZ006"));

    private static readonly string Reckless =
        Shift.Policy("rule all\n cite \"1\"\n when always\n must broadcast script information\n must activate TSW with tone");

    private static IEnumerable<string> Offices() =>
        Shift.Shipped.Offices.Ids.Select(id => $"{id}").Where(id => Shift.Shipped.Offices.Load(id).Transmitters.Count > 0);

    [TestCaseSource(nameof(Offices))]
    public void An_exercise_is_a_test_unless_drilled_and_then_sends_only_the_demo_code(string office)
    {
        Shift plain = new(office), drilled = new(office, isDrill: true);
        var bulletins = DrillComposer.Write(plain.Area, new DrillScript(Start, DrillScript.UsualStory))
            .Select(file => BulletinReader.Read(file.FileName, Encoding.UTF8.GetBytes(file.Text), Start).Single().Bulletin!).ToList();
        Assert.That(bulletins.SelectMany(bulletin => plain.Take(bulletin).Broadcasts), Is.Empty);

        var plans = bulletins.ConvertAll(bulletin => drilled.Take(bulletin));
        var broadcasts = plans.SelectMany(plan => plan.Broadcasts).ToList();
        Assert.That(
            plans.Select(plan => plan.Alerts.Single().Change),
            Is.EqualTo([Change.New, Change.Upgraded, Change.Downgraded, Change.Cancelled]));
        Assert.That(
            broadcasts.SelectMany(broadcast => broadcast.Headers).Select(header => $"{header}"),
            Is.Not.Empty.And.All.StartWith("ZCZC-WXR-DMO-999000+"));
        Assert.That(
            broadcasts.Select(broadcast => broadcast.Script.Text),
            Has.All.Match(@"\A(This is a test|Esto es una prueba)(.|\n)*(only a test|solo una prueba)[^.]*\.\z"));
        Assert.That(
            plans.SelectMany(plan => plan.Products).Select(product => product.Text),
            Is.Not.Empty.And.All.Match(@"(only a test|solo una prueba)[^$]*\$\$"));
        Assert.That(
            plans.SelectMany(plan => plan.Notices).Select(notice => notice.Code.Number),
            Has.None.AnyOf(5001, 5018, 5020, 5021));
        Assert.That(plans.Any(plan => plan.Has(NoticeCode.NoHeading)), Is.EqualTo(Shift.Shipped.Offices.Load(office).Headings.Count == 0));
    }

    [Test]
    public void No_test_bulletin_cut_at_any_byte_yields_a_live_code()
    {
        var shift = new Shift("MTR");
        var whole = File.ReadAllBytes(Needs.RepositoryFile("examples/exercise-warning.txt"));
        var cuts = Enumerable.Range(0, whole.Length).SelectMany(at => new[] { whole[..at], whole[at..] });
        var plans = cuts.SelectMany(bytes => BulletinReader.Read("cut.txt", bytes, Start))
            .Select(result => result.Bulletin).OfType<Bulletin>()
            .Select(bulletin => shift.Planner.Plan(new EventTracker(Shift.Shipped.Atlas).Observe(bulletin), shift.Request)).ToList();
        Assert.That(plans, Has.Count.GreaterThan(500));
        Assert.That(plans.SelectMany(plan => plan.Broadcasts).SelectMany(broadcast => broadcast.Headers), Is.Empty);
    }

    [Test]
    public void A_policy_that_asks_for_a_live_code_in_a_test_is_not_obeyed()
    {
        var plan = new Shift("MTR", policy: Reckless).Take(Warned.In(Mode.Test));
        Assert.That((plan.Activated(), plan.Broadcasts.Any(broadcast => broadcast.Tone)), Is.EqualTo(("", false)));
        Assert.That(plan.Notices(), Does.Contain("TP5023"));
    }

    [Test]
    public void A_drill_sends_no_live_code_whatever_the_bulletin_and_policy_say([Values] Mode mode, [Values] bool isEmpty)
    {
        var last = isEmpty ? At(30) with { Kind = BulletinKind.Empty } : At(30, Set(Warning, "CAZ529"));
        var plan = new Shift("MTR", isDrill: true, Reckless).Take(Warned, last.In(mode));
        Assert.That(plan.Mode, Is.AnyOf(Mode.Drill, Mode.Test));
        Assert.That(
            plan.Broadcasts.SelectMany(broadcast => broadcast.Headers).Select(header => header.Event),
            Has.All.EqualTo(EventCode.Demo));
    }

    [Test]
    public void An_unknown_zone_is_named_and_never_blocks_the_known_ones()
    {
        var plan = new Shift("MTR").Take(At(0, Set(Warning, "CAZ998,CAZ006,XXZ001,AKZ101")));
        Assert.That(plan.Activated(), Is.EqualTo("TSW 006075"));
        Assert.That(plan.Notices(), Does.Contain("CAZ998 and XXZ001").And.Not.Contain("AKZ101"));
    }

    [Test]
    public void Alerted_counties_that_no_transmitter_reaches_are_named() =>
        Assert.That(new Shift("SJU").Take(At(0, Set(Warning, "PRZ007,VIZ002"))).Notices(), Does.Match("TP5002 .*Ponce.*Saint Croix"));

    [Test]
    public void An_advisory_that_the_2007_edition_never_knew_is_broadcast_with_no_code()
    {
        var plan = new Shift("SJU", policy: "sr-sju@2007-09-18").Take(At(0, Set(Advisory, "PRZ001")));
        Assert.That((plan.Activated(), plan.Broadcasts.Count), Is.EqualTo(("", 2)));
        Assert.That(plan.Notices(), Does.Contain("no procedure for an advisory"));
    }

    [Test]
    public void A_policy_with_no_rules_and_no_templates_still_broadcasts_a_warning()
    {
        var plan = new Shift("MTR", policy: "policy bare\n title \"Bare\"\n effective 2020-01-01").Take(Warned);
        Assert.That(plan.Script(), Does.Contain("TSUNAMI WARNING for coastal areas of San Francisco").And.Contain("high ground"));
        Assert.That(plan.Notices(), Does.Contain("TP5018").And.Contain("TP5020"));
    }

    [Test]
    public void A_warnings_activation_never_waits_for_an_unknown_fact()
    {
        var policy =
            Shift.Policy(
                "rule big\n cite \"1\"\n when alert is warning and magnitude >= 7.0\n must broadcast script warning\n must activate TSW "
                + "with tone\n must do \"Call home.\"");
        var plan = new Shift("MTR", policy: policy).Take(Warned with { Quake = null });
        Assert.That(plan.Activated(), Is.EqualTo("TSW 006075"));
        Assert.That(plan.Notices(), Does.Match("TP5019 .*magnitude >= 7.0"));
        Assert.That(
            plan.Questions.Select(question => $"{question.If}: {question.Then}"),
            Is.EqualTo(["magnitude >= 7.0: Must call home."]));
    }

    [TestCase("{{ nonsense }}")]
    [TestCase("{{ if }}")]
    [TestCase("")]
    [TestCase("{{ quake.size }}")]
    [TestCase("{{ for step in 1..1000000000 }}x{{ end }}")]
    [TestCase("{{ alert.arrivals[5].site }}")]
    public void A_failed_template_gives_the_built_in_script_and_keeps_the_activation(string broken)
    {
        var templates = MemoryTree.Shipped("templates");
        templates["sr-sju/es/warning.sbn"] = broken;
        var plan = new Shift("SJU", templates: templates).Take(At(0, Set(Warning, "PRZ001")));
        Assert.That(plan.Activated(), Does.StartWith("TSW 072"));
        Assert.That(plan.Script("es"), Does.Contain("un AVISO DE TSUNAMI").And.Contain("lugar alto"));
        Assert.That(plan.Notices(), Does.Contain("TP5020"));
    }

    [Test]
    public void An_uncertain_bulletin_is_prepared_in_full_and_held_until_confirmed()
    {
        var shift = new Shift("MTR");
        var held = shift.Take(Warned.In(Mode.Uncertain));
        Assert.That((held.IsHeld, held.Activated(), shift.Tracker.Levels.Count), Is.EqualTo((true, "TSW 006075", 0)));

        var confirmed = shift.Planner.Plan(shift.Tracker.Observe(Warned.In(Mode.Uncertain), confirmed: true), shift.Request);
        Assert.That((confirmed.IsHeld, confirmed.Activated(), shift.Tracker.Levels.Count), Is.EqualTo((false, "TSW 006075", 1)));
    }
}
