using System.Text;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>
/// While the desk is calm, speaks the sentences that every alert of a level shares, so that a real one waits only for its own.
/// It plans made-up events to find them, and nothing of those is shown, journalled or sent. For one thread.
/// </summary>
internal sealed class StockSentences(DeskStore store, SpeechCache speechCache)
{
    // The most urgent first, in case a bulletin comes meanwhile.
    private static readonly DrillStep[][] Stories =
        [[DrillStep.Warning], [DrillStep.Advisory], [DrillStep.Watch], [DrillStep.Warning, DrillStep.Cancellation]];

    private ActivePolicy? spokenFor;

    private bool IsCalm => store.Snapshot.ActiveEvents(store.Clock.GetUtcNow()).Count == 0;

    public void SpeakIfDue(CancellationToken stopping)
    {
        bool HasTime() => IsCalm && !stopping.IsCancellationRequested;
        var active = store.Snapshot.Active;
        if (active != spokenFor && HasTime())
        {
            spokenFor = active;
            Speak(active, HasTime);
        }

        // An event's own sentences take the place of these, so they are spoken again after it.
        if (!IsCalm)
        {
            spokenFor = null;
        }
    }

    private static Plan PlanOf(DrillStep[] story, ActivePolicy policy, DateTimeOffset now)
    {
        var bulletins = DrillComposer.Write(policy.Area, new DrillScript(now, story))
            .SelectMany(written => BulletinReader.Read(written.FileName, Encoding.UTF8.GetBytes(written.Text), written.Issued))
            .Select(result => result.Bulletin!);
        return new PlanningSession(policy.Planner, isDrill: true).PreviewAsLive(bulletins, new PlanRequest());
    }

    private void Speak(ActivePolicy active, Func<bool> hasTime)
    {
        var speech = speechCache.SpeechOf(active.Office);
        if (!active.Office.Transmitters.SelectMany(transmitter => transmitter.Languages).Any(speech.RemembersSentences))
        {
            return;
        }

        // The running policy's planner may be used only under the store's lock, which a bulletin must never wait for.
        var copy = new ActivePolicy(active.Files, $"{active.Policy.Version}");
        foreach (var story in Stories.TakeWhile(_ => hasTime()))
        {
            foreach (var broadcast in PlanOf(story, copy, store.Clock.GetUtcNow()).Broadcasts)
            {
                speech.SpeakAhead(broadcast.Script.Text, broadcast.Language, hasTime);
            }
        }
    }
}
