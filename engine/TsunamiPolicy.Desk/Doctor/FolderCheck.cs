using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The desk can use its folder, and can move a release from staging to an outbox in one step.</summary>
internal sealed class FolderCheck(IMachine machine) : IDoctorCheck
{
    private const string Staging = "staging";

    private static readonly string[] Outboxes = ["outbox", "drill-outbox"];
    private static readonly string[] Subfolders = ["inbox", Staging, .. Outboxes];

    public string Name => "folders";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.DataFolder is not { } root)
        {
            return [DoctorFinding.NoDataFolder];
        }

        var existing = machine.NearestExisting(root);
        if (Unusable(existing) is { } fault)
        {
            return [fault];
        }

        if (existing != root)
        {
            var remedy = "Check the name. If it is right, tsupol serve makes the folder when it first starts.";
            return [DoctorFinding.Warning($"{root} does not exist yet.", remedy)];
        }

        var faults = Subfolders.Select(name => Unusable(Path.Combine(root, name))).OfType<DoctorFinding>().ToList();
        if (faults.Count > 0)
        {
            return faults;
        }

        return OutboxesApart(root).DefaultIfEmpty(DoctorFinding.Ok($"This user may read and write {root} and its folders."));
    }

    private DoctorFinding? Unusable(string folder) => machine.KindOf(folder) switch
    {
        PathKind.File => DoctorFinding.Fault($"{folder} is not a folder, and the desk needs one there.", "Move it away."),
        PathKind.Folder when !machine.CanChange(folder) => DoctorFinding.Fault(
            $"This user may not read and write {folder}.",
            "Run the doctor as the user who runs the desk, or give that user the folder with chown."),
        _ => null,
    };

    private IEnumerable<DoctorFinding> OutboxesApart(string root)
    {
        var staging = Path.Combine(root, Staging);
        var apart = Outboxes.Select(name => Path.Combine(root, name)).Where(outbox => MountPointOf(outbox) != MountPointOf(staging));
        return apart.Select(outbox => DoctorFinding.Fault(
            $"{outbox} is not on the same file system as {staging}, so a released file could be taken before it is complete.",
            "Keep staging and both outboxes on one file system."));
    }

    private string MountPointOf(string folder) => machine.VolumeOf(machine.NearestExisting(folder)).MountPoint;
}
