using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class AmendmentTests
{
    [TestCase("SJU")]
    [TestCase("AKQ")]
    public void A_correction_replaces_the_words_everywhere_without_a_tone_and_a_resend_tones_again(string office)
    {
        using var at = new TestDesk(office);
        var radio = RadioOf(at);
        var script = at.Issue(Level.Warning).Edited.Scripts[^1];
        var language = $"{at.EventView.Edited.FirstBroadcastOf(script).Language}" == "es" ? "SPA" : "ENG";
        at.Release(at.Order() with { Products = [] });
        var playing = radio.Listen(at.Now).ConvertAll(station => station.Playing.Select(each => each.Language).Distinct().Count());
        Assert.That(() => Correct(at, "none"), Throws.TypeOf<ActionRefusedException>().With.Message.StartWith("No script has changed"));

        at.Type(script.Key, "Warning. Aviso. Better words.");
        var missed = at.EventView.OnAir.Transmitters[0];
        Assert.That(NextStepChooser.Choose(at.EventView, at.Now), Is.TypeOf<NextStep.SendCorrection>());
        Assert.That(() => Correct(at, " "), Throws.TypeOf<ActionRefusedException>().With.Message.StartWith("Give a reason"));
        Assert.That(() => Resend(at, missed), Throws.TypeOf<ActionRefusedException>().With.Message.Contain("Send the correction"));
        at.Restart();
        Correct(at, "A wrong road");

        var stations = radio.Listen(at.Now);
        var texts = stations.SelectMany(station => station.Playing).Where(each => each.Language == language).Select(each => each.Text);
        Assert.That(stations.Select(station => station.Tones + station.Activated.Count), Has.All.Zero);
        Assert.That(stations.Select(station => station.Playing.Count), Is.EqualTo(playing));
        Assert.That(texts, Is.Not.Empty.And.All.Contain("Better words."));
        Assert.That(at.Outbox("*correction*.wav").SelectMany(path => SameDecoder.Decode(File.ReadAllBytes(path))), Is.Empty);
        Assert.That(NextStepChooser.Choose(at.EventView, at.Now), Is.TypeOf<NextStep.ListenOnAir>());

        Resend(at, missed);
        stations = radio.Listen(at.Now);
        Assert.That(stations.Where(station => station.CallSign == $"{missed}").Select(station => station.Tones), Has.All.Positive);
        Assert.That(stations.Zip(playing, (station, before) => station.Playing.Count - before), Has.None.Negative);
        Assert.That(at.Outbox("*resend*.wav"), Is.Not.Empty.And.All.Contain($"{missed}"));
    }

    [Test]
    public void Retracting_an_alert_that_stands_needs_a_second_confirmation_says_so_and_leaves_the_tones_owed()
    {
        using var at = new TestDesk("SJU");
        var radio = RadioOf(at);
        var eventId = at.Issue(Level.Warning).DeskEvent.Id;
        var call = at.EventView.Calls[0].Task;
        at.Release();
        at.Silence();
        at.Forecaster.Call(eventId, call.Key, wasReached: true);
        at.Forecaster.Call(eventId, at.EventView.Calls[1].Task.Key, wasReached: false);
        at.Forecaster.LogCall(eventId, isIncoming: true, "Harbor master", "Asked for the times");
        radio.Listen(at.Now);
        var order = OrderToRetract(at, at.EventView.Arrival.Id);

        Assert.That(() => at.Desk.Retractions.Retract(order, "AB"), Throws.Exception.Message.StartWith("An alert still stands"));
        at.Desk.Retractions.Retract(order with { IsConfirmedTwice = true }, "AB");
        at.Restart();

        var heard = radio.Listen(at.Now).SelectMany(station => station.Playing).ToList();
        Assert.That(heard.Select(each => each.Name), Is.Not.Empty.And.All.Contain("retraction"));
        Assert.That(heard.Select(each => each.Text.Trim()), Has.All.Match("^(A TSUNAMI WARNING is in effect|Está en efecto un AVISO)"));
        Assert.That(heard.Select(each => each.Text), Has.None.Match("No tsunami|No hay aviso"));
        Assert.That(ToTellAgain(at), Is.EquivalentTo([call.Text, "Harbor master"]));
        Assert.That(at.Desk.Snapshot.Outstanding(at.Now).Single().Text, Is.EqualTo("Not released: Tsunami warning"));

        at.Issue(Level.Warning);
        at.Release(at.Order() with { Products = [] });
        var stations = radio.Listen(at.Now);
        Assert.That(stations.Select(station => station.Tones), Has.All.Positive);
        Assert.That(stations.SelectMany(station => station.Playing).Select(each => each.Name), Has.None.Contain("retraction"));
        Assert.That(ToTellAgain(at), Has.Count.EqualTo(2));
    }

    [Test]
    public void Once_the_center_has_cancelled_a_retraction_says_that_no_alert_is_in_effect_and_stops_the_messages()
    {
        using var at = new TestDesk("JAX");
        var radio = RadioOf(at);
        at.Folder.Write("contacts.yaml", "format: 1\ncontacts:\n  sr-roc: {webhook: 'http://127.0.0.1:9/'}");
        at.Desk.LookAtSettings();
        var wrong = at.Issue(Level.Warning).Arrival.Id;
        at.Release(at.Order() with { Messages = [at.Desk.Snapshot.CallsToMessage(at.EventView).Single().Task.Key] });
        var stale = OrderToRetract(at, wrong) with { IsConfirmedTwice = true };
        var eventId = at.Issue(null).DeskEvent.Id;

        Assert.That(() => at.Desk.Retractions.Retract(stale, "AB"), Throws.Exception.Message.StartWith("The event changed"));
        at.Desk.Retractions.Retract(OrderToRetract(at, wrong), "AB");
        at.Forecaster.SendMessage(eventId, at.EventView.Calls.Single(open => open.Task.Retraction is not null).Task.Key);
        at.Desk.KeepTime();

        Assert.That(
            radio.Listen(at.Now).SelectMany(station => station.Playing).Select(each => each.Text),
            Is.Not.Empty.And.All.Contain("WARNING that we sent at 1:01 PM").And.All.Contain("No tsunami warning, advisory or watch"));
        Assert.That(at.Journalled<JournalEvent.MessageQueued>()[^1].Text, Does.StartWith("This is a correction"));
        Assert.That(() => at.Journalled<JournalEvent.MessageTried>().Select(tried => tried.Failure),
            Has.Some.Contain("out of date").After(30_000, 20));
        Assert.That(at.Desk.Retractions.Preview(eventId, wrong), Is.Null);
    }

    [Test]
    public void A_retracted_cancellation_is_no_all_clear_and_is_not_required_again()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();
        var cancellation = at.Issue(null).Arrival.Id;
        at.Release();
        at.Desk.Retractions.Retract(OrderToRetract(at, cancellation), "AB");

        var script = at.Journalled<JournalEvent.Retracted>().Single().Scripts.Single().Text;
        Assert.That(script, Does.Contain("do not go back to the coast yet").And.Not.Contain("No tsunami"));
        Assert.That(NextStepChooser.Choose(at.EventView, at.Now), Is.TypeOf<NextStep.RestoreAlert>());
        Assert.That(at.Desk.Snapshot.Outstanding(at.Now).Single().IsReleased);
    }

    [Test]
    public void A_drills_retraction_is_marked_as_a_test_and_goes_to_the_drills_outbox()
    {
        using var at = new TestDesk();
        at.Desk.Drills.Start([DrillStep.Warning], 10, "AB");
        at.Release();
        at.Desk.Retractions.Retract(OrderToRetract(at, at.EventView.Arrival.Id) with { IsConfirmedTwice = true }, "AB");

        Assert.That(at.Outbox(), Is.Empty);
        Assert.That(File.ReadAllText(at.Outbox("*retraction-en.bmh", "drill-outbox").Single()), Does.Match("(?s)DMO.*\nThis is a test"));
    }

    private static OutboxRadio RadioOf(TestDesk at) => new(at.Scenario.Office, at.Folder.PathOf("outbox"));

    private static void Correct(TestDesk at, string reason) =>
        at.Desk.Releases.Correct(new DraftOrder(PlanRevision.Of(at.EventView)), reason, "AB");

    private static void Resend(TestDesk at, CallSign transmitter) =>
        at.Desk.Releases.Resend(new DraftOrder(PlanRevision.Of(at.EventView)), transmitter, "It was down", "AB");

    private static RetractionOrder OrderToRetract(TestDesk at, ArrivalId arrival)
    {
        var eventId = at.EventView.DeskEvent.Id;
        return new RetractionOrder(eventId, arrival, at.Desk.Retractions.Preview(eventId, arrival)!.Digest, "Sent in error", false);
    }

    private static List<string> ToTellAgain(TestDesk at) =>
        [.. at.EventView.Calls.Where(open => open.Task.Retraction is not null).Select(open => open.Task.Text)];
}
