using TsunamiPolicy.Catalog;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Desk.Tests.Procedures.DeskUnder;

namespace TsunamiPolicy.Desk.Tests.Procedures;

internal sealed class OwnWarningTests
{
    private const string Chosen = "options: {agreed: yes}";

    private static readonly string Allowing = "option agreed: no | yes, default no\n  agreement \"the state's memorandum\"\n"
        + Rule("strong", "shaking is intense", "may warn under agreed")
        + Rule("tone", "alert-begins", "must activate TSW with tone");

    [Test]
    public void It_goes_out_only_after_a_second_confirmation_and_the_centers_warning_tones_nobody_again()
    {
        using var at = Rules(Allowing, Chosen);
        var radio = at.Radio();
        Begin(at, Shaking.Intense);
        Assert.That(at.Refusal(at.Order()), Does.Contain("Confirm it first"));

        at.Restart();
        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), zones: null);
        at.Release();
        var stations = radio.Listen(at.Now);
        Assert.That(stations.Select(station => station.Tones), Has.All.Positive);
        Assert.That(stations.SelectMany(station => station.Playing).Select(each => each.Text), Has.All.Contain("intense shaking"));

        at.Issue(Level.Warning);
        at.Release();
        Assert.That(radio.Listen(at.Now).Select(station => station.Tones), Has.All.Zero);
        Assert.That(at.EventView.Plan.Has(NoticeCode.JoinedToEntry));
    }

    [Test]
    public void A_statement_from_the_center_alarms_and_leaves_it_standing_with_no_word_of_safety()
    {
        using var at = Rules(Allowing + Rule("statement", "statement-arrives", "must broadcast script information"), Chosen);
        Begin(at, Shaking.Intense);
        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), zones: null);
        at.Release();
        at.Silence();

        at.Wait(4);
        at.Post(at.Scenario.Information(at.Now));

        Assert.That(at.Alarms, Is.Not.Empty);
        Assert.That(at.EventView.Plan.Has(NoticeCode.OwnWarningStands));
        var scripts = at.EventView.Plan.Broadcasts.Select(each => each.Script.Text);
        Assert.That(scripts, Has.All.StartWith("A TSUNAMI WARNING").And.None.Contain("no tsunami"));
    }

    [TestCase(Shaking.Light, Chosen)]
    [TestCase(Shaking.Intense, "")]
    public void It_is_refused_without_the_shaking_or_the_offices_choice(Shaking shaking, string profile)
    {
        using var at = Rules(Allowing, profile);

        Assert.That(() => Begin(at, shaking), Throws.TypeOf<InputException>().With.Message.Contain("only when"));
        Assert.That(at.Journalled<JournalEvent.Telephoned>(), Is.Empty);
    }

    [Test]
    public void No_shipped_policy_allows_it()
    {
        var policies = Library.OfShippedFiles().Policies;

        var duties = policies.Versions.SelectMany(version => policies.Compile(version).Require().Rules).SelectMany(rule => rule.Duties);

        Assert.That(duties.Select(duty => duty.Directive), Is.Not.Empty.And.None.TypeOf<Directive.Warn>());
    }

    private static void Begin(TestDesk at, Shaking shaking)
    {
        at.Forecaster.ReportFelt(new JournalEvent.Felt(shaking, 30, null, null, null, null, IsDrill: false));
        at.Desk.Telephone.WarnOnFelt(PlanRevision.Of(at.EventView), "AB");
    }
}
