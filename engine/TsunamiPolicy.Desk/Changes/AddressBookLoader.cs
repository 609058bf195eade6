using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Changes;

/// <summary>Takes up changes to contacts.yaml. A broken file is a fault, and the last good one stays in use. Not thread-safe.</summary>
internal sealed class AddressBookLoader(DeskStore store, DataFolder folder)
{
    private string? textInUse;

    public void LookForChange()
    {
        try
        {
            var source = folder.Read(AddressBook.FileName);
            var book = source is null ? AddressBook.Empty : AddressBook.Read(source, store.Snapshot.Active.Policy.Addressees);
            store.Report(FaultKind.Contacts, null);
            if (source?.Text != textInUse)
            {
                store.Change(() =>
                {
                    store.Addresses = book;
                    textInUse = source?.Text;
                });
            }
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            store.Report(FaultKind.Contacts, $"{AddressBook.FileName} is refused. {CauseOf(failure)}");
        }
    }

    // Without the excerpt, which could show a password to a viewer.
    private static string CauseOf(Exception failure) => failure switch
    {
        InputException { Diagnostics: [{ Help: null } first, ..] } => $"{first.Place}: {first.Message}",
        InputException { Diagnostics: [var first, ..] } => $"{first.Place}: {first.Message}; {first.Help}",
        _ => failure.Message,
    };
}
