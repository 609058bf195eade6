using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>Holds an event's plan against the one that it would have if the facts that change with time were judged again.</summary>
internal static class PlanChange
{
    private static readonly JournalEvent.TimePassed Nothing = new([], [], NeedsRelease: false, []);

    /// <summary>Null when the duties would be the same.</summary>
    public static JournalEvent.TimePassed? At(DateTimeOffset now, ActivePolicy active, DeskEvent deskEvent)
    {
        var later = deskEvent.Current with { TimeChange = new TimeChange(new Moment(deskEvent.Revision, now), Nothing) };
        var before = ArrivalPlanner.Plan(active, deskEvent.Current, deskEvent, now);
        var after = ArrivalPlanner.Plan(active, later, deskEvent, now);
        ValueList<string> gained = [.. Beyond(after, before)];
        ValueList<string> lost = [.. Beyond(before, after)];
        if (gained.Count + lost.Count == 0)
        {
            return null;
        }

        var released = after.Broadcasts.Where(each => deskEvent.ReleaseTo(each.Transmitter.Id) is not null).ToList();
        var unsignalled = released.Where(each => HasNewSignal(each, before, deskEvent));
        ValueList<CallSign> toneAgain = [.. unsignalled.Select(each => each.Transmitter.Id).Distinct()];
        var hasNewScript = released.Count > 0 && ScriptsOf(after).Except(ScriptsOf(before)).Any();
        return new JournalEvent.TimePassed(gained, lost, NeedsRelease: toneAgain.Count > 0 || hasNewScript, toneAgain);
    }

    // Case by case, since a duty can pass from one part of the coast to another.
    private static IEnumerable<string> Beyond(Plan plan, Plan other) => plan.Decisions.Zip(other.Decisions)
        .SelectMany(pair => Duties(pair.First, plan.Policy).Except(Duties(pair.Second, plan.Policy)))
        .Distinct();

    private static IEnumerable<string> Duties(Decision decision, Policy policy)
    {
        var pending = decision.Pending.SelectMany(applied => Ruling.From([applied]));
        return decision.Rulings.Select(ruling => DutyWords.WithStrength(ruling, policy))
            .Concat(pending.Select(ruling => $"{DutyWords.WithStrength(ruling, policy)} This hangs on a fact that is not known."));
    }

    private static IEnumerable<string> ScriptsOf(Plan plan) =>
        from decision in plan.Decisions.Index()
        from ruling in decision.Item.Rulings
        where ruling.Strength.IsDue()
        let broadcast = ruling.Directive as Directive.Broadcast
        where broadcast is not null
        from language in broadcast.Languages.Select(each => $"{each}").Append("")
        select $"{decision.Index} {broadcast.Script} {language}";

    // Against what was sent as well, so that a tone which lapses at night and returns by day is not sounded twice.
    private static bool HasNewSignal(Broadcast planned, Plan before, DeskEvent deskEvent)
    {
        var sent = deskEvent.CurrentReleases.SelectMany(release => release.What.Broadcasts).Where(each => each.IsOf(planned));
        var earlier = before.Broadcasts.Select(SentBroadcast.Of).Where(each => each.IsOf(planned));
        var known = sent.Concat(earlier).ToList();
        var hasNewCode = Activations(planned.Headers).Except(Activations(known.SelectMany(each => each.Headers))).Any();
        return hasNewCode || (planned.Tone && !known.Exists(each => each.Tone));
    }

    private static IEnumerable<(EventCode Code, LocationCode Location)> Activations(IEnumerable<SameHeader> headers) =>
        headers.SelectMany(header => header.Locations.Select(location => (header.Event, location)));
}
