using TsunamiPolicy.Analysis.Replays;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Desk.Audit;

/// <summary>Puts all that a desk has planned, with its forecasters' answers, to both sides of a diff.</summary>
internal static class JournalReplay
{
    /// <summary>The desk's folder, for the path of that folder or of the journal in it. Null for any other path.</summary>
    public static string? FolderOf(string path, ISourceFiles files)
    {
        if (files.HasFile(Journal.PathIn(path)))
        {
            return path;
        }

        var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        return Path.GetFileName(path) == Path.GetFileName(Journal.PathIn(folder)) && files.HasFile(path) ? folder : null;
    }

    /// <exception cref="InputException">The journal cannot be read, or holds no plan.</exception>
    public static DiffReport AddTo(DiffReport report, string folder)
    {
        var (office, cases) = Read(folder);
        if (office is null || cases.Count == 0)
        {
            throw new InputException($"{Journal.PathIn(folder)}: the journal holds no plan to replay.");
        }

        return report.WithReplay(office, cases.ConvertAll(NewsOf), planner => cases.Select(each => Plan(each, planner)));
    }

    private static (Office? Office, List<PlannedArrival> Cases) Read(string folder)
    {
        using var journal = Journal.OpenToRead(folder);
        DeskState? state = null;

        // A plan is decided again after each answer, and the last decision is the one that the forecaster acted on.
        Dictionary<ArrivalId, PlannedArrival> cases = [];
        foreach (var row in journal.Rows())
        {
            try
            {
                state = Take(row.Read(), state, cases);
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // An altered journal can hold anything.
                throw new InputException(
                    $"{Journal.PathIn(folder)}: entry {row.Number} cannot be replayed. 'tsupol verify --data' says what is wrong with it.");
            }
        }

        return (state?.Active.Office, [.. cases.Values]);
    }

    private static DeskState Take(JournalEntry entry, DeskState? state, Dictionary<ArrivalId, PlannedArrival> cases)
    {
        if (entry.What is JournalEvent.PolicyLoaded)
        {
            var active = ActivePolicy.Of(entry);
            state ??= new DeskState(active);
            state.Active = active;
        }

        var known = state ?? throw new InvalidDataException("no policy was loaded before it");
        if (entry.What is JournalEvent.Decided decided && known.Undecided.Find(each => each.Id == decided.Arrival) is { } arrival)
        {
            var request = ArrivalPlanner.Request(known.Active, arrival, known.OpenEvents.Find(arrival.Event), entry.At);
            cases[arrival.Id] = new PlannedArrival(arrival, request);
        }

        known.Apply(entry);
        return known;
    }

    private static ReplayedNews NewsOf(PlannedArrival planned)
    {
        var arrival = planned.Arrival;
        var name = arrival.Bulletin is { } bulletin ? $"{bulletin.Product}" : "felt quake";
        return new ReplayedNews(name, arrival.Bulletin?.Issued ?? arrival.Received) { IsDrill = arrival.Mode == Mode.Drill };
    }

    private static Plan Plan(PlannedArrival planned, Planner planner)
    {
        var (arrival, request) = planned;
        return arrival.Update is { } update
            ? planner.Plan(update, request)
            : planner.Plan(arrival.Felt!, arrival.Mode, request.At!.Value, request);
    }

    private sealed record PlannedArrival(Arrival Arrival, PlanRequest Request);
}
