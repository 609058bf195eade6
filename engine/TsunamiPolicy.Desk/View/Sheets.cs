using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>Keeps each event's draft until its revision changes. Not thread-safe.</summary>
internal sealed class Sheets(DeskState state, TimeProvider clock)
{
    private readonly Dictionary<ArrivalId, Sheet> sheets = [];
    private readonly Dictionary<ArrivalId, Plan> plans = [];

    public Sheet Of(Incident incident)
    {
        var revision = Math.Max(incident.Revision, state.PolicyLoaded?.Number ?? 0);
        if (sheets.GetValueOrDefault(incident.Id) is { } known && known.Revision == revision
            && ReferenceEquals(known.Arrival, incident.Current))
        {
            return sheets[incident.Id] = known with { Incident = incident };
        }

        var draft = Draft.Of(state.Rules, incident, clock.GetUtcNow());
        var named = draft.Plan.NeedsZones ? NamedZones.Suggested(incident.Current.Bulletin!, state.Rules.Area) : [];
        plans[incident.Current.Id] = draft.Plan;
        return sheets[incident.Id] = new Sheet(incident, draft, revision, named);
    }

    /// <summary>The last plan that an arrival had.</summary>
    public Plan PlanOf(Arrival arrival) => plans.GetValueOrDefault(arrival.Id)
        ?? (plans[arrival.Id] = Planning.Plan(state.Rules, arrival, state.Incidents.Find(arrival.Event), arrival.Received));

    public void Rehearsed(Sheet sheet, Plan spoken, Rules rules)
    {
        if (sheets.GetValueOrDefault(sheet.Incident.Id) is { } known && ReferenceEquals(known.Draft, sheet.Draft))
        {
            sheets[sheet.Incident.Id] = known with { Draft = known.Draft.Rehearsed(spoken, rules) };
            plans[sheet.Arrival.Id] = sheets[sheet.Incident.Id].Plan;
        }
    }

    public void ForgetWhatHasGone()
    {
        sheets.Keys.Where(id => state.Incidents.Find(id) is null).ToList().ForEach(id => sheets.Remove(id));
        plans.Keys.Except(state.Recent.Select(arrival => arrival.Id)).ToList().ForEach(id => plans.Remove(id));
    }
}
