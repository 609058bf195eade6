using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk;

/// <param name="ReadFiles">Reads the office's profile, the policies and the templates as they are now.</param>
/// <param name="Log">Takes a line for whoever runs the server.</param>
internal sealed record DeskSettings(
    string Folder, Func<Snapshot> ReadFiles, Func<Office, ISpeech> SpeechFor, TimeProvider Clock, Action<string> Log);

/// <summary>One office's duty desk. It does nothing by itself until a <see cref="Watchkeeper"/> runs its rounds.</summary>
internal sealed class DutyDesk : IDisposable
{
    private const long LeastFreeBytes = 100 * 1024 * 1024;

    private readonly DataFolder folder;
    private readonly Journal journal;
    private readonly PolicyWatch policies;
    private readonly Courier courier;
    private string? addressesRead;
    private bool isVerdictRecorded;

    /// <exception cref="InputException">There is no good policy, or the folder or the journal cannot be used.</exception>
    public DutyDesk(DeskSettings settings)
    {
        policies = new PolicyWatch(settings.ReadFiles, settings.Clock);
        var verdict = policies.Look();
        folder = new DataFolder(settings.Folder);
        try
        {
            journal = Journal.OpenToWrite(folder.Root);
            var rules = FirstRules(verdict, journal.Last<Happening.PolicyLoaded>());
            Ledger = new Ledger(journal, rules, settings.Clock, new ClockFile(folder.Root), settings.Log);
        }
        catch
        {
            journal?.Dispose();
            folder.Dispose();
            throw;
        }

        Studio = new Studio(settings.SpeechFor, settings.Clock);
        Releases = new Releases(Ledger, Studio, new Outbox(folder));
        Drills = new Drills(Ledger);
        Inbox = new Inbox(folder, settings.Clock, TakeFromInbox);
        courier = new Courier(Ledger);
        Ledger.Change(() =>
        {
            Releases.Deliver();
            Adopt(verdict);
        });
        ReadAddresses();
    }

    public Ledger Ledger { get; }

    public Studio Studio { get; }

    public Releases Releases { get; }

    public Drills Drills { get; }

    public Inbox Inbox { get; }

    public Board Board => Ledger.Board;

    public DateTimeOffset Now => Ledger.Clock.GetUtcNow();

    public string Folder => folder.Root;

    public Logbook As(string who) => new(Ledger, who);

    /// <summary>The bytes are on the disk when this returns, whatever they hold.</summary>
    /// <exception cref="IOException">They are not.</exception>
    public Entry Accept(string name, byte[] bytes) =>
        Ledger.Change(() => Ledger.Append(new Happening.Received(name, Source.Http), attachment: bytes));

    public void LookAtInbox() => Ledger.Report(FaultKind.Inbox, Inbox.Look() is [_, ..] faults ? string.Join(' ', faults.Take(3)) : null);

    /// <summary>Makes the audio of the most urgent plan that waits for it.</summary>
    /// <returns>Whether there was one.</returns>
    public bool Rehearse()
    {
        var board = Board;
        if (board.Active(Now)
            .FirstOrDefault(each => each is { CanRelease: true, Draft.IsRehearsed: false, Plan.Broadcasts.Count: > 0 }) is not { } sheet)
        {
            return false;
        }

        var spoken = PlanFiles.Make(sheet.Plan, "", Studio.VoicesOf(board.Rules.Office), board.Rules.StudioAtlas).Plan;
        Ledger.Change(() => Ledger.Sheets.Rehearsed(sheet, spoken, board.Rules));
        return true;
    }

    /// <summary>Does what the clock has made due, and tries again what failed.</summary>
    public void KeepTime()
    {
        Ledger.WatchClock();
        var free = folder.FreeBytes;
        Ledger.Report(FaultKind.Disk, free < LeastFreeBytes
            ? $"The disk of {folder.Root} has under 100 MB free, and a release needs room for its audio."
            : null);
        if (Board.Faults.Any(fault => fault.Kind is FaultKind.Outbox or FaultKind.Journal))
        {
            Ledger.Change(Releases.Deliver);
        }

        courier.SendWhatIsDue();
        Drills.PlayWhatIsDue();
    }

    /// <summary>Takes up changes to the policy, the profile and the contacts.</summary>
    public void LookAtSettings()
    {
        var verdict = policies.Look();
        if (!isVerdictRecorded || verdict.Refusal != Board.PolicyRefusal || (verdict.Rules ?? Board.Rules) != Board.Rules)
        {
            Ledger.Change(() => Adopt(verdict));
        }

        ReadAddresses();
    }

    public void Dispose()
    {
        courier.Dispose();
        journal.Dispose();
        folder.Dispose();
    }

    private Rules FirstRules(Verdict verdict, Entry? lastGood)
    {
        var rules = verdict.Rules
            ?? (lastGood is null ? verdict.FindStandIn() : Rules.Of(lastGood))
            ?? throw new InputException(verdict.Refusal!);
        return lastGood?.What is Happening.PolicyLoaded { Office: var owner } && owner != rules.Office.Id
            ? throw new InputException(
                $"{folder.Root}: this folder holds the journal of {owner}. Give {rules.Office.Id} a folder of its own.")
            : rules;
    }

    private void Adopt(Verdict verdict)
    {
        var state = Ledger.State;
        var refusal = verdict.Rules is { } other && other.Office.Id != state.Rules.Office.Id
            ? $"The profile is now that of {other.Office.Id}, and this is the desk of {state.Rules.Office.Id}."
            : verdict.Refusal;
        try
        {
            if (refusal is not null && state.PolicyLoaded is null)
            {
                Ledger.Append(PolicyWatch.Describe(state.Rules), attachment: state.Rules.Files.Pack());
            }

            if (refusal is not null && refusal != state.PolicyRefused)
            {
                Ledger.Append(new Happening.PolicyRefused(refusal));
            }
            else if (refusal is null && verdict.Rules is { } rules)
            {
                if (PolicyWatch.Describe(rules) is var loaded && loaded != state.PolicyLoaded?.What)
                {
                    Ledger.Append(loaded, attachment: rules.Files.Pack());
                }

                state.Rules = rules;
            }

            (Ledger.PolicyRefusal, isVerdictRecorded) = (refusal, true);
        }
        catch (IOException)
        {
            // The fault is on the page, and the next round tries again.
            isVerdictRecorded = false;
        }
    }

    private void ReadAddresses()
    {
        try
        {
            var source = folder.Read(AddressBook.FileName);
            var book = source is null
                ? AddressBook.Empty
                : AddressBook.Read(source, [.. Board.Rules.Policy.Contacts.Select(contact => contact.Id)]);
            Ledger.Report(FaultKind.Contacts, null);
            if (source?.Text != addressesRead)
            {
                Ledger.Change(() => (Ledger.Addresses, addressesRead) = (book, source?.Text));
            }
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            // Without the excerpt, which could show a password to a viewer.
            var cause = failure is InputException { Diagnostics: [var first, ..] }
                ? $"{first.Place}: {first.Message}{(first.Help is null ? "" : $"; {first.Help}")}"
                : failure.Message;
            Ledger.Report(FaultKind.Contacts, $"{AddressBook.FileName} is refused. {cause}");
        }
    }

    private void TakeFromInbox(string name, string stamp, byte[] bytes) => Ledger.Change(() =>
    {
        if (!Ledger.State.InboxStamps.Contains(stamp))
        {
            Ledger.Append(new Happening.Received(Words.OneLine(name), Source.Inbox, stamp), attachment: bytes);
        }
    });
}
