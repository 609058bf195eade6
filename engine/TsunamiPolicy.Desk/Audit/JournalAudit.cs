using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Desk.Audit;

internal sealed record AuditFinding(long Entry, string Message);

/// <summary>
/// Checks a journal's chain, and makes each decision and release again from the journal's own copy of the bulletins and the policy.
/// </summary>
internal sealed class JournalAudit
{
    private readonly List<AuditFinding> findings = [];
    private readonly List<AuditFinding> corrections = [];
    private readonly EarlierPlanner earlier = new();
    private DeskState? state;
    private bool isEarlierRelease;

    public long Entries { get; private set; }

    public int Decisions { get; private set; }

    public int Releases { get; private set; }

    /// <summary>Decisions and releases of an earlier release. Their codes are replayed, and their words only hashed.</summary>
    public int WordedEarlier { get; private set; }

    /// <summary>Where today's release reads a bulletin better than the one that wrote the journal, and so decides otherwise.</summary>
    public IReadOnlyList<AuditFinding> Corrections => corrections;

    /// <summary>The last entry's hash.</summary>
    public string Head { get; private set; } = "";

    public IReadOnlyList<AuditFinding> Findings => findings;

    /// <exception cref="InputException">The folder has no journal that can be opened.</exception>
    public static JournalAudit Of(string folder)
    {
        using var journal = Journal.OpenToRead(folder);
        var audit = new JournalAudit();
        var last = 0L;
        foreach (var row in journal.Rows())
        {
            audit.Check(row, last);
            last = row.Number;
        }

        return audit;
    }

    private static List<string> WithoutNotices(IEnumerable<string> outline) =>
        [.. outline.Where(line => !line.StartsWith("notice ", StringComparison.Ordinal))];

    private string? Compare(JournalEvent.Decided recorded, JournalEvent.Decided replayed)
    {
        if (recorded.Fingerprint != replayed.Fingerprint)
        {
            return "the decision names another policy than the one that was loaded";
        }

        var was = isEarlierRelease ? WithoutNotices(recorded.Outline) : [.. recorded.Outline];
        var now = isEarlierRelease ? WithoutNotices(replayed.Outline) : [.. replayed.Outline];
        if (was.Except(now).FirstOrDefault() is { } lost)
        {
            return $"the journal has '{lost}', which the replay does not decide";
        }

        if (now.Except(was).FirstOrDefault() is { } added)
        {
            return $"the replay decides '{added}', which the journal lacks";
        }

        return isEarlierRelease || recorded == replayed ? null : "the replay decides the same, but words it differently";
    }

    private void Check(JournalRow row, long previous)
    {
        var chainBreak = ChainBreakAt(row, previous);
        Entries++;
        Head = row.Hash;

        // Replayed even where the chain is broken, since later entries build on it.
        var difference = TryReplay(row);
        if ((chainBreak ?? difference) is { } message)
        {
            findings.Add(new AuditFinding(row.Number, message));
        }
    }

    private string? ChainBreakAt(JournalRow row, long previous)
    {
        var expected = previous + 1;
        if (row.Number > expected + 1)
        {
            return $"entry {expected} to entry {row.Number - 1}, before it, is missing";
        }

        if (row.Number != expected)
        {
            return $"entry {expected}, before it, is missing";
        }

        if (row.HashAfter(Head) != row.Hash)
        {
            return "it does not match its hash, so it or the entry before it was altered";
        }

        return null;
    }

    private string? TryReplay(JournalRow row)
    {
        try
        {
            return Replay(row.Read());
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // An altered journal can hold anything.
            return $"it cannot be replayed: {failure.Message.Split('\n')[0].TrimEnd('.')}";
        }
    }

    private string? Replay(JournalEntry entry)
    {
        if (entry.What is JournalEvent.PolicyLoaded loaded)
        {
            isEarlierRelease = loaded.Planner < Planner.Revision;
            var active = ActivePolicy.Of(entry);
            state ??= new DeskState(active);
            state.Active = active;
        }

        var known = state ?? throw new InvalidDataException("no policy was loaded before it");
        var difference = entry.What switch
        {
            JournalEvent.Decided decided => AllowForEarlierRelease(entry, decided.Arrival, Decide(known, entry, decided)),
            JournalEvent.Released released => AllowForEarlierRelease(entry, released.Arrival, Release(known, entry, released)),
            JournalEvent.Retracted retracted => Retract(known, entry, retracted),
            JournalEvent.Sending again => AllowForEarlierRelease(entry, again.Arrival, SendAgain(known, entry, again)),
            _ => null,
        };
        known.Apply(entry);
        if (isEarlierRelease && entry.What is JournalEvent.Received)
        {
            earlier.Note(entry, [.. known.Recent.Where(arrival => arrival.Id.Entry == entry.Number)], known.Active.Area);
        }

        return difference;
    }

    private string? AllowForEarlierRelease(JournalEntry entry, ArrivalId arrival, string? difference)
    {
        if (!isEarlierRelease)
        {
            return difference;
        }

        WordedEarlier++;
        if (difference is null || earlier.MustAgreeOn(arrival))
        {
            return difference;
        }

        corrections.Add(new AuditFinding(entry.Number, difference));
        return null;
    }

    private string? Decide(DeskState known, JournalEntry entry, JournalEvent.Decided decided)
    {
        Decisions++;
        if (known.Undecided.Find(each => each.Id == decided.Arrival) is not { } arrival)
        {
            return "it decides a bulletin that the journal does not hold";
        }

        return Compare(decided, ArrivalPlanner.Decide(known.Active, arrival, known.OpenEvents.Find(arrival.Event), entry.At));
    }

    private string? Release(DeskState known, JournalEntry entry, JournalEvent.Released released)
    {
        Releases++;
        if (known.OpenEvents.Find(entry.Event) is not { IsOvertaken: false, Current.IsHeld: false } deskEvent
            || deskEvent.Current.Id != released.Arrival)
        {
            return "it releases a plan that was replaced or not confirmed";
        }

        var transmitters = released.Broadcasts.Select(sent => sent.Transmitter).ToList();
        var products = released.Products.Select(sent => EditedProduct.KeyOf(sent.Code, sent.Template));
        var plan = EditedPlan.Of(known.Active, deskEvent, entry.At).Choose(transmitters, products);
        if (transmitters.Find(id => deskEvent.ReleaseTo(id) is not null) is { } twice)
        {
            return $"it releases to {twice} a second time";
        }

        if (!AreAsPlanned(plan, released))
        {
            return "its headers or scripts are not those of the plan";
        }

        if (plan.Products.Count != released.Products.Count || !plan.Products.Zip(released.Products, IsAsPlanned).All(same => same))
        {
            return "its products are not those of the plan";
        }

        return null;
    }

    private string? SendAgain(DeskState known, JournalEntry entry, JournalEvent.Sending again)
    {
        Releases++;
        if (known.OpenEvents.Find(entry.Event) is not { IsOvertaken: false } deskEvent || deskEvent.Current.Id != again.Arrival)
        {
            return "it corrects or resends a plan that was replaced";
        }

        var onAir = new OnAirView(deskEvent, EditedPlan.Of(known.Active, deskEvent, entry.At));
        var plan = again is JournalEvent.Resent ? onAir.AsResend(again.Broadcasts[0].Transmitter) : onAir.AsCorrection();
        return AreAsPlanned(plan, again) ? null : "its headers or scripts are not those of the plan that was on the air";
    }

    private string? Retract(DeskState known, JournalEntry entry, JournalEvent.Retracted retracted)
    {
        Releases++;
        if (known.OpenEvents.Find(entry.Event) is not { } deskEvent || !deskEvent.ReleasesOf(retracted.Arrival).Any())
        {
            return "it retracts a plan that was not released";
        }

        if (deskEvent.AlertStands && !retracted.AlertStands)
        {
            return "it retracts while an alert stands, with no second confirmation";
        }

        return retracted.Broadcasts.Any(sent => sent.Tone || sent.Headers.Count > 0) ? "it retracts with a header or the tone" : null;
    }

    private bool AreAsPlanned(Plan plan, JournalEvent.Sending sending) =>
        plan.Broadcasts.Count == sending.Broadcasts.Count && plan.Broadcasts.Zip(sending.Broadcasts, IsAsPlanned).All(same => same);

    private bool IsAsPlanned(Broadcast planned, SentBroadcast sent) =>
        planned.Headers.SequenceEqual(sent.Headers)
        && planned.Tone == sent.Tone
        && (isEarlierRelease || Versions(planned.Script).Contains(sent.Text));

    private bool IsAsPlanned(Product planned, SentProduct sent) => isEarlierRelease ? planned.Code == sent.Code : planned.Text == sent.Text;

    // A script is shortened when its voice runs over.
    private static IEnumerable<string> Versions(Script? script)
    {
        for (; script is not null; script = script.Shorter())
        {
            yield return script.Text;
        }
    }
}
