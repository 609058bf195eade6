using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Tests.ApiAlert;

namespace TsunamiPolicy.Runtime.Tests.Events;

/// <summary>CAP messages that come one at a time, and refer to one another.</summary>
internal sealed class CapEventTests
{
    private const string Cancelled = "O.CAN.PAAQ.TS.W.0009";

    [Test]
    public void Marine_zones_alone_give_a_notice_and_the_land_is_activated_when_it_comes()
    {
        var shift = new Shift("MTR");
        var first = shift.Take(Read(Sea));
        var second = shift.Take(Read(Land));

        using var all = Assert.EnterMultipleScope();
        Assert.That((first.NewsWithoutZones, first.NeedsZones), Is.EqualTo(("Tsunami warning with only marine zones", true)));
        Assert.That(first.Notices(), Does.Contain("TP5041"));
        Assert.That(second.Activated(), Is.EqualTo(new Shift("MTR").Take(Read(Land)).Activated()).And.Contain("006075"));
        Assert.That(second.Notices(), Does.Contain("TP5043").And.Not.Contain("TP5041").And.Not.Contain("TP5008"));
        Assert.That(shift.Take(Read(Sea)).IsStale, Is.True);
    }

    [Test]
    public void Land_zones_that_no_part_has_listed_are_named_until_they_come()
    {
        var shift = new Shift("MTR");
        Assert.That(shift.Take(Read(Land)).Notices(), Does.Contain("TP5048").And.Contain("CAZ506, CAZ508 and CAZ509"));
        Assert.That(shift.Take(Read(new ApiAlert("urn:oid:1.3", "CAZ506 CAZ508 CAZ509"))).Notices(), Does.Not.Contain("TP5048"));
    }

    [Test]
    public void A_further_part_activates_no_zone_again()
    {
        var plan = new Shift("MTR").Take(Read(Land), Read(new ApiAlert("urn:oid:1.3", "ORZ021")));
        Assert.That((plan.IsStale, plan.Activated()), Is.EqualTo((true, "")));
    }

    [TestCase("MTR", "TP5042")]
    [TestCase("SEW", "TP5044")]
    [TestCase("BOX", "TP5015")]
    public void A_part_for_other_zones_does_not_show_that_the_office_is_left_out(string office, string code)
    {
        var notices = new Shift(office).Take(Read(Land with { Zones = "ORZ021" })).Notices.Select(notice => $"{notice.Code}");
        Assert.That(notices.Intersect(["TP5042", "TP5044", "TP5015"]), Is.EqualTo([code]));
    }

    [Test]
    public void A_downgrade_whose_cancellation_comes_first_never_says_that_the_danger_is_over()
    {
        var words = "...THE TSUNAMI WARNING IS CANCELLED... ...A TSUNAMI ADVISORY IS NOW IN EFFECT...";
        var later = Land with { Minute = 30, Description = words };
        var shift = new Shift("MTR");
        var half = shift.Take(Read(Land), Read(later with { Id = "a", Type = "Cancel", Code = Cancelled }));
        var whole = shift.Take(Read(later with { Id = "b", Code = "O.NEW.PAAQ.TS.Y.0009" }));
        Assert.That((half.Alerts(), whole.Alerts()), Is.EqualTo(("warning continued CAZ006 CAZ505", "advisory downgraded CAZ006 CAZ505")));
    }

    [Test]
    public void A_cancellation_by_reference_ends_the_alert_only_once_it_is_confirmed()
    {
        var shift = new Shift("MTR");
        shift.Take(Read(Land));
        var held = shift.Tracker.Observe(Reference("Cancel", Land.Id));
        var plan = shift.Planner.Plan(held, new PlanRequest());
        Assert.That((plan.IsHeld, plan.Alerts(), shift.Tracker.Levels.Count), Is.EqualTo((true, "warning cancelled CAZ006 CAZ505", 2)));

        shift.Tracker.Observe(held.Bulletin, confirmed: true);
        Assert.That(shift.Tracker.Levels, Is.Empty);
    }

    [Test]
    public void A_cancellation_of_a_replaced_message_ends_nothing()
    {
        var shift = new Shift("MTR");
        shift.Take(Read(Land), Read(Land with { Id = "next", Minute = 20, Type = "Update", Code = "O.CON.PAAQ.TS.W.0009" }));
        shift.Tracker.Observe(Reference("Cancel", Land.Id), confirmed: true);
        Assert.That(shift.Tracker.Levels, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_cancellation_of_one_part_ends_only_that_parts_zones()
    {
        var shift = new Shift("MTR");
        shift.Tracker.Observe(Read(Land));
        shift.Tracker.Observe(Read(Sea));
        shift.Tracker.Observe(Reference("Cancel", Sea.Id), confirmed: true);
        Assert.That(shift.Tracker.Levels.Keys.Select(zone => $"{zone}"), Is.EquivalentTo(["CAZ006", "CAZ505"]));
    }

    [Test]
    public void A_centers_own_message_can_be_cancelled_by_reference()
    {
        var envelope = new CapEnvelope(new CapIdentifier("OWN"), CapMessageType.Alert, []);
        var own = Sample.At(0, Sample.Set(Level.Warning, "CAZ006")) with { Format = BulletinFormat.Cap, Cap = envelope };
        Assert.That(Sample.Observe(own, Reference("Cancel", "own")).Alerts.Single().Change, Is.EqualTo(Change.Cancelled));
    }

    [Test]
    public void A_cancellation_is_live_although_the_messages_that_it_refers_to_were_never_seen()
    {
        var cancellation = Land with { Id = "end", Minute = 30, Type = "Cancel", Code = Cancelled, References = ["unseen"] };
        Assert.That(Sample.Observe(Read(Land), Read(cancellation)).Mode, Is.EqualTo(Mode.Live));
    }

    [TestCase("Cancel", "unseen")]
    [TestCase("Error", "urn:oid:1.1")]
    public void A_withdrawal_that_cannot_be_followed_is_put_to_the_forecaster(string type, string reference)
    {
        var shift = new Shift("MTR");
        var plan = shift.Take(Read(Land), Reference(type, reference));
        Assert.That((plan.IsHeld, plan.NewsWithoutZones), Is.EqualTo((true, "Withdrawal of a tsunami message")));
        Assert.That(shift.Tracker.Levels, Has.Count.EqualTo(2));
        Assert.That(plan.Notices(), Does.Contain("TP5047").And.Contain(reference.ToUpperInvariant()));
    }

    [TestCase("0009", Mode.Live)]
    [TestCase("0010", Mode.Uncertain)]
    public void A_cancellation_must_refer_to_the_event_that_it_cancels(string number, Mode mode)
    {
        var code = $"O.CAN.PAAQ.TS.W.{number}";
        var cancellation = Land with { Id = "end", Minute = 30, Type = "Cancel", Code = code, References = [Land.Id] };
        Assert.That(Sample.Observe(Read(Land), Read(cancellation)).Mode, Is.EqualTo(mode));
    }

    private static Bulletin Read(object message) =>
        BulletinReader.Read("alert", Encoding.UTF8.GetBytes($"{message}"), Sample.Start).Single().Bulletin!;

    private static Bulletin Reference(string type, string identifier) => Read(
        "<alert><identifier>PAAQ-9-a</identifier><sent>2030-03-04T18:40:00-00:00</sent><status>Actual</status>"
        + $"<msgType>{type}</msgType><references>a@center.example,{identifier},2030-03-04T18:00:00-00:00</references></alert>");
}
