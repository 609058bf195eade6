using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The desk's folder is on a local disk that has room.</summary>
internal sealed class DiskCheck(IMachine machine) : IDoctorCheck
{
    private const long Megabyte = 1024 * 1024;
    private const long AmpleBytes = 1000 * Megabyte;
    private const string Remedy = "Make at least 1,000 MB free. Old files in drill-outbox can be removed, but never journal.db.";

    public string Name => "disk";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.DataFolder is not { } root)
        {
            yield return DoctorFinding.NoDataFolder;
            yield break;
        }

        var volume = machine.VolumeOf(machine.NearestExisting(root));
        if (volume.IsOnNetwork)
        {
            yield return DoctorFinding.Fault(
                $"{root} is on a network file system, where the journal can be damaged.",
                "Stop the desk, and move its folder to a local disk.");
        }

        var message = $"The disk of {root} has {volume.FreeBytes / Megabyte:N0} MB free.";
        yield return volume.FreeBytes switch
        {
            < DutyDesk.LeastFreeBytes => DoctorFinding.Fault($"{message} A release needs room for its audio.", Remedy),
            < AmpleBytes => DoctorFinding.Warning($"{message} The audio of a long event could fill it.", Remedy),
            _ => DoctorFinding.Ok(message),
        };
    }
}
