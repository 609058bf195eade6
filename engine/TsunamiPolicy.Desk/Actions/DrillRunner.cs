using System.Text;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Plays a drill on the clock. Each method throws <see cref="ActionRefusedException"/> when it may not be done.</summary>
internal sealed class DrillRunner(DeskStore store)
{
    public const int LongestInterval = 6 * 60;

    public void Start(IReadOnlyList<DrillStep> steps, int minutesBetween, string who) => store.Change(() =>
    {
        var now = store.Clock.GetUtcNow();
        if (minutesBetween is < 1 or > LongestInterval)
        {
            throw new ActionRefusedException($"Give from 1 to {LongestInterval} minutes between bulletins.");
        }

        var script = new DrillScript(now, steps) { Interval = TimeSpan.FromMinutes(minutesBetween) };
        var written = DrillComposer.Write(store.State.Active.Area, script);
        Begin([.. written.Select(bulletin => new DatedBulletin(bulletin.Issued, bulletin.FileName, bulletin.Text))], who);
    });

    /// <summary>Plays the files of <c>tsupol drill</c>, or any bulletins, as far apart as they were issued.</summary>
    public void Start(IReadOnlyList<(string Name, byte[] Bytes)> files, string who)
    {
        var bulletins = files.Select(file => ReadOne(Words.OneLine(file.Name), file.Bytes)).ToList();
        store.Change(() => Begin(bulletins, who));
    }

    /// <param name="played">How many had come when the person asked, so that two clicks do not play two.</param>
    public void PlayNext(int played) => store.Change(() =>
    {
        if (store.State.Drill is { NextAt: not null } drill && drill.Played == played)
        {
            var bulletin = drill.Bulletins[played];
            var received = new JournalEvent.Received(bulletin.Name, IntakeSource.Drill);
            store.Append(received, eventId: drill.Event, attachment: Encoding.UTF8.GetBytes(bulletin.Text));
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
        if (heldOn is not { } day)
        {
            store.Append(new JournalEvent.DrillEnded(DrillOutcome.Stopped), who, drill.Event);
            return;
        }

        if (drill.NextAt is not null)
        {
            throw new ActionRefusedException("The drill has bulletins still to come.");
        }

        store.Append(new JournalEvent.DrillRecorded(day, "Played on the desk"), who, drill.Event);
        store.Append(new JournalEvent.DrillEnded(DrillOutcome.Completed), who, drill.Event);
    });

    /// <summary>Records a drill that was held without the desk.</summary>
    public void Record(DateOnly day, string note, string who) => store.Change(() =>
    {
        // In Guam it is already tomorrow for much of UTC's day.
        var tomorrow = DateOnly.FromDateTime(store.Clock.GetUtcNow().UtcDateTime.AddDays(1));
        if (day > tomorrow)
        {
            throw new ActionRefusedException("That day has not come yet.");
        }

        store.Append(new JournalEvent.DrillRecorded(day, TypedInput.Line(note)), who);
    });

    private DatedBulletin ReadOne(string name, byte[] bytes) => BulletinReader.Read(name, bytes, store.Clock.GetUtcNow()) switch
    {
        [{ Bulletin: { } bulletin } result] => new DatedBulletin(bulletin.Issued, name, result.Text),
        [{ Error: { } error }] => throw new ActionRefusedException(error),
        _ => throw new ActionRefusedException($"{name} holds several bulletins. Give each its own file, as tsupol drill --out does."),
    };

    private void Begin(List<DatedBulletin> bulletins, string who)
    {
        if (store.State.Drill is not null)
        {
            throw new ActionRefusedException("A drill is already running.");
        }

        if (store.Snapshot.ActiveEvents(store.Clock.GetUtcNow()).Any(eventView => eventView.Urgency > EventUrgency.Drill))
        {
            throw new ActionRefusedException("Something real is on the desk. Deal with it, or close it, before a drill.");
        }

        if (bulletins.Count is 0 or > DrillScript.MostSteps)
        {
            throw new ActionRefusedException($"A drill has from 1 to {DrillScript.MostSteps} bulletins.");
        }

        var start = bulletins.Min(bulletin => bulletin.Issued);
        var schedule = bulletins
            .OrderBy(bulletin => bulletin.Issued)
            .Select(bulletin => new ScheduledBulletin(bulletin.Issued - start, bulletin.Name, bulletin.Text));
        var eventId = new DeskEventId(new ArrivalId(store.Journal.Head.Number + 1));
        store.Append(new JournalEvent.DrillStarted([.. schedule]), who, eventId);
        PlayNext(0);
    }

    private sealed record DatedBulletin(DateTimeOffset Issued, string Name, string Text);
}
