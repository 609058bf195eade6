using System.Globalization;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Makes a plan's files, journals them, and puts them in the outbox. Every broadcast passes here.</summary>
internal sealed class Dispatcher(DeskStore store, SpeechCache speechCache, Outbox outbox)
{
    /// <summary>Speech is the one slow step. Call this outside a change, where it cannot keep a newer bulletin waiting.</summary>
    public void SpeakAhead(Plan plan)
    {
        var voices = speechCache.VoicesOf(plan.Office);
        var differentScripts = plan.Broadcasts.DistinctBy(broadcast => broadcast.Script.Text);
        Parallel.ForEach(differentScripts, broadcast => voices.Of(broadcast));
    }

    /// <summary>Use it within a change.</summary>
    /// <param name="describe">Gives the journal's entry, from the plan as it was spoken and the names of its files.</param>
    /// <exception cref="IOException">Nothing was sent, since it could not be written.</exception>
    public void Send(
        DeskEvent deskEvent,
        Plan plan,
        RadioRelease radio,
        Signoff signoff,
        Func<Plan, ValueList<string>, JournalEvent.Sending> describe)
    {
        var active = store.State.Active;
        var entry = store.Journal.Head.Number + 1;
        var time = signoff.At.UtcDateTime.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var prefix = $"{time}-{entry}{MarkOf(radio.Purpose)}";
        // A post goes only where a person sends it, and never to the outbox.
        var made = PlanFiles.Make(plan with { Posts = [] }, prefix, speechCache.VoicesOf(active.Office), active.Area.Atlas, radio);
        var sending = describe(made.Plan, [.. made.Files.Select(file => file.Name)]) with
        {
            Radio = [.. made.Plan.RadioMessages.Select(message => SentRadioMessage.Of(message, plan.Mode))],
        };
        outbox.Stage(entry, deskEvent.IsDrill, made.Files, commit: () => store.Append(sending, signoff.Who, deskEvent.Id, at: signoff.At));
        Deliver();
    }

    /// <summary>Moves into the outbox whatever is journalled and still staged. Use it within a change.</summary>
    public void Deliver()
    {
        try
        {
            outbox.Deliver(entry => (store.Journal.Find(entry)?.What as JournalEvent.Sending)?.Files ?? []);
            store.Report(FaultKind.Outbox, null);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            store.Report(
                FaultKind.Outbox,
                $"A release has NOT reached the outbox. It waits in the staging folder, and is being tried again. {failure.Message}");
        }
    }

    // A retraction's files are named for it already.
    private static string MarkOf(RadioPurpose purpose) =>
        purpose is RadioPurpose.Correction or RadioPurpose.Resend ? $"-{purpose.Word()}" : "";
}
