using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The clock, which stamps every header, is kept right, and is not behind the journal.</summary>
internal sealed class ClockCheck(IMachine machine, TimeProvider clock) : IDoctorCheck
{
    private const string Synchronise =
        "Compare it with a clock that you trust, and turn on a time service. On Linux, run: timedatectl set-ntp true";

    // The desk records no smaller change of the clock.
    private static readonly TimeSpan Tolerance = TimeSpan.FromSeconds(10);

    public string Name => "clock";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        var now = clock.GetUtcNow();
        var reading = $"The clock says {now.UtcDateTime:yyyy-MM-dd HH:mm} UTC";
        yield return machine.IsClockSynchronised() switch
        {
            true => DoctorFinding.Ok($"{reading}, and is synchronised."),
            false => DoctorFinding.Warning($"{reading}, and no time service is keeping it right.", Synchronise),
            null => DoctorFinding.Warning($"{reading}. This system does not say whether it is synchronised.", Synchronise),
        };

        if (LastEntryTime(setup.DataFolder) - now is { } behind && behind > Tolerance)
        {
            yield return DoctorFinding.Fault(
                $"The clock is {ClockDisagreement.Describe(behind)} behind the journal's last entry.",
                "Set the clock. If it is right now and was wrong then, start the desk, which records the change.");
        }
    }

    private DateTimeOffset? LastEntryTime(string? folder)
    {
        if (folder is null || !machine.HasJournal(folder))
        {
            return null;
        }

        try
        {
            using var journal = Journal.OpenToRead(folder);
            return journal.Find(journal.Head.Number)?.At;
        }
        catch (InputException)
        {
            // The check of the journal reports this.
            return null;
        }
    }
}
