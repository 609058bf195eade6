using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Planning.RadioMessageKind;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Radio;

/// <summary>Which earlier messages a new one ends, and which reference it takes.</summary>
internal sealed class ReplacementTests
{
    private const string ThisPlan = "this";
    private const RadioMessageKind InformationMessage = RadioMessageKind.Information;

    private static readonly LanguageCode Spanish = LanguageCode.TryParse("es")!;
    private static readonly RadioMessageKind[] Kinds = [Alert, Cancellation, InformationMessage, Statement, Retraction];

    private static readonly string WithoutWarningUpdates = Shift.Policy("""
        rule first
          cite "1"
          when alert-begins
          must broadcast script warning
        rule silence
          cite "1"
          when alert is warning and change is continued
          must not broadcast
          must do "Listen to the first message."
        """);

    private Plan begun = null!;
    private Plan continued = null!;

    [SetUp]
    public void Begin()
    {
        var shift = new Shift("MTR");
        begun = shift.Take(At(0, Set(Warning, "CAZ006")));
        continued = shift.Take(At(10, Set(Warning, "CAZ006")));
    }

    [TestCase(Alert, true, "Alert Cancellation Information Statement Retraction")]
    [TestCase(Cancellation, true, "Alert Cancellation Information Statement Retraction")]
    [TestCase(Alert, false, "Alert Information Retraction")]
    [TestCase(InformationMessage, true, "Information")]
    [TestCase(Statement, true, "Statement")]
    [TestCase(Retraction, true, "Retraction")]
    public void Of_earlier_plans_a_message_ends(RadioMessageKind kind, bool isChange, string ended) =>
        Assert.That(KindsEnded(isChange ? begun : continued, kind, "earlier", RadioPurpose.Release), Is.EqualTo(ended));

    [TestCase(Alert, RadioPurpose.Release, "")]
    [TestCase(Alert, RadioPurpose.Resend, "")]
    [TestCase(Alert, RadioPurpose.Correction, "Alert")]
    [TestCase(Cancellation, RadioPurpose.Correction, "Cancellation")]
    [TestCase(InformationMessage, RadioPurpose.Release, "")]
    [TestCase(InformationMessage, RadioPurpose.Correction, "Information")]
    [TestCase(Retraction, RadioPurpose.Retraction, "Alert Cancellation Information Statement Retraction")]
    public void Of_its_own_plan_a_message_ends(RadioMessageKind kind, RadioPurpose purpose, string ended) =>
        Assert.That(KindsEnded(begun, kind, ThisPlan, purpose), Is.EqualTo(ended));

    [Test]
    public void A_correction_leaves_the_other_levels_and_languages_playing()
    {
        var own = Aired(900) with { PlanKey = ThisPlan };
        AiredMessage[] earlier = [own, own with { Reference = 901, Level = Advisory }, own with { Reference = 902, Language = Spanish }];
        Assert.That(Numbered(begun, earlier, Alert, RadioPurpose.Correction).Replaces, Is.EqualTo([900]));
    }

    [Test]
    public void A_change_in_one_zone_ends_an_old_cancellation_although_the_rest_continues()
    {
        var plan = new Shift("MTR").Take(At(0, Set(Advisory, "CAZ006")), At(10, Set(Advisory, "CAZ006"), Set(Warning, "CAZ530")));
        Assert.That(Numbered(plan, [Aired(900) with { Kind = Cancellation }]).Replaces, Is.EqualTo([900]));
    }

    [Test]
    public void A_warning_whose_update_is_forbidden_plays_on_beside_a_new_advisory()
    {
        var plan = WithUpdateForbidden(Set(Warning, "CAZ006"), Set(Advisory, "CAZ530"));
        Assert.That(Numbered(plan, [Aired(900), Aired(901) with { Level = Advisory }]).Replaces, Is.EqualTo([901]));
    }

    [Test]
    public void A_warning_whose_update_is_forbidden_gives_way_to_a_wider_one()
    {
        var plan = WithUpdateForbidden(Set(Warning, "CAZ006,CAZ530"), Set(Advisory, "CAZ505"));
        Assert.That(Numbered(plan, [Aired(900)]).Replaces, Is.EqualTo([900]));
    }

    [Test]
    public void A_cancelled_warning_is_ended_even_where_nothing_may_be_broadcast()
    {
        var silent = Shift.Policy("rule silence\n cite \"1\"\n when alert-ends\n must not broadcast\n");
        var plan = new Shift("MTR", policy: silent).Take(At(0, Set(Warning, "CAZ006")), At(10, Cancel(Warning, "CAZ006")));
        Assert.That(Replacement(plan, [Aired(900)]).LeftPlaying().Select(old => old.Reference), Is.EqualTo([900]));
    }

    [Test]
    public void Only_a_live_alert_that_no_file_can_end_is_said_to_be_left_playing()
    {
        var stranded = Aired(900) with { Language = Spanish };
        AiredMessage[] earlier =
        [
            stranded,
            Aired(901),
            stranded with { Reference = 902, IsReplaced = true },
            stranded with { Reference = 903, Kind = Statement },
            stranded with { Reference = 904, PlanKey = ThisPlan },
            stranded with { Reference = 980, IsDrill = true },
        ];

        Assert.That(Replacement(begun, earlier).LeftPlaying(), Is.EqualTo([stranded]));
        Assert.That(Replacement(new Shift("MTR").Take(Sample.Information(0)), earlier).LeftPlaying(), Is.Empty);
    }

    [Test]
    public void Past_the_limit_of_twenty_what_is_playing_comes_first_and_then_what_is_live_and_newest()
    {
        var drills = Enumerable.Range(980, 5).Select(reference => Aired(reference) with { IsDrill = true, IsReplaced = true });
        var replaced = Enumerable.Range(901, 25).Select(reference => Aired(reference) with { IsReplaced = true });
        var message = Numbered(begun, [Aired(900), .. replaced, .. drills]);
        Assert.That(message.Replaces, Is.EqualTo([900, .. Enumerable.Range(907, 19)]));
    }

    [TestCase(Alert, false, 901)]
    [TestCase(Statement, false, 960)]
    [TestCase(Alert, true, 980)]
    [TestCase(Statement, true, 980)]
    public void A_message_takes_the_first_free_reference_of_its_own_range(RadioMessageKind kind, bool isDrill, int reference)
    {
        var plan = isDrill ? begun with { Mode = Mode.Drill } : begun;
        Assert.That(Numbered(plan, [Aired(900)], kind).Reference, Is.EqualTo(reference));
    }

    [Test]
    public void With_none_free_the_oldest_replaced_messages_give_up_their_references_and_are_not_named()
    {
        var earlier = Enumerable.Range(900, 60).Select(reference => Aired(reference) with { IsReplaced = reference >= 957 });
        var messages = Replacement(begun, [.. earlier]).Number([Message(Alert), Message(Cancellation)]);
        Assert.That(messages.Select(message => message.Reference), Is.EqualTo([957, 958]));

        var allReplaced = earlier.Select(old => old with { IsReplaced = true, Kind = old.Reference == 900 ? Alert : Statement });
        var reusing = Numbered(continued, [.. allReplaced]);
        Assert.That((reusing.Reference, reusing.Replaces.Count), Is.EqualTo((900, 0)));
    }

    [TestCase(14, 1)]
    [TestCase(15, 0)]
    public void A_message_is_remembered_for_a_quarter_of_an_hour_after_it_expires(int minutes, int count) =>
        Assert.That(Numbered(begun, [Aired(900) with { Expires = begun.At.AddMinutes(-minutes) }]).Replaces, Has.Count.EqualTo(count));

    [Test]
    public void The_history_marks_what_was_replaced_and_forgets_a_reference_that_is_used_again()
    {
        var history = new RadioHistory([Aired(900), Aired(901), Aired(902) with { IsReplaced = true }, Aired(903)]);
        var after = history.After(Aired(901), replaces: [900]).Messages.Select(message => (message.Reference, message.IsReplaced));
        Assert.That(after, Is.EqualTo([(900, true), (902, true), (903, false), (901, false)]));
    }

    [Test]
    public void Only_the_retracted_plans_files_stop_counting_as_sent()
    {
        var history = new RadioHistory([Aired(900), Aired(901) with { PlanKey = ThisPlan }]).Withdrawing(ThisPlan);
        Assert.That(history.Messages.Select(message => message.PlanKey), Is.EqualTo(["earlier", "this retracted"]));
    }

    private static Plan WithUpdateForbidden(params Segment[] next) =>
        new Shift("MTR", policy: WithoutWarningUpdates).Take(At(0, Set(Warning, "CAZ006")), At(10, next));

    private static string KindsEnded(Plan plan, RadioMessageKind kind, string planKey, RadioPurpose purpose)
    {
        var earlier = Kinds.Select((each, index) => Aired(index) with { Kind = each, PlanKey = planKey });
        return string.Join(' ', Numbered(plan, [.. earlier], kind, purpose).Replaces.Select(index => Kinds[index]));
    }

    private static RadioMessage Numbered(
        Plan plan, AiredMessage[] earlier, RadioMessageKind kind = Alert, RadioPurpose purpose = RadioPurpose.Release) =>
        Replacement(plan, earlier, purpose).Number([Message(kind)]).Single();

    private static RadioReplacement Replacement(Plan plan, AiredMessage[] earlier, RadioPurpose purpose = RadioPurpose.Release) =>
        new(plan, new RadioRelease(new RadioHistory(earlier), ThisPlan, plan.Broadcasts) { Purpose = purpose });

    private static AiredMessage Aired(int reference) =>
        new(reference, "earlier", IsDrill: false, Alert, Warning, LanguageCode.English, IsCoded: true, [], Start.AddHours(1));

    private static RadioMessage Message(RadioMessageKind kind) => new()
    {
        Label = "",
        Kind = kind,
        Level = Warning,
        Language = LanguageCode.English,
        Id = AwipsId.TryParse("TSWWCA")!,
        Areas = [],
        Transmitters = [],
        Expires = Start.AddHours(1),
        Text = "",
    };
}
