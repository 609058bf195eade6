using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The desk would accept the office's phone numbers and addresses. No message is sent.</summary>
internal sealed class ContactsCheck(IMachine machine) : IDoctorCheck
{
    public string Name => "contacts";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.DataFolder is not { } root)
        {
            return [DoctorFinding.NoDataFolder];
        }

        var path = Path.Combine(root, AddressBook.FileName);
        if (machine.KindOf(path) != PathKind.File)
        {
            return [DoctorFinding.Skipped($"There is no {AddressBook.FileName}, which is optional.")];
        }

        if (setup.Active is not { } active)
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        var book = AddressBook.Read(FolderTree.ReadFile(path), active.Policy.Addressees);
        var told = book.Alarm.Tell.Count > 0 ? Words.List(book.Alarm.Tell, "and") : "nobody";
        return [DoctorFinding.Ok($"{path} gives {Words.Count(book.Contacts.Count, "contact")}. A missed alarm is told to {told}.")];
    }
}
