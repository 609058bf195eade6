using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Plays an exercise on the clock. Each method throws <see cref="RefusedException"/> when it may not be done.</summary>
internal sealed class Drills(Ledger ledger)
{
    public const int LongestInterval = 6 * 60;

    public void Start(IReadOnlyList<Step> story, int minutesBetween, string who) => ledger.Change(() =>
    {
        var script = new ExerciseScript(ledger.Clock.GetUtcNow(), story)
        {
            Interval = minutesBetween is >= 1 and <= LongestInterval
                ? TimeSpan.FromMinutes(minutesBetween)
                : throw new RefusedException($"Give from 1 to {LongestInterval} minutes between bulletins."),
        };
        Begin([.. Exercise.Write(ledger.State.Rules.Area, script).Select(bulletin => (bulletin.Issued, bulletin.FileName, bulletin.Text))],
            who);
    });

    /// <summary>Plays the files of <c>tsupol drill</c>, or any bulletins, as far apart as they were issued.</summary>
    public void Start(IReadOnlyList<(string Name, byte[] Bytes)> files, string who)
    {
        var bulletins = files.Select(file => BulletinReader.Read(Words.OneLine(file.Name), file.Bytes, ledger.Clock.GetUtcNow()) switch
        {
            [{ Bulletin: { } bulletin } reading] => (bulletin.Issued, Words.OneLine(file.Name), reading.Text),
            [{ Error: { } error }] => throw new RefusedException(error),
            _ => throw new RefusedException(
                $"{Words.OneLine(file.Name)} holds several bulletins. Give each its own file, as tsupol drill --out does."),
        }).ToList();
        ledger.Change(() => Begin(bulletins, who));
    }

    /// <param name="played">How many had come when the person asked, so that two clicks do not play two.</param>
    public void PlayNext(int played) => ledger.Change(() =>
    {
        if (ledger.State.Drill is { NextAt: not null } drill && drill.Played == played)
        {
            var bulletin = drill.Bulletins[played];
            ledger.Append(new Happening.Received(bulletin.Name, Source.Drill), incident: drill.Event,
                attachment: Encoding.UTF8.GetBytes(bulletin.Text));
        }
    });

    public void PlayWhatIsDue()
    {
        if (ledger.Board.Drill is { } drill && drill.NextAt <= ledger.Clock.GetUtcNow())
        {
            PlayNext(drill.Played);
        }
    }

    /// <param name="heldOn">The office's date, to record the drill as complete; null to abandon it.</param>
    public void End(DateOnly? heldOn, string who) => ledger.Change(() =>
    {
        var drill = ledger.Board.Drill ?? throw new RefusedException("No drill is running.");
        if (heldOn is { } day)
        {
            var note = drill.NextAt is null ? "Played on the desk" : throw new RefusedException("The drill has bulletins still to come.");
            ledger.Append(new Happening.DrillRecorded(day, note), who, drill.Event);
        }

        ledger.Append(new Happening.DrillEnded(heldOn is null ? DrillOutcome.Stopped : DrillOutcome.Completed), who, drill.Event);
    });

    /// <summary>Records a drill that was held without the desk.</summary>
    public void Record(DateOnly day, string note, string who) => ledger.Change(() =>
        day > DateOnly.FromDateTime(ledger.Clock.GetUtcNow().UtcDateTime.AddDays(1))
            ? throw new RefusedException("That day has not come yet.")
            : ledger.Append(new Happening.DrillRecorded(day, Logbook.Line(note)), who));

    private void Begin(List<(DateTimeOffset Issued, string Name, string Text)> bulletins, string who)
    {
        var refusal = ledger.State.Drill is not null ? "A drill is already running."
            : ledger.Board.Active(ledger.Clock.GetUtcNow()).Any(sheet => sheet.Urgency > 2)
                ? "Something real is on the desk. Deal with it, or close it, before a drill."
            : bulletins.Count is 0 or > ExerciseScript.MostSteps ? $"A drill has from 1 to {ExerciseScript.MostSteps} bulletins."
            : null;
        var start = refusal is null ? bulletins.Min(bulletin => bulletin.Issued) : throw new RefusedException(refusal);
        var timed = bulletins.OrderBy(bulletin => bulletin.Issued)
            .Select(bulletin => new DrillBulletin(bulletin.Issued - start, bulletin.Name, bulletin.Text));
        ledger.Append(new Happening.DrillStarted([.. timed]), who, new ArrivalId(ledger.Journal.Head.Number + 1));
        PlayNext(0);
    }
}
