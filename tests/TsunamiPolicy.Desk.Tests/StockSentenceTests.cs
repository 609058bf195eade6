using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class StockSentenceTests
{
    [Test]
    public void Most_of_a_real_warning_has_been_spoken_ahead_and_nothing_was_journalled([Values("MTR", "SJU")] string office)
    {
        using var at = new TestDesk(office);
        var head = at.Desk.Store.Journal.Head;

        new StockSentences(at.Desk.Store, at.Desk.SpeechCache).SpeakIfDue(CancellationToken.None);

        Assert.That((at.Desk.Store.Journal.Head, at.Outbox().Length, at.Alarms.Count()), Is.EqualTo((head, 0, 0)));
        var ahead = string.Join('\n', at.SpokenAhead);
        var sentences = at.Issue(Level.Warning).Plan.Broadcasts.SelectMany(each => each.Script.Text.Split(['.', '\n'])).ToList();
        var spokenLetters = sentences.Where(ahead.Contains).Sum(sentence => sentence.Length);
        Assert.That(spokenLetters, Is.GreaterThan(sentences.Sum(sentence => sentence.Length) / 2));
    }

    [Test]
    public void They_are_spoken_once_and_never_during_an_event_and_again_after_it()
    {
        using var at = new TestDesk();
        var stock = new StockSentences(at.Desk.Store, at.Desk.SpeechCache);
        int SpokenInARound()
        {
            at.SpokenAhead.Clear();
            stock.SpeakIfDue(CancellationToken.None);
            return at.SpokenAhead.Count;
        }

        Assert.That(SpokenInARound(), Is.Positive);
        Assert.That(SpokenInARound(), Is.Zero);
        at.Issue(Level.Warning);
        Assert.That(SpokenInARound(), Is.Zero);
        at.Forecaster.Close(PlanRevision.Of(at.EventView), true);
        Assert.That(SpokenInARound(), Is.Positive);
    }
}
