using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Desk;

/// <summary>One office's duty desk. It does nothing by itself: a server's loops, or a test, call the methods that do its work.</summary>
internal sealed class DutyDesk
{
    public const long LeastFreeBytes = 100 * 1024 * 1024;
    private const int MostInboxFailuresShown = 3;

    private readonly DataFolder folder;
    private readonly PolicyAdopter policies;
    private readonly AddressBookLoader addresses;
    private readonly MessageSender sender;
    private readonly Dispatcher dispatcher;
    private readonly Escalator escalator;
    private readonly TimeWatch timeWatch;

    public DutyDesk(
        DeskStore store,
        DataFolder folder,
        PolicyAdopter policies,
        AddressBookLoader addresses,
        SpeechCache speechCache,
        Dispatcher dispatcher,
        Escalator escalator,
        DrillRunner drills,
        MessageSender sender)
    {
        this.folder = folder;
        this.policies = policies;
        this.addresses = addresses;
        this.sender = sender;
        this.dispatcher = dispatcher;
        this.escalator = escalator;
        timeWatch = new TimeWatch(store);
        Store = store;
        SpeechCache = speechCache;
        Drills = drills;
        Inbox = new Inbox(folder, store.Clock, TakeFromInbox);

        store.Change(() =>
        {
            dispatcher.Deliver();
            policies.AdoptLatest();
        });
        addresses.LookForChange();
        ReadyTimes = new ReadyTimes(store.Snapshot);
    }

    public DeskStore Store { get; }

    public ReadyTimes ReadyTimes { get; }

    public SpeechCache SpeechCache { get; }

    public DraftService Drafts => new(Store);

    public ReleaseService Releases => new(Store, Drafts, dispatcher);

    public RetractionService Retractions => new(Store, dispatcher);

    public DrillRunner Drills { get; }

    public TelephoneActions Telephone => new(Store);

    public PostActions Posts => new(Store);

    public Inbox Inbox { get; }

    public DeskSnapshot Snapshot => Store.Snapshot;

    public DateTimeOffset Now => Store.Clock.GetUtcNow();

    public string Folder => folder.Root;

    public ForecasterActions As(string who) => new(Store, who);

    /// <summary>The bytes are on the disk when this returns, whatever they hold.</summary>
    /// <exception cref="IOException">They are not.</exception>
    public JournalEntry Accept(string name, byte[] bytes) =>
        Store.Change(() => Store.Append(new JournalEvent.Received(name, IntakeSource.Http), attachment: bytes));

    public void LookAtInbox()
    {
        var failures = Inbox.Look();
        Store.Report(FaultKind.Inbox, failures.Count > 0 ? string.Join(' ', failures.Take(MostInboxFailuresShown)) : null);
    }

    /// <summary>Makes the audio of the most urgent plan that waits for it.</summary>
    /// <returns>Whether there was one.</returns>
    public bool PrepareAudio()
    {
        var snapshot = Snapshot;
        if (snapshot.ActiveEvents(Now).FirstOrDefault(each => each.NeedsAudio) is not { } eventView)
        {
            return false;
        }

        var active = snapshot.Active;
        var radio = new RadioRelease(Snapshot.Radio, $"{eventView.Arrival.Id}", eventView.Plan.Broadcasts);
        var spoken = PlanFiles.Make(eventView.Plan, "", SpeechCache.VoicesOf(active.Office), active.SpeechAtlas, radio).Plan;
        Store.Change(() => Store.EventViews.KeepSpoken(eventView, spoken, active));
        ReadyTimes.AudioMade(eventView, Now);
        SpeechCache.KeepOnly(Snapshot.EventViews.SelectMany(open => open.Plan.Broadcasts));
        return true;
    }

    /// <summary>Does what the clock has made due, and tries again what failed.</summary>
    public void KeepTime()
    {
        Store.WatchClock();
        CheckFreeSpace();
        if (Snapshot.Faults.Any(fault => fault.Kind is FaultKind.Outbox or FaultKind.Journal))
        {
            Store.Change(dispatcher.Deliver);
        }

        escalator.TellWhatIsDue();
        sender.SendWhatIsDue();
        Drills.PlayWhatIsDue();
        timeWatch.Look();
    }

    /// <summary>Takes up changes to the policy, the profile and the contacts.</summary>
    public void LookAtSettings()
    {
        policies.LookForChange();
        addresses.LookForChange();
    }

    private void CheckFreeSpace()
    {
        var fault = folder.FreeBytes < LeastFreeBytes
            ? $"The disk of {folder.Root} has under 100 MB free, and a release needs room for its audio."
            : null;
        Store.Report(FaultKind.Disk, fault);
    }

    private void TakeFromInbox(string name, string stamp, byte[] bytes) => Store.Change(() =>
    {
        if (!Store.State.InboxStamps.Contains(stamp))
        {
            Store.Append(new JournalEvent.Received(Words.OneLine(name), IntakeSource.Inbox, stamp), attachment: bytes);
        }
    });
}
