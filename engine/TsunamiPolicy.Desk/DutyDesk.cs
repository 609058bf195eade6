using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk;

/// <param name="ReadFiles">Reads the office's profile, the policies and the templates as they are now.</param>
/// <param name="Log">Takes a line for whoever runs the server.</param>
internal sealed record DeskSettings(
    string Folder, Func<PolicySnapshot> ReadFiles, Func<Office, ISpeech> SpeechFor, TimeProvider Clock, Action<string> Log);

/// <summary>One office's duty desk. It does nothing by itself until a <see cref="DeskWorker"/> runs its rounds.</summary>
internal sealed class DutyDesk : IDisposable
{
    private const long LeastFreeBytes = 100 * 1024 * 1024;

    private readonly DataFolder folder;
    private readonly Journal journal;
    private readonly PolicyWatch policies;
    private readonly MessageSender sender;
    private string? addressesRead;
    private bool isVerdictRecorded;

    /// <exception cref="InputException">There is no good policy, or the folder or the journal cannot be used.</exception>
    public DutyDesk(DeskSettings settings)
    {
        policies = new PolicyWatch(settings.ReadFiles, settings.Clock);
        var loadResult = policies.Look();
        folder = new DataFolder(settings.Folder);
        try
        {
            journal = Journal.OpenToWrite(folder.Root);
            var active = FirstRules(loadResult, journal.Last<JournalEvent.PolicyLoaded>());
            Store = new DeskStore(journal, active, settings.Clock, new ClockFile(folder.Root), settings.Log);
        }
        catch
        {
            journal?.Dispose();
            folder.Dispose();
            throw;
        }

        SpeechCache = new SpeechCache(settings.SpeechFor, settings.Clock);
        Releases = new ReleaseService(Store, SpeechCache, new Outbox(folder));
        Drills = new DrillRunner(Store);
        Inbox = new Inbox(folder, settings.Clock, TakeFromInbox);
        sender = new MessageSender(Store);
        Store.Change(() =>
        {
            Releases.Deliver();
            Adopt(loadResult);
        });
        ReadAddresses();
    }

    public DeskStore Store { get; }

    public SpeechCache SpeechCache { get; }

    public ReleaseService Releases { get; }

    public DrillRunner Drills { get; }

    public Inbox Inbox { get; }

    public DeskSnapshot Snapshot => Store.Snapshot;

    public DateTimeOffset Now => Store.Clock.GetUtcNow();

    public string Folder => folder.Root;

    public ForecasterActions As(string who) => new(Store, who);

    /// <summary>The bytes are on the disk when this returns, whatever they hold.</summary>
    /// <exception cref="IOException">They are not.</exception>
    public JournalEntry Accept(string name, byte[] bytes) =>
        Store.Change(() => Store.Append(new JournalEvent.Received(name, IntakeSource.Http), attachment: bytes));

    public void LookAtInbox() => Store.Report(FaultKind.Inbox, Inbox.Look() is [_, ..] faults ? string.Join(' ', faults.Take(3)) : null);

    /// <summary>Makes the audio of the most urgent plan that waits for it.</summary>
    /// <returns>Whether there was one.</returns>
    public bool Rehearse()
    {
        var snapshot = Snapshot;
        if (snapshot.ActiveEvents(Now)
            .FirstOrDefault(each => each is { CanRelease: true, Edited.IsRehearsed: false, Plan.Broadcasts.Count: > 0 }) is not { } eventView)
        {
            return false;
        }

        var spoken = PlanFiles.Make(eventView.Plan, "", SpeechCache.VoicesOf(snapshot.Active.Office), snapshot.Active.SpeechAtlas).Plan;
        Store.Change(() => Store.EventViews.Rehearsed(eventView, spoken, snapshot.Active));
        return true;
    }

    /// <summary>Does what the clock has made due, and tries again what failed.</summary>
    public void KeepTime()
    {
        Store.WatchClock();
        var free = folder.FreeBytes;
        Store.Report(FaultKind.Disk, free < LeastFreeBytes
            ? $"The disk of {folder.Root} has under 100 MB free, and a release needs room for its audio."
            : null);
        if (Snapshot.Faults.Any(fault => fault.Kind is FaultKind.Outbox or FaultKind.Journal))
        {
            Store.Change(Releases.Deliver);
        }

        sender.SendWhatIsDue();
        Drills.PlayWhatIsDue();
    }

    /// <summary>Takes up changes to the policy, the profile and the contacts.</summary>
    public void LookAtSettings()
    {
        var loadResult = policies.Look();
        if (!isVerdictRecorded || loadResult.Refusal != Snapshot.PolicyRefusal || (loadResult.Active ?? Snapshot.Active) != Snapshot.Active)
        {
            Store.Change(() => Adopt(loadResult));
        }

        ReadAddresses();
    }

    public void Dispose()
    {
        sender.Dispose();
        journal.Dispose();
        folder.Dispose();
    }

    private ActivePolicy FirstRules(PolicyLoadResult loadResult, JournalEntry? lastGood)
    {
        var active = loadResult.Active
            ?? (lastGood is null ? loadResult.FindStandIn() : ActivePolicy.Of(lastGood))
            ?? throw new InputException(loadResult.Refusal!);
        return lastGood?.What is JournalEvent.PolicyLoaded { Office: var owner } && owner != active.Office.Id
            ? throw new InputException(
                $"{folder.Root}: this folder holds the journal of {owner}. Give {active.Office.Id} a folder of its own.")
            : active;
    }

    private void Adopt(PolicyLoadResult loadResult)
    {
        var state = Store.State;
        var refusal = loadResult.Active is { } other && other.Office.Id != state.Active.Office.Id
            ? $"The profile is now that of {other.Office.Id}, and this is the desk of {state.Active.Office.Id}."
            : loadResult.Refusal;
        try
        {
            if (refusal is not null && state.PolicyLoaded is null)
            {
                Store.Append(PolicyWatch.Describe(state.Active), attachment: state.Active.Files.Pack());
            }

            if (refusal is not null && refusal != state.PolicyRefused)
            {
                Store.Append(new JournalEvent.PolicyRefused(refusal));
            }
            else if (refusal is null && loadResult.Active is { } active)
            {
                if (PolicyWatch.Describe(active) is var loaded && loaded != state.PolicyLoaded?.What)
                {
                    Store.Append(loaded, attachment: active.Files.Pack());
                }

                state.Active = active;
            }

            (Store.PolicyRefusal, isVerdictRecorded) = (refusal, true);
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
                : AddressBook.Read(source, [.. Snapshot.Active.Policy.Contacts.Select(contact => contact.Id)]);
            Store.Report(FaultKind.Contacts, null);
            if (source?.Text != addressesRead)
            {
                Store.Change(() => (Store.Addresses, addressesRead) = (book, source?.Text));
            }
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            // Without the excerpt, which could show a password to a viewer.
            var cause = failure is InputException { Diagnostics: [var first, ..] }
                ? $"{first.Place}: {first.Message}{(first.Help is null ? "" : $"; {first.Help}")}"
                : failure.Message;
            Store.Report(FaultKind.Contacts, $"{AddressBook.FileName} is refused. {cause}");
        }
    }

    private void TakeFromInbox(string name, string stamp, byte[] bytes) => Store.Change(() =>
    {
        if (!Store.State.InboxStamps.Contains(stamp))
        {
            Store.Append(new JournalEvent.Received(Words.OneLine(name), IntakeSource.Inbox, stamp), attachment: bytes);
        }
    });
}
