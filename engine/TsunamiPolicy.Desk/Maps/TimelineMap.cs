using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Maps;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Maps;

/// <summary>The map as the desk showed it for one bulletin of an event.</summary>
/// <param name="Entry">The decision of that bulletin's plan.</param>
internal sealed record TimelineMap(JournalEntry Entry, string Title, Overview Overview, MapPicture Picture)
{
    private const int MostMaps = 12;

    /// <summary>
    /// One for each bulletin that changed a level here, and one for the last. The journal keeps no picture, so the event is played again
    /// from its entries.
    /// </summary>
    /// <param name="entries">Those of one event.</param>
    /// <param name="policies">May hold imported outlines.</param>
    /// <exception cref="InputException">The journal cannot be read.</exception>
    public static IReadOnlyList<TimelineMap> AllOf(Journal journal, IReadOnlyList<JournalEntry> entries, ISourceTree policies)
    {
        var moments = Replay(journal, entries).FindAll(moment => moment.Overview.HasMap);
        var shown = moments.FindAll(moment => moment.Overview.ChangedZones.Count > 0 || moment == moments[^1]);
        if (shown.Count > MostMaps)
        {
            shown = [shown[0], .. shown.TakeLast(MostMaps - 1)];
        }

        return shown.ConvertAll(moment =>
            new TimelineMap(moment.Entry, moment.Title, moment.Overview, MapPicture.Of(moment.Overview, moment.Area, policies)!));
    }

    private static List<Moment> Replay(Journal journal, IReadOnlyList<JournalEntry> entries)
    {
        var decisions = entries.Where(entry => entry.What is JournalEvent.Decided).ToList();
        if (decisions.Count == 0 || journal.Last<JournalEvent.PolicyLoaded>(before: entries[0].Number) is not { } loaded)
        {
            return [];
        }

        var state = new DeskState(ActivePolicy.Of(loaded));
        var numbers = decisions.Select(decision => decision.Number).ToHashSet();

        // A plan is decided again after each answer, and the last knows which transmitters were off the air.
        var moments = new OrderedDictionary<ArrivalId, Moment>();
        foreach (var entry in journal.Between(entries[0].Number, decisions[^1].Number))
        {
            if (entry.What is JournalEvent.PolicyLoaded)
            {
                state.Active = ActivePolicy.Of(entry);
            }

            if (entry.What is JournalEvent.Decided decided
                && numbers.Contains(entry.Number)
                && MomentOf(state, entry, decided) is { } moment)
            {
                var first = moments.GetValueOrDefault(decided.Arrival) ?? moment;
                moments[decided.Arrival] = moment with { Entry = first.Entry };
            }

            state.Apply(entry);
        }

        return [.. moments.Values];
    }

    private static Moment? MomentOf(DeskState state, JournalEntry entry, JournalEvent.Decided decided)
    {
        // A repeated or late bulletin never became the event's plan.
        if (state.OpenEvents.Open.Find(open => open.Current.Id == decided.Arrival) is not { Current: var arrival } deskEvent)
        {
            return null;
        }

        var plan = ArrivalPlanner.Plan(state.Active, arrival, deskEvent, entry.At);
        var overview = state.Active.Planner.OverviewOf(plan, arrival.AsIssued);
        return overview is null ? null : new Moment(entry, decided.Title, overview, state.Active.Area);
    }

    private sealed record Moment(JournalEntry Entry, string Title, Overview Overview, OfficeArea Area);
}
