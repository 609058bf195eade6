using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class InsistentAlarmTests
{
    private const string Contacts = """
        format: 1
        contacts:
          on-call: {webhook: "http://127.0.0.1:9/"}
        alarm: {repeat-minutes: 3, tell-after-minutes: 10, tell: [on-call]}
        """;

    [Test]
    public void The_alarm_comes_back_until_the_broadcast_is_released_and_heard()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        for (var round = 0; round < 2; round++)
        {
            at.Silence();
            at.Wait(1.9);
            Assert.That(at.Alarms, Is.Empty);
            at.Restart(() => at.Wait(0.1));
            Assert.That(at.Alarms, Is.EqualTo(["Not released: Tsunami warning"]));
        }

        Assert.That(at.Outbox(), Is.Empty);
        at.Release();
        Assert.That(at.Alarms, Is.Empty);
        at.Wait(2);
        Assert.That(at.Alarms, Is.EqualTo(["Not heard on the air: Tsunami warning"]));

        at.HearOnAir();
        Assert.That(at.Desk.Snapshot.Outstanding(at.Now), Is.Empty);
    }

    [Test]
    public void An_unticked_transmitter_is_outstanding_until_it_is_marked_as_off_the_air()
    {
        using var at = new TestDesk();
        var left = at.Issue(Level.Warning).Waiting[0].Id;
        at.Release(at.Order($"{left}"));
        Assert.That(at.Desk.Snapshot.Outstanding(at.Now).Single().Transmitters, Is.EqualTo([left]));

        at.Forecaster.Answer(at.EventView.DeskEvent.Id, "off-air", $"{left}");
        Assert.That(at.Desk.Snapshot.Outstanding(at.Now).Single().IsReleased);
    }

    [Test]
    public void Contacts_are_told_once_when_nobody_releases_although_updates_keep_coming_and_the_alarm_is_silenced()
    {
        using var at = DeskWith(Contacts);
        at.Pages.Opened();
        at.Issue(Level.Warning);
        at.Wait(8);
        at.Issue(Level.Warning);
        at.Silence();
        at.Desk.KeepTime();
        Assert.That(at.Journalled<JournalEvent.Escalated>(), Is.Empty);

        at.Wait(1);
        at.Desk.KeepTime();
        at.Restart();
        at.Desk.KeepTime();
        Assert.That(at.Journalled<JournalEvent.Escalated>().Single().Text, Does.Contain("since 18:01 UTC").And.Not.Contain("page"));
        Assert.That(at.Journalled<JournalEvent.MessageQueued>().Single().Subject, Does.StartWith("Not released: Tsunami warning (NWS San"));
        Assert.That(at.Outbox(), Is.Empty);
    }

    [Test]
    public void With_no_page_open_contacts_are_told_at_once_but_never_of_a_drill()
    {
        using var at = DeskWith(Contacts);
        at.Desk.Drills.Start([DrillStep.Warning], 10, "AB");
        at.Wait(15);
        at.Desk.KeepTime();
        Assert.That(at.Journalled<JournalEvent.Escalated>(), Is.Empty);

        at.Issue(Level.Warning);
        at.Desk.KeepTime();
        Assert.That(at.Journalled<JournalEvent.Escalated>().Single().Text, Does.Contain("No page of the desk is open"));
    }

    [TestCase("tell: [on-call]", "tell: [on-call, mic]", "'mic' is not a contact with an address")]
    [TestCase("repeat-minutes: 3", "repeat-minutes: 0", "'0' is not a whole number of minutes from 1 to 60")]
    public void A_slip_in_the_settings_is_named_and_the_alarm_still_comes_back(string good, string bad, string message)
    {
        using var at = DeskWith(Contacts.Replace(good, bad));
        Assert.That(at.Desk.Snapshot.Faults.Single().Text, Does.Contain("contacts.yaml:4:").And.Contain(message));

        at.Issue(Level.Warning);
        at.Silence();
        at.Wait(2);
        Assert.That(at.Alarms, Is.EqualTo(["Not released: Tsunami warning"]));
    }

    private static TestDesk DeskWith(string contacts)
    {
        var at = new TestDesk();
        at.Folder.Write("contacts.yaml", contacts);
        at.Desk.LookAtSettings();
        return at;
    }
}
