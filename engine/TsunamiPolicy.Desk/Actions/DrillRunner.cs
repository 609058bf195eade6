using System.Text;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Plays an exercise on the clock. Each method throws <see cref="ActionRefusedException"/> when it may not be done.</summary>
internal sealed class DrillRunner(DeskStore store)
{
    public const int LongestInterval = 6 * 60;

    public void Start(IReadOnlyList<DrillStep> story, int minutesBetween, string who) => store.Change(() =>
    {
        var script = new DrillScript(store.Clock.GetUtcNow(), story)
        {
            Interval = minutesBetween is >= 1 and <= LongestInterval
                ? TimeSpan.FromMinutes(minutesBetween)
                : throw new ActionRefusedException($"Give from 1 to {LongestInterval} minutes between bulletins."),
        };
        Begin([.. DrillComposer.Write(store.State.Active.Area, script).Select(bulletin => (bulletin.Issued, bulletin.FileName, bulletin.Text))],
            who);
    });

    /// <summary>Plays the files of <c>tsupol drill</c>, or any bulletins, as far apart as they were issued.</summary>
    public void Start(IReadOnlyList<(string Name, byte[] Bytes)> files, string who)
    {
        var bulletins = files.Select(file => BulletinReader.Read(Words.OneLine(file.Name), file.Bytes, store.Clock.GetUtcNow()) switch
        {
            [{ Bulletin: { } bulletin } result] => (bulletin.Issued, Words.OneLine(file.Name), result.Text),
            [{ Error: { } error }] => throw new ActionRefusedException(error),
            _ => throw new ActionRefusedException(
                $"{Words.OneLine(file.Name)} holds several bulletins. Give each its own file, as tsupol drill --out does."),
        }).ToList();
        store.Change(() => Begin(bulletins, who));
    }

    /// <param name="played">How many had come when the person asked, so that two clicks do not play two.</param>
    public void PlayNext(int played) => store.Change(() =>
    {
        if (store.State.Drill is { NextAt: not null } drill && drill.Played == played)
        {
            var bulletin = drill.Bulletins[played];
            store.Append(new JournalEvent.Received(bulletin.Name, IntakeSource.Drill), incident: drill.Event,
                attachment: Encoding.UTF8.GetBytes(bulletin.Text));
        }
    });

    public void PlayWhatIsDue()
    {
        if (store.Snapshot.Drill is { } drill && drill.NextAt <= store.Clock.GetUtcNow())
        {
            PlayNext(drill.Played);
        }
    }

    /// <param name="heldOn">The office's date, to record the drill as complete; null to abandon it.</param>
    public void End(DateOnly? heldOn, string who) => store.Change(() =>
    {
        var drill = store.Snapshot.Drill ?? throw new ActionRefusedException("No drill is running.");
        if (heldOn is { } day)
        {
            var note = drill.NextAt is null ? "Played on the desk" : throw new ActionRefusedException("The drill has bulletins still to come.");
            store.Append(new JournalEvent.DrillRecorded(day, note), who, drill.Event);
        }

        store.Append(new JournalEvent.DrillEnded(heldOn is null ? DrillOutcome.Stopped : DrillOutcome.Completed), who, drill.Event);
    });

    /// <summary>Records a drill that was held without the desk.</summary>
    public void Record(DateOnly day, string note, string who) => store.Change(() =>
        day > DateOnly.FromDateTime(store.Clock.GetUtcNow().UtcDateTime.AddDays(1))
            ? throw new ActionRefusedException("That day has not come yet.")
            : store.Append(new JournalEvent.DrillRecorded(day, ForecasterActions.Line(note)), who));

    private void Begin(List<(DateTimeOffset Issued, string Name, string Text)> bulletins, string who)
    {
        var refusal = store.State.Drill is not null ? "A drill is already running."
            : store.Snapshot.ActiveEvents(store.Clock.GetUtcNow()).Any(eventView => eventView.Urgency > 2)
                ? "Something real is on the desk. Deal with it, or close it, before a drill."
            : bulletins.Count is 0 or > DrillScript.MostSteps ? $"A drill has from 1 to {DrillScript.MostSteps} bulletins."
            : null;
        var start = refusal is null ? bulletins.Min(bulletin => bulletin.Issued) : throw new ActionRefusedException(refusal);
        var timed = bulletins.OrderBy(bulletin => bulletin.Issued)
            .Select(bulletin => new ScheduledBulletin(bulletin.Issued - start, bulletin.Name, bulletin.Text));
        store.Append(new JournalEvent.DrillStarted([.. timed]), who, new ArrivalId(store.Journal.Head.Number + 1));
        PlayNext(0);
    }
}
