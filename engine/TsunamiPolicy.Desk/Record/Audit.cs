using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Record;

internal sealed record AuditFinding(long Entry, string Message);

/// <summary>
/// Checks a journal's chain, and makes each decision and release again from the journal's own copy of the bulletins and the policy.
/// </summary>
internal sealed class Audit
{
    private readonly List<AuditFinding> findings = [];
    private DeskState? state;

    public long Entries { get; private set; }

    public int Decisions { get; private set; }

    public int Releases { get; private set; }

    /// <summary>The last entry's hash.</summary>
    public string Head { get; private set; } = "";

    public IReadOnlyList<AuditFinding> Findings => findings;

    /// <exception cref="InputException">The folder has no journal that can be opened.</exception>
    public static Audit Of(string folder)
    {
        using var journal = Journal.OpenToRead(folder);
        var audit = new Audit();
        var last = 0L;
        foreach (var row in journal.Rows())
        {
            audit.Check(row, last);
            last = row.Number;
        }

        return audit;
    }

    private static string? Compare(Happening.Decided recorded, Happening.Decided replayed) =>
        recorded == replayed ? null
        : recorded.Fingerprint != replayed.Fingerprint ? "the decision names another policy than the one that was loaded"
        : recorded.Outline.Except(replayed.Outline).FirstOrDefault() is { } lost
            ? $"the journal has '{lost}', which the replay does not decide"
        : replayed.Outline.Except(recorded.Outline).FirstOrDefault() is { } added ? $"the replay decides '{added}', which the journal lacks"
        : "the replay decides the same, but words it differently";

    private void Check(Row row, long previous)
    {
        var fault = row.Number != previous + 1
            ? $"entry {previous + 1}{(row.Number > previous + 2 ? $" to entry {row.Number - 1}" : "")}, before it, is missing"
            : row.HashAfter(Head) != row.Hash ? "it does not match its hash, so it or the entry before it was altered"
            : null;
        (Entries, Head) = (Entries + 1, row.Hash);
        try
        {
            var difference = Replay(row.Read());
            fault ??= difference;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // An altered journal can hold anything.
            fault ??= $"it cannot be replayed: {failure.Message.Split('\n')[0].TrimEnd('.')}";
        }

        findings.AddRange(fault is null ? [] : [new AuditFinding(row.Number, fault)]);
    }

    private string? Replay(Entry entry)
    {
        if (entry.What is Happening.PolicyLoaded)
        {
            var rules = Rules.Of(entry);
            (state ??= new DeskState(rules)).Rules = rules;
        }

        var known = state ?? throw new InvalidDataException("no policy was loaded before it");
        var difference = entry.What switch
        {
            Happening.Decided decided => Decide(known, entry, decided),
            Happening.Released released => Release(known, entry, released),
            _ => null,
        };
        known.Apply(entry);
        return difference;
    }

    private string? Decide(DeskState known, Entry entry, Happening.Decided decided)
    {
        Decisions++;
        return known.Undecided.Find(arrival => arrival.Id == decided.Arrival) is { } arrival
            ? Compare(decided, Planning.Decide(known.Rules, arrival, known.Incidents.Find(arrival.Event), entry.At))
            : "it decides a bulletin that the journal does not hold";
    }

    private string? Release(DeskState known, Entry entry, Happening.Released released)
    {
        Releases++;
        if (known.Incidents.Find(entry.Event) is not { IsOvertaken: false, Current.IsHeld: false } incident
            || incident.Current.Id != released.Arrival)
        {
            return "it releases a plan that was replaced or not confirmed";
        }

        var transmitters = released.Broadcasts.Select(sent => sent.Transmitter).ToList();
        var plan = Actions.Releases.Choose(
            Draft.Of(known.Rules, incident, entry.At), transmitters, released.Products.Select(sent =>
                ProductDraft.KeyOf(sent.Code, sent.Template)));
        bool IsAsPlanned(Broadcast planned, SentBroadcast sent) =>
            planned.Headers.SequenceEqual(sent.Headers) && planned.Tone == sent.Tone && Versions(planned.Script).Contains(sent.Text);
        return transmitters.Find(id => incident.ReleaseTo(id) is not null) is { } twice ? $"it releases to {twice} a second time"
            : plan.Broadcasts.Count != released.Broadcasts.Count || !plan.Broadcasts.Zip(released.Broadcasts, IsAsPlanned).All(same => same)
                ? "its headers or scripts are not those of the plan"
            : !plan.Products.Select(product => product.Text).SequenceEqual(released.Products.Select(sent => sent.Text))
                ? "its products are not those of the plan"
            : null;
    }

    // A script is shortened when its voice runs over.
    private static IEnumerable<string> Versions(Script? script)
    {
        for (; script is not null; script = script.Shorter())
        {
            yield return script.Text;
        }
    }
}
