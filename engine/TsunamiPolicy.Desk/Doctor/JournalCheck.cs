using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The journal opens, and is this office's. To check each entry is the work of <c>tsupol verify</c>.</summary>
internal sealed class JournalCheck(IMachine machine) : IDoctorCheck
{
    public string Name => "journal";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.DataFolder is not { } root)
        {
            return [DoctorFinding.NoDataFolder];
        }

        if (!machine.HasJournal(root))
        {
            return [DoctorFinding.Skipped("There is no journal yet. The desk makes one when it first starts.")];
        }

        if (!machine.CanChange(Journal.PathIn(root)))
        {
            var remedy = "Run the doctor as the user who runs the desk, or give that user the file with chown.";
            return [DoctorFinding.Fault($"This user may not read and write {Journal.PathIn(root)}.", remedy)];
        }

        try
        {
            return [Read(root, setup)];
        }
        catch (InputException refusal)
        {
            var remedy = "Unless a later tsupol wrote it, restore a backup. Or move it aside and keep it, and the desk starts a new one.";
            return [DoctorFinding.Fault(refusal.Message, remedy)];
        }
    }

    private static DoctorFinding Read(string root, OfficeSetup setup)
    {
        using var journal = Journal.OpenToRead(root);
        var loaded = journal.Last<JournalEvent.PolicyLoaded>()?.What as JournalEvent.PolicyLoaded;
        if (loaded is not null && setup.Office is { } office && loaded.Office != office.Id)
        {
            return DoctorFinding.Fault($"{root} holds the journal of {loaded.Office}.", $"Give {office.Id} a folder of its own.");
        }

        return DoctorFinding.Ok($"The journal opens, and its last entry is number {journal.Head.Number}.");
    }
}
