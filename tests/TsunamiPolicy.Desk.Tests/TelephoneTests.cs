using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Telephone;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>Each desk's journal is also replayed, as it is disposed.</summary>
internal sealed class TelephoneTests
{
    private static readonly CoastChoice Whole = new() { IsWhole = true };
    private static readonly CoastChoice Monterey = new() { Names = ["Monterey"] };

    [Test]
    public void An_entry_waits_for_its_confirmation_and_its_earlier_bulletin_adds_facts_without_a_tone()
    {
        using var at = new TestDesk();
        var held = Enter(at, Entry(at, Level.Warning, Whole) with { Magnitude = 7.2m });
        Assert.That(held.Title, Is.EqualTo("Not confirmed: Tsunami warning, entered by hand"));
        Assert.That(at.Refusal(at.Order()), Does.Contain("entered by hand"));

        Confirm(at, held);
        Assert.That(Codes(at), Is.EqualTo(["TSW"]));
        Assert.That(Script(at), Does.Contain("magnitude of 7.2 struck.").And.Not.Match(@"\d [AP]M"));
        at.Release();
        at.Restart();

        var issued = at.Now.AddMinutes(-3);
        at.Wait(6);
        at.Post(at.Scenario.Next(Level.Warning, issued));
        Assert.That(at.EventView.DeskEvent.Id, Is.EqualTo(held.DeskEvent.Id));
        Assert.That(at.EventView.Plan.Has(NoticeCode.JoinedToEntry));
        Assert.That(Signals(at), Is.Empty);
        Assert.That(Script(at), Does.Contain("magnitude of 8.1").And.Contain("The first wave"));
        at.Release();

        Assert.That(at.Issue(null).DeskEvent.AlertStands, Is.False);
    }

    [Test]
    public void A_bulletin_tones_what_the_entry_lacked_and_what_was_never_released()
    {
        using var at = new TestDesk();
        Call(at, Level.Warning, Monterey);
        var toned = Toned(at);
        at.Release();
        at.Issue(Level.Warning);
        Assert.That(Toned(at), Is.Not.Empty.And.No.AnyOf([.. toned]));

        using var unsent = new TestDesk();
        Call(unsent, Level.Warning, Monterey);
        unsent.Issue(Level.Warning);
        Assert.That(Toned(unsent), Is.SupersetOf(toned));
    }

    [TestCase(Level.Advisory, Level.Warning, true)]
    [TestCase(Level.Warning, Level.Advisory, false)]
    public void Where_the_entry_and_its_bulletin_differ_the_higher_level_stands(Level heard, Level written, bool isToned)
    {
        using var at = new TestDesk();
        Call(at, heard, Whole);
        at.Release();
        at.Post(at.Scenario.Next(written, at.Now.AddMinutes(-3)));

        Assert.That(at.Desk.Snapshot.StandingLevels[0], Is.EqualTo(Level.Warning));
        Assert.That(Signals(at).Count > 0, Is.EqualTo(isToned));
        Assert.That(at.EventView.Plan.Has(NoticeCode.OnlyByHand), Is.Not.EqualTo(isToned));
        Assert.That(Script(at), Does.Contain("magnitude of 8.1"));
    }

    [Test]
    public void Stale_bulletins_undo_neither_a_telephoned_change_nor_a_cancellation()
    {
        using var at = new TestDesk();
        var start = at.Now;
        Call(at, Level.Warning, Whole);
        at.Release();
        at.Wait(8);
        Call(at, Level.Advisory, Whole);
        at.Release();
        at.Post(at.Scenario.Next(Level.Warning, start.AddMinutes(-2)));
        Assert.That(at.Desk.Snapshot.StandingLevels, Is.EqualTo([Level.Advisory]));

        at.Wait(8);
        var held = Enter(at, Entry(at, Level.Advisory, Whole, isCancellation: true));
        Assert.That(held.CanRelease, Is.False);
        Assert.That(at.Desk.Snapshot.StandingLevels, Is.EqualTo([Level.Advisory]));
        Confirm(at, held);
        Assert.That(Script(at), Does.Contain("ADVISORY is cancelled").And.Contain("magnitude of 8.1"));
        at.Release();

        foreach (var (level, minutes) in new (Level?, int)[] { (Level.Advisory, 6), (Level.Watch, 12), (null, 14) })
        {
            at.Post(at.Scenario.Next(level, start.AddMinutes(minutes)));
            Assert.That(at.Desk.Snapshot.StandingLevels, Is.Empty);
            Assert.That(at.EventView.Waiting, Is.Empty);
        }
    }

    [Test]
    public void A_telephoned_cancellation_ends_a_bulletins_alert_only_where_it_is_entered()
    {
        using var at = new TestDesk();
        Assert.That(() => Enter(at, Entry(at, Level.Warning, Whole, isCancellation: true)), Throws.TypeOf<ActionRefusedException>());
        at.Issue(Level.Warning);
        at.Release();

        var mistake = Enter(at, Entry(at, Level.Warning, Whole, isCancellation: true));
        at.Desk.Telephone.Discard(mistake.DeskEvent.Id, "AB");
        Assert.That(at.Desk.Snapshot.EventViews.Single().DeskEvent.AlertStands);

        Confirm(at, Enter(at, Entry(at, Level.Warning, Monterey, isCancellation: true)));
        var cancellation = at.EventView.Plan.Broadcasts.First(each => each.IsCancellation).Script.Text;
        Assert.That(cancellation, Does.Contain("cancelled for").And.Contain("still in effect").And.Not.Contain("final message"));
    }

    [Test]
    public void A_call_about_a_bulletin_that_has_come_is_not_toned_again()
    {
        using var at = new TestDesk();
        Enter(at, Entry(at, Level.Warning, Monterey));
        at.Issue(Level.Warning);
        Assert.That(at.Desk.Snapshot.EventViews.Single().Arrival.IsByHand, Is.False);
        at.Release();

        Call(at, Level.Warning, Monterey);
        Assert.That(Signals(at), Is.Empty);
    }

    [Test]
    public void A_drill_by_telephone_is_held_too_and_gives_no_live_code()
    {
        using var at = new TestDesk();
        var held = Enter(at, Entry(at, Level.Warning, Whole) with { IsDrill = true });
        Assert.That(held.CanRelease, Is.False);
        Confirm(at, held);
        Assert.That(Codes(at), Is.EqualTo(["DMO"]));
        at.Release();
        Assert.That(at.Outbox(), Is.Empty);
        Assert.That(at.Outbox(name: "drill-outbox"), Is.Not.Empty);

        Confirm(at, Enter(at, Entry(at, Level.Warning, Whole, isCancellation: true) with { IsDrill = true }));
        Assert.That(at.EventView.Title, Is.EqualTo("Drill: Tsunami warning cancelled, entered by hand"));

        Call(at, Level.Warning, Whole);
        Assert.That(at.Desk.Snapshot.Drill, Is.Null);
        Assert.That(Codes(at), Is.EqualTo(["TSW"]));
    }

    [Test]
    public void A_saved_entry_that_is_dropped_on_the_desk_gives_no_plan()
    {
        using var at = new TestDesk();
        var basin = at.Desk.Snapshot.Active.Area.Basin;
        at.Post(TelephoneFile.Write(TelephoneBulletin.Of(Entry(at, Level.Warning, Whole), at.Now, basin.Product, basin.Center)));

        Assert.That(at.Alarms, Is.EqualTo(["A file could not be read"]));
        Assert.That(at.Journalled<JournalEvent.Decided>(), Is.Empty);
    }

    private static TelephoneEntry Entry(TestDesk at, Level level, CoastChoice coast, bool isCancellation = false) =>
        at.Desk.Snapshot.Active.Coast.Enter(level, isCancellation, coast);

    private static EventView Enter(TestDesk at, TelephoneEntry entry)
    {
        var eventId = at.Desk.Telephone.Enter(entry, "AB");
        return at.Desk.Snapshot.Find(eventId)!;
    }

    private static void Confirm(TestDesk at, EventView held) => at.Forecaster.Confirm(PlanRevision.Of(held), zones: null);

    private static void Call(TestDesk at, Level level, CoastChoice coast) => Confirm(at, Enter(at, Entry(at, level, coast)));

    private static string Script(TestDesk at) => at.EventView.Plan.Broadcasts[0].Script.Text;

    private static List<Broadcast> Signals(TestDesk at) =>
        [.. at.EventView.Plan.Broadcasts.Where(each => each.Tone || each.Headers.Count > 0)];

    private static List<string> Codes(TestDesk at) =>
        [.. Signals(at).SelectMany(each => each.Headers).Select(header => $"{header.Event}").Distinct()];

    private static List<string> Toned(TestDesk at) =>
        [.. Signals(at).SelectMany(each => each.Locations).Select(code => $"{code}").Distinct()];
}
