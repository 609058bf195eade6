using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class SharedDraftTests
{
    private const string Own = "The road to St. Mary harbor is closed.";

    [Test]
    public void A_clash_is_kept_beside_the_draft_through_a_restart_until_someone_chooses()
    {
        using var at = new TestDesk();
        var seen = at.Issue(Level.Warning);
        var key = seen.Edited.Scripts[0].Key;
        at.Type(key, "First, half", "one", seen);
        at.Type(key, "First, whole.", "one", seen);
        at.Type(key, "Second, half", "two", seen);
        at.Type(key, "Second, whole.", "two", seen);
        at.Restart();

        Assert.That(TextOf(at, key), Is.EqualTo("First, whole."));
        Assert.That(at.EventView.DeskEvent.Draft.Clashes.Single().What.Text, Is.EqualTo("Second, whole."));

        at.Desk.Drafts.SettleClash(PlanRevision.Of(at.EventView), key, PageId.TryParse("two"), isUsed: true, "AB");
        Assert.That(TextOf(at, key), Is.EqualTo("Second, whole."));
        Assert.That(at.EventView.DeskEvent.Draft.Clashes, Is.Empty);
    }

    [Test]
    public void A_page_may_release_what_it_has_just_typed_but_not_what_another_has()
    {
        using var at = new TestDesk();
        var key = at.Issue(Level.Warning).Edited.Scripts[0].Key;
        var order = at.Order();
        at.Type(key, "Move inland", "one");
        at.Type(key, "Move inland now.", "one");

        Assert.That(at.Refusal(order with { Page = PageId.TryParse("two") }), Does.Contain("changed a moment ago"));
        var stale = ReleaseOrder.Of(at.Typing(key, "Stay.", "two")) with { TypedOver = new Dictionary<string, string> { [key] = "old" } };
        Assert.That(at.Refusal(stale with { Transmitters = order.Transmitters }), Does.StartWith("Someone else changed"));

        at.Release(order with { Page = PageId.TryParse("one") });
        Assert.That(File.ReadAllText(at.Outbox("*warning-en.bmh").Single()), Does.Contain("\nMove inland now.\n"));
    }

    [Test]
    public void Typing_in_a_statement_holds_up_only_a_release_that_sends_the_statement()
    {
        using var at = new TestDesk();
        var statement = at.Issue(Level.Warning).Edited.Texts.First(text => !text.IsForRadio);
        var order = at.Order() with { Page = PageId.TryParse("one") };
        at.Type(statement.Key, "The harbor is", "two");

        Assert.That(at.Refusal(order), Does.StartWith("The SPS in English changed").And.EndWith("or release without it."));
        at.Release(order with { Products = [] });
        Assert.That(at.Outbox().Select(Path.GetFileName), Has.Some.Contain("warning-en.bmh").And.None.Contain("SPS"));
    }

    [Test]
    public void Own_sentences_are_offered_for_every_later_plan_even_when_typed_too_late()
    {
        using var at = new TestDesk();
        var seen = at.Issue(Level.Warning);
        var key = seen.Edited.Scripts[0].Key;
        var draft = TextOf(at, key);
        at.Type(key, $"{draft}\n{Own} Use the hill", seen: seen);
        at.Issue(Level.Warning);
        at.Type(key, $"{draft}\n{Own} Use the hill path.", seen: seen);
        at.Release();
        at.Issue(Level.Advisory);

        var offered = at.EventView.DeskEvent.Draft.Offered;
        var next = at.EventView.Edited.Scripts[0].Key;
        Assert.That(offered.Select(sentence => sentence.Text), Is.EqualTo([Own, "Use the hill path."]));
        Assert.That(at.EventView.Edited.Parts.Any(part => part.IsEdited), Is.False);

        at.Desk.Drafts.AddSentence(PlanRevision.Of(at.EventView), next, offered[0].Key(), "AB");
        at.Desk.Drafts.DiscardSentence(at.EventView.DeskEvent.Id, offered[1].Key(), "AB");
        Assert.That(TextOf(at, next), Does.StartWith("A TSUNAMI ADVISORY").And.EndWith($"\n\n{Own}"));
        Assert.That(at.EventView.DeskEvent.Draft.Offered, Has.Count.EqualTo(1));
    }

    [Test]
    public void Typing_the_draft_back_ends_the_edit_and_the_timeline_shows_only_the_last_of_a_run()
    {
        using var at = new TestDesk();
        var key = at.Issue(Level.Warning).Edited.Scripts[0].Key;
        var draft = TextOf(at, key);
        at.Type(key, $"{draft} A");
        at.Type(key, $"{draft} And");
        at.Type(key, draft);

        using var journal = Journal.OpenToRead(at.Folder.Root);
        var shown = Timeline.WithoutInterimEdits(journal.Of(at.EventView.DeskEvent.Id)).Select(entry => entry.What);
        Assert.That(shown.OfType<JournalEvent.Edited>().Single().Text, Is.Null);
        Assert.That(at.EventView.Edited.Parts.Any(part => part.IsEdited), Is.False);
    }

    private static string TextOf(TestDesk at, string key) => at.EventView.Edited.FindText(key)!.Part.Text;
}
