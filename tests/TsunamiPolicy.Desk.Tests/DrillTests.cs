using System.Text;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class DrillTests
{
    [Test]
    public void A_test_bulletin_gives_a_reply_and_no_audio()
    {
        using var at = new TestDesk("JAX");
        at.Post(Scenario.Test(at.Scenario.Next(Level.Warning, at.Now)));

        at.Release();

        Assert.That(at.Outbox().Single(), Does.EndWith("-TMA-en.txt"));
    }

    [Test]
    public void A_drill_plays_on_the_clock_into_its_own_outbox_and_is_recorded()
    {
        using var at = new TestDesk();
        Assert.That(at.Desk.Snapshot.DrillDue, Is.Null);
        at.Desk.Drills.Start([DrillStep.Warning, DrillStep.Cancellation], 10, "AB");
        var edits = at.EventView.Edited.Parts.Where(part => part.Key is not null).ToDictionary(part => part.Key!, _ => (string?)"Run.");

        at.Release(at.Order() with { Edits = edits });
        at.Restart(() => at.Wait(9));
        at.Desk.KeepTime();
        Assert.That(at.EventView.Title, Is.EqualTo("Drill: Tsunami warning"));
        at.Wait(1);
        at.Desk.KeepTime();
        Assert.That(at.EventView.Title, Is.EqualTo("Drill: Tsunami warning cancelled"));
        at.Desk.Drills.End(new DateOnly(2030, 3, 4), "AB");

        Assert.That(at.Outbox(), Is.Empty);
        Assert.That($"{SameDecoder.Decode(File.ReadAllBytes(at.Outbox("*.wav", "drill-outbox")[0])).Single().Header}",
            Does.StartWith("ZCZC-WXR-DMO-999000+"));
        Assert.That(
            at.Outbox("*.txt", "drill-outbox").Select(File.ReadAllText), Has.Exactly(7).Match(@"(?is)\btest\b.*\nRun\.\n.*\btest\b"));
        Assert.That(at.Desk.Snapshot.DrillDue, Is.EqualTo(new DateOnly(2031, 3, 4)));
    }

    [Test]
    public void A_drill_gives_way_at_once_and_leaves_no_trace_in_the_real_event()
    {
        using var at = new TestDesk();
        at.Desk.Drills.Start([DrillStep.Warning, DrillStep.Warning, DrillStep.Cancellation], 10, "AB");
        at.Release();
        at.Desk.Drills.PlayNext(1);
        var order = at.Order();

        var real = at.Issue(Level.Warning);
        at.Wait(30);
        at.Desk.KeepTime();

        Assert.That(at.Refusal(order), Does.Contain("no longer on the desk"));
        Assert.That(at.Desk.Snapshot.EventViews.Select(eventView => eventView.Title), Is.EqualTo(["Tsunami warning"]));
        Assert.That($"{real.Plan.Broadcasts[0].Headers[0].Event}", Is.EqualTo("TSW"));
        Assert.That(at.Journalled<JournalEvent.DrillEnded>().Single().Outcome, Is.EqualTo(DrillOutcome.GaveWay));
        Assert.Throws<ActionRefusedException>(() => at.Desk.Drills.Start([DrillStep.Watch], 10, "AB"));
    }

    [Test]
    public void Real_bulletins_that_are_played_as_a_drill_carry_no_live_code()
    {
        using var at = new TestDesk();
        var old = at.Now.AddYears(-3);
        byte[] File(Level? level, int minutes) => Encoding.UTF8.GetBytes(at.Scenario.Next(level, old.AddMinutes(minutes)));

        at.Desk.Drills.Start([("1.txt", File(Level.Warning, 0)), ("2.txt", File(null, 25))], "AB");
        at.Release();

        Assert.That(at.Journalled<JournalEvent.Released>().Single().Broadcasts.Select(sent => $"{sent.Headers[0].Event}"), Has.Exactly(6)
            .EqualTo("DMO"));
        Assert.That(at.Desk.Snapshot.Drill!.NextAt, Is.EqualTo(at.Now.AddMinutes(25)));
    }
}
