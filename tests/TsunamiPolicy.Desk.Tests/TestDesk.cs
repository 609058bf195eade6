using System.Text;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Intake;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>A desk in a scratch folder whose clock and rounds the test drives. Its journal must pass an audit when the test ends.</summary>
internal sealed class TestDesk : IDisposable, ISpeech
{
    private readonly string office;
    private ServiceProvider services;
    private bool isOpen;

    /// <param name="edit">Changes the policies before the desk first starts.</param>
    public TestDesk(string office = "MTR", Action<MemoryTree>? edit = null)
    {
        edit?.Invoke(Policies);
        this.office = office;
        Scenario = new Scenario(office);
        services = Open();
    }

    public ScratchFolder Folder { get; } = new();

    public SettableClock Clock { get; } = new(new DateTimeOffset(2030, 3, 4, 18, 0, 0, TimeSpan.Zero));

    public MemoryTree Policies { get; } = Unsealed();

    public MemoryTree Templates { get; } = MemoryTree.Shipped("templates");

    public Scenario Scenario { get; }

    public DutyDesk Desk => services.GetRequiredService<DutyDesk>();

    public OpenPages Pages => services.GetRequiredService<OpenPages>();

    public FeedIntake FeedIntake => services.GetRequiredService<FeedIntake>();

    public DeskFeeds Feeds => services.GetRequiredService<DeskFeeds>();

    public DeskVersions Versions => services.GetRequiredService<DeskVersions>();

    public CheckpointKeeper Checkpoints => services.GetRequiredService<CheckpointKeeper>();

    public CheckpointFile CheckpointFile => services.GetRequiredService<CheckpointFile>();

    /// <summary>The entry after which the last start began to replay.</summary>
    public long CheckpointEntry => services.GetRequiredService<RecoveredState>().CheckpointEntry;

    public List<string> SpokenAhead { get; } = [];

    public bool IsMute { get; set; }

    public bool IsTampered { get; set; }

    public DateTimeOffset Now => Clock.GetUtcNow();

    /// <summary>The center's time, whatever the desk's clock has been set to.</summary>
    public DateTimeOffset TrueTime => Now - Clock.Error;

    public EventView EventView => Desk.Snapshot.ActiveEvents(Now)[0];

    public ForecasterActions Forecaster => Desk.As("AB");

    public IEnumerable<string> Alarms => Desk.Snapshot.Alarms(Now).Select(alarm => alarm.Text);

    public string[] Outbox(string pattern = "*", string name = "outbox") => [.. Directory.GetFiles(Folder.PathOf(name), pattern).Order()];

    public IReadOnlyList<T> Journalled<T>()
        where T : JournalEvent
    {
        using var journal = Journal.OpenToRead(Folder.Root);
        return [.. journal.Rows().Select(row => row.Read().What).OfType<T>()];
    }

    public void Wait(double minutes) => Clock.Advance(TimeSpan.FromMinutes(minutes));

    /// <summary>The scenario's next bulletin comes, a minute later. Null cancels.</summary>
    public EventView Issue(Level? level, string? cancelCounty = null)
    {
        Wait(1);
        Post(Scenario.Next(level, TrueTime, cancelCounty));
        return EventView;
    }

    public void Post(string text) => Desk.Accept("bulletin.txt", Encoding.UTF8.GetBytes(text));

    /// <summary>What the page's Release button sends.</summary>
    public ReleaseOrder Order(params string[] unticked) => new(
        PlanRevision.Of(EventView),
        [.. EventView.Waiting.Select(each => each.Id).Where(id => !unticked.Contains($"{id}"))],
        [.. EventView.Edited.Products.Where(EventView.GoesWithRelease).Select(product => product.Key)]);

    public void Release(ReleaseOrder? order = null) => Desk.Releases.Release(order ?? Order(), "AB");

    /// <summary>What a page sends as someone types over the part as it stood in that view.</summary>
    public DraftOrder Typing(string part, string text, string page = "one", EventView? seen = null)
    {
        var view = seen ?? EventView;
        return new DraftOrder(PlanRevision.Of(view))
        {
            Page = PageId.TryParse(page),
            Edits = new Dictionary<string, string?> { [part] = text },
            TypedOver = new Dictionary<string, string> { [part] = TextParts.DigestOf(view.Edited.FindText(part)!.Part.Text) },
        };
    }

    public void Type(string part, string text, string page = "one", EventView? seen = null) =>
        Desk.Drafts.KeepTyping(Typing(part, text, page, seen), page);

    public void HearOnAir() => Forecaster.ConfirmOnAir(EventView.DeskEvent.Id, EventView.DeskEvent.Releases[^1].Entry, transmitter: null);

    public void Silence() => Forecaster.Acknowledge([.. Desk.Snapshot.Alarms(Now).Select(alarm => alarm.Key)]);

    public string Refusal(ReleaseOrder order) => Assert.Throws<ActionRefusedException>(() => Release(order))!.Message;

    public void Restart(Action? meanwhile = null)
    {
        Close();
        meanwhile?.Invoke();
        services = Open();
    }

    public SpokenScript Speak(string text, LanguageCode language)
    {
        if (IsMute)
        {
            throw new SpeechException("there is no speech program");
        }

        short[] hum = [.. Enumerable.Range(0, 2000).Select(at => (short)(8000 * Math.Sin(at / 9.0)))];
        return new SpokenScript([new VoiceSamples(hum, 22050)], []);
    }

    public bool RemembersSentences(LanguageCode language) => true;

    public void SpeakAhead(string text, LanguageCode language, Func<bool> hasTime) => SpokenAhead.Add(text);

    /// <summary>Everything that the desk knows.</summary>
    public byte[] PackState() => PackState(Desk.Store.State);

    public void Dispose()
    {
        Close();
        var findings = IsTampered ? [] : JournalAudit.Of(Folder.Root).Findings;
        Folder.Dispose();
        Assert.That(findings, Is.Empty);
    }

    private static MemoryTree Unsealed()
    {
        var tree = MemoryTree.Shipped("policies");
        foreach (var seal in tree.Keys.Where(path => path.EndsWith(".seal", StringComparison.Ordinal)).ToList())
        {
            tree.Remove(seal);
        }

        return tree;
    }

    private byte[] PackState(DeskState state) => Checkpoint.Pack(state, Desk.Store.Journal.Head.Number, Desk.Store.Journal.Head.Hash);

    // Every state that any test reaches must come back whole from a checkpoint.
    private void Close()
    {
        using var closing = services;
        if (!isOpen || IsTampered)
        {
            return;
        }

        isOpen = false;
        var store = Desk.Store;
        var (packed, repacked) = store.Read(() =>
        {
            var bytes = PackState();
            return (bytes, PackState(Checkpoint.Unpack(bytes, store.State.Active, store.Journal)!.State));
        });
        Assert.That(repacked.SequenceEqual(packed), "The state differs after a checkpoint.");
    }

    private ServiceProvider Open()
    {
        var provider = new ServiceCollection()
            .AddLogging()
            .AddSingleton<TimeProvider>(Clock)
            .AddDesk(options =>
            {
                options.Folder = Folder.Root;
                options.ReadFiles = Read;
                options.OpenOfficeFiles = () => new OfficeFiles(new Library(Policies, Templates), office);
                options.SpeechFor = _ => this;
            })
            .BuildServiceProvider();
        try
        {
            provider.GetRequiredService<DutyDesk>();
            isOpen = true;
            return provider;
        }
        catch
        {
            // A desk that will not open must let go of its folder.
            provider.Dispose();
            throw;
        }
    }

    private PolicySnapshot Read() => PolicySnapshot.Of(MendedOffice.Load(new Library(Policies, Templates), office));
}
