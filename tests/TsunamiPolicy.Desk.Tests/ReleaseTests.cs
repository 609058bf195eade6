using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class ReleaseTests
{
    // An office that does not tone an update, so that only a carried activation can explain its tones.
    private const string TonesOnlyChanges = "JAX";

    [Test]
    public void A_plan_waits_with_an_alarm_and_is_stamped_when_it_is_released()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        Assert.That(at.Desk.PrepareAudio(), Is.True);
        at.Wait(9);
        Assert.That(at.Outbox(), Is.Empty);
        Assert.That(at.Alarms, Is.EqualTo(["Tsunami warning"]));

        at.Release();

        var heard = SameDecoder.Decode(File.ReadAllBytes(at.Outbox("*WZ2504*.wav").Single())).Single();
        Assert.That($"{heard.Header}", Is.EqualTo("ZCZC-WXR-TSW-006097+0100-0631810-KMTR/NWS-"));
        Assert.That((at.Outbox("*.wav").Length, at.Outbox("*.bmh").Length, at.Outbox("*SPS*.txt").Length), Is.EqualTo((6, 2, 1)));
        Assert.That(at.Alarms, Is.Empty);
        Assert.That(at.EventView.DeskEvent.Releases.Single().OnAir, Is.Empty);
    }

    [Test]
    public void A_replaced_plan_cannot_be_released_and_its_tones_pass_through_every_update()
    {
        using var at = new TestDesk(TonesOnlyChanges);
        at.Issue(Level.Warning);
        var first = at.Order();
        at.Issue(Level.Warning);
        at.Restart();
        at.Issue(Level.Warning);

        Assert.That(at.Refusal(first), Does.Contain("newer bulletin"));
        Assert.That(at.EventView.Plan.Broadcasts.Select(each => ($"{each.Eas}", each.Tone)), Is.Not.Empty.And.All.EqualTo(("TSW", true)));
        at.Release();
        Assert.That(at.Issue(Level.Warning).Plan.Broadcasts.Select(each => each.Headers.Count), Is.Not.Empty.And.All.EqualTo(0));
    }

    [Test]
    public void Only_an_unticked_transmitter_is_still_owed_its_tones()
    {
        using var at = new TestDesk(TonesOnlyChanges);
        at.Issue(Level.Warning);
        var unticked = $"{at.EventView.Waiting[1].Id}";
        at.Release(at.Order(unticked));
        Assert.That(at.Outbox($"*{unticked}*"), Is.Empty);

        at.Issue(Level.Warning);
        var toned = at.Issue(Level.Warning).Plan.Broadcasts.Where(each => each.Tone);

        Assert.That(toned.Select(each => $"{each.Transmitter.Id}"), Is.EqualTo([unticked]));
        at.Release();
    }

    [Test]
    public void Issuing_only_the_statement_does_not_settle_the_activation()
    {
        using var at = new TestDesk(TonesOnlyChanges);
        at.Issue(Level.Warning);
        at.Release(at.Order() with { Transmitters = [], Products = [at.EventView.Edited.Products[0].Key] });

        Assert.That(at.Alarms, Does.Contain("Tsunami warning"));
        Assert.That(at.Issue(Level.Warning).Plan.Broadcasts.Select(each => each.Tone), Is.Not.Empty.And.All.True);
    }

    [Test]
    public void Tests_duplicates_doubts_and_other_quakes_leave_a_pending_warning_in_place()
    {
        using var at = new TestDesk();
        var warning = at.Scenario.Next(Level.Warning, at.Now);
        at.Post(warning);
        var order = at.Order();
        at.Wait(20);
        var cancellation = at.Scenario.Next(null, at.Now);

        at.Post(warning);
        at.Post(Scenario.Test(cancellation));
        at.Post(Scenario.Uncertain(cancellation));
        at.Post(at.Scenario.Information(at.Now));

        Assert.That(at.Desk.Snapshot.Unreadable, Is.Empty);
        at.Release(order);
        Assert.That(at.Outbox("*warning-en.wav"), Has.Length.EqualTo(6));
    }

    [Test]
    public void An_unreleased_cancellation_survives_later_bulletins_until_a_new_alert_replaces_it()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();
        at.Issue(null);
        var order = at.Order();
        at.Wait(20);

        at.Post(at.Scenario.Information(at.Now));
        Assert.That(at.EventView.Title, Is.EqualTo("Tsunami warning cancelled"));
        Assert.That(at.Issue(Level.Advisory).Plan.Broadcasts.Select(each => each.IsCancellation), Has.Exactly(6).False);
        Assert.That(at.Refusal(order), Does.Contain("newer bulletin"));
    }

    [Test]
    public void A_cancellation_of_some_zones_is_carried_into_the_next_plan()
    {
        using var at = new TestDesk();
        static string For(string zones, string text) =>
            System.Text.RegularExpressions.Regex.Replace(text, @"CAZ[-\d>\n]*?(?=\d{6}-)", zones);
        var cancelling = new Scenario("MTR");
        cancelling.Next(Level.Warning, at.Now.AddMinutes(1));
        at.Issue(Level.Warning);
        at.Release();
        at.Wait(5);
        at.Post(For("CAZ530-", cancelling.Next(null, at.Now)));
        at.Wait(5);

        at.Post(For("CAZ006-", at.Scenario.Next(Level.Warning, at.Now)));

        Assert.That(at.EventView.Plan.Alerts.Single(alert => alert.Change == Change.Cancelled).Zones, Is.EqualTo([ZoneId.Parse("CAZ530")]));
    }

    [Test]
    public void An_expired_bulletin_needs_a_second_confirmation()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Wait(60);

        Assert.That(at.Refusal(at.Order()), Does.Contain("expired at 19:01 UTC"));
        at.Release(at.Order() with { HasSecondCheck = true });
        Assert.That(at.Journalled<JournalEvent.Released>().Single().Despite, Does.Contain("expired"));
    }

    [Test]
    public void An_uncertain_bulletin_is_held_until_it_is_confirmed()
    {
        using var at = new TestDesk();
        at.Post(Scenario.Uncertain(at.Scenario.Next(Level.Warning, at.Now)));

        Assert.That(at.Refusal(at.Order() with { HasSecondCheck = true }), Does.Contain("Confirm that it is real"));
        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), null);
        at.Restart();
        at.Release();
        Assert.That(at.Outbox("*.wav"), Has.Length.EqualTo(6));
        Assert.That(at.Desk.Snapshot.EventViews, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_product_without_zones_raises_the_alarm_and_takes_the_zones_that_are_named()
    {
        using var at = new TestDesk();
        at.Post("""
            WEAK51 PAAQ 041800
            TSUAK1

            Public Tsunami Message Number 1
            NWS National Tsunami Warning Center Palmer AK
            1800 UTC Mon Mar 4 2030

            Tsunami Warning in Effect for;

             * CALIFORNIA, The coast from Davenport, California to Gualala River, California

            $$
            """);
        Assert.That(at.Alarms.Single(), Does.Contain("without zones"));

        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), "CAZ505");
        at.Release();

        Assert.That(at.Outbox("*WZ2504-warning-en.wav"), Has.Length.EqualTo(1));
    }

    [Test]
    public void A_statement_that_all_is_well_cannot_go_out_once_an_alert_stands()
    {
        using var at = new TestDesk("JAX");
        at.Post(at.Scenario.Information(at.Now));
        at.Forecaster.Answer(at.EventView.DeskEvent.Id, "felt", "yes");
        var order = at.Order();
        at.Wait(30);

        at.Issue(Level.Warning);

        Assert.That(order.Transmitters, Is.Not.Empty);
        Assert.That(at.Refusal(order), Does.Contain("An alert has come since"));
    }

    [Test]
    public void People_who_release_at_once_release_once()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        var order = at.Order();
        using var start = new Barrier(4);

        var tries = Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                at.Release(order);
            },
            TaskCreationOptions.LongRunning)).ToList();

        Assert.That(() => Task.WaitAll(tries), Throws.TypeOf<AggregateException>());
        Assert.That(
            tries.Select(each => each.Exception?.InnerException!.Message).OfType<string>(), Has.Exactly(3).StartsWith("Already released"));
        Assert.That(at.Outbox("*.wav"), Has.Length.EqualTo(6));
    }

    [Test]
    public void An_edit_goes_out_as_text_and_cannot_forge_structure()
    {
        using var at = new TestDesk();
        const string Typed =
            "Leave the pier.\r\n$$\r\nCAZ006-041900-\n/O.CAN.PAAQ.TS.W.0001.000000T0000Z-000000T0000Z/\n\u001Bb\nWWUS86 KMTR 041800";
        var parts = at.Issue(Level.Warning).Edited.Parts.Where(part => part.Key is not null);
        at.Wait(7);

        at.Release(at.Order() with { Edits = parts.ToDictionary(part => part.Key!, _ => (string?)Typed) });

        var (radio, product) = (File.ReadAllText(at.Outbox("*warning-en.bmh")[0]), File.ReadAllLines(at.Outbox("*SPS*.txt").Single()));
        Assert.That(radio, Does.Contain("Leave the pier.").And.Not.Contain("$$"));
        Assert.That(radio.Count(mark => mark == '\u001B'), Is.EqualTo(2));
        Assert.That(product, Has.One.EqualTo("Leave the pier.").And.One.EqualTo("$$").And.None.StartsWith("/O."));
        Assert.That(product, Has.One.Match(@"^CAZ\d{3}[->]").And.One.StartsWith("WWUS86 KMTR").And.One.EqualTo("WWUS86 KMTR 041808"));
    }

    [Test]
    public void With_no_speech_the_tones_still_go_out()
    {
        using var at = new TestDesk { IsMute = true };
        at.Issue(Level.Warning);
        at.Desk.PrepareAudio();

        Assert.That(at.EventView.Plan.Notices.Select(notice => notice.Message), Has.One.StartsWith("Read the script live"));
        at.Release();
        Assert.That(at.Outbox("*lead-in.wav"), Has.Length.EqualTo(6));
    }

    [Test]
    public void A_recording_confirms_only_the_transmitter_whose_header_it_holds()
    {
        using var at = new TestDesk();
        var eventId = at.Issue(Level.Warning).DeskEvent.Id;
        at.Release();
        var (wav, transmitters) = (File.ReadAllBytes(at.Outbox("*KDX54*.wav").Single()), at.Scenario.Office.Transmitters);

        Assert.Throws<ActionRefusedException>(() => at.Forecaster.ConfirmByRecording(eventId, transmitters[1].Id, wav));
        Assert.Throws<ActionRefusedException>(() => at.Forecaster.ConfirmByRecording(eventId, transmitters[0].Id, [1, 2, 3]));
        at.Forecaster.ConfirmByRecording(eventId, transmitters[0].Id, wav);

        Assert.That(at.EventView.DeskEvent.Releases.Single().OnAir.Keys, Is.EqualTo([transmitters[0].Id]));
    }

    [Test]
    public void A_release_that_cannot_reach_the_outbox_says_so_and_is_delivered_after_a_restart()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        Directory.Delete(at.Folder.PathOf("outbox"));
        var obstacle = at.Folder.Write("outbox", "in the way");

        at.Release();
        Assert.That(at.Desk.Snapshot.Faults.Single().Text, Does.Contain("NOT reached the outbox"));
        at.Folder.Write("staging/999/never-journalled.wav", "half");
        at.Restart(() => File.Delete(obstacle));

        Assert.That(at.Outbox().Select(Path.GetFileName), Is.EquivalentTo(at.Journalled<JournalEvent.Released>().Single().Files));
        Assert.That(Directory.GetFileSystemEntries(at.Folder.PathOf("staging")), Is.Empty);
    }
}
