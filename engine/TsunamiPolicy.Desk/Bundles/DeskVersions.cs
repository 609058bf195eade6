using System.Collections.Concurrent;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Reports;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>A version that has passed its checks at this office, and that the desk does not run yet.</summary>
/// <param name="IsWaiting">Its day has come, and an event holds it back.</param>
internal sealed record ComingVersion(ActivePolicy Next, bool IsWaiting, Signoff? Acknowledged)
{
    public PolicyVersion Version => Next.Policy.Version;

    public string Fingerprint => Next.Provenance.Fingerprint.Value;
}

/// <summary>What the desk shows and reports about its versions, and what a forecaster can do about them. Thread-safe.</summary>
internal sealed class DeskVersions
{
    private const int MostReported = 20;

    private readonly DeskStore store;
    private readonly PolicyAdopter adopter;
    private readonly ConcurrentDictionary<string, Signoff> acknowledged = [];
    private readonly VersionChanges changes = new();
    private readonly HashSet<string> journalled;
    private string shownState = "";

    public DeskVersions(DeskStore store, PolicyAdopter adopter, RegionLink link)
    {
        (this.store, this.adopter, Link) = (store, adopter, link);
        journalled = store.Change(() =>
        {
            var journal = store.Journal;
            foreach (var entry in journal.All<JournalEvent.VersionAcknowledged>())
            {
                acknowledged[((JournalEvent.VersionAcknowledged)entry.What).Fingerprint] = Signoff.Of(entry);
            }

            var last = journal.Last<JournalEvent.DeliveryRefused>()?.What as JournalEvent.DeliveryRefused;
            return last is null ? [] : new HashSet<string> { last.Reason };
        });
    }

    public RegionLink Link { get; }

    /// <summary>Why the region's server did not take the last report. Null when it did.</summary>
    public string? ReportTrouble { get; set; }

    /// <summary>The earliest first.</summary>
    public IReadOnlyList<ComingVersion> Coming
    {
        get
        {
            var waiting = adopter.Waiting;
            var versions = (Link.Choice?.Coming ?? []).Prepend(waiting).OfType<ActivePolicy>().DistinctBy(next => next.Policy.Version);
            return [.. versions.Select(next => new ComingVersion(next, next == waiting, AcknowledgementOf(next)))];
        }
    }

    /// <summary>Those of the office's own policy, the latest first.</summary>
    public IReadOnlyList<Withdrawal> Withdrawals =>
        [.. Link.Held.Withdrawals.Where(each => each.Version.Id == Running.Office.Policy).OrderByDescending(each => each.At)];

    /// <summary>Null unless the region has withdrawn the version that the desk still runs.</summary>
    public Withdrawal? WithdrawalOfRunning => Withdrawals.FirstOrDefault(each => each.Version == Running.Policy.Version);

    /// <summary>One that the region has made within the last day.</summary>
    public Withdrawal? RecentWithdrawal => Withdrawals.FirstOrDefault(each => store.Clock.GetUtcNow() - each.At < TimeSpan.FromDays(1));

    private ActivePolicy Running => store.Snapshot.Active;

    /// <summary>Against the version that the desk runs. The first call can take a few seconds, and holds nothing else up.</summary>
    public VersionChange ChangeOf(ComingVersion coming) => changes.Between(Running, coming.Next);

    /// <exception cref="ActionRefusedException">No such version is coming.</exception>
    public void Acknowledge(string fingerprint, string who) => store.Change(() =>
    {
        var coming = Coming.FirstOrDefault(each => each.Fingerprint == fingerprint)
            ?? throw new ActionRefusedException("That version is no longer coming. Nothing was done.");
        if (coming.Acknowledged is null)
        {
            var entry = store.Append(new JournalEvent.VersionAcknowledged($"{coming.Version}", fingerprint), who);
            acknowledged[fingerprint] = Signoff.Of(entry);
        }
    });

    /// <exception cref="ActionRefusedException">That version is not waiting.</exception>
    public void SwitchNow(string fingerprint, string who) => adopter.SwitchNow(fingerprint, who);

    /// <summary>Journals each new refusal, and has the pages drawn again after any change here. Use it from one thread only.</summary>
    public void ShowChanges()
    {
        var refusals = Link.Refusals;
        var coming = Coming.Select(each => each.Fingerprint);
        var state = string.Concat([$"{Link.Held.Issued}", Link.Held.Trouble, ReportTrouble, .. refusals, .. coming]);
        if (state == shownState)
        {
            return;
        }

        try
        {
            store.Change(() => JournalNew(refusals));
            shownState = state;
        }
        catch (IOException)
        {
            // The store shows the fault, and the next round tries again.
        }
    }

    public OfficeReport Report(RegionSettings region)
    {
        var snapshot = store.Snapshot;
        var active = snapshot.Active;
        var coming = Coming;
        return new OfficeReport(
            OfficeReport.CurrentFormat,
            active.Office.Id,
            typeof(DeskVersions).Assembly.GetName().Version!.ToString(3),
            (int)region.Every.TotalSeconds,
            active.Policy.Version,
            active.Provenance.Fingerprint.Value,
            [.. active.Office.Options.Select(choice => new ReportedChoice(choice.Option, choice.Value))],
            Briefly(snapshot.Faults.Select(fault => fault.Text).Append(Link.Held.Trouble)),
            Briefly(Link.Refusals.Append(snapshot.PolicyRefusal)),
            [.. coming.Select(each => new ReportedVersion(each.Version, each.Acknowledged?.Who, each.Acknowledged?.At))],
            snapshot.LastDrill?.On,
            coming.FirstOrDefault(each => each.IsWaiting)?.Version);
    }

    private static List<string> Briefly(IEnumerable<string?> texts) =>
        [.. texts.OfType<string>().Select(RefusalWords.Briefly).Take(MostReported)];

    private Signoff? AcknowledgementOf(ActivePolicy next) => acknowledged.GetValueOrDefault(next.Provenance.Fingerprint.Value);

    private void JournalNew(IReadOnlyList<string> refusals)
    {
        foreach (var refusal in refusals.Where(refusal => !journalled.Contains(refusal)))
        {
            store.Append(new JournalEvent.DeliveryRefused(refusal));
            journalled.Add(refusal);
        }

        journalled.IntersectWith(refusals);
    }
}
