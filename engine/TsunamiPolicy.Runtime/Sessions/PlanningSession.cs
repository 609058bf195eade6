using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Telephone;

namespace TsunamiPolicy.Runtime.Sessions;

/// <summary>What the forecaster says of a bulletin that cannot be acted on as it stands.</summary>
/// <param name="IsLive">An uncertain bulletin is real.</param>
/// <param name="Zones">The office's zones, for an alert that lists none.</param>
internal sealed record Confirmation(bool IsLive, IReadOnlyList<ZoneId> Zones)
{
    public static Confirmation None { get; } = new(false, []);

    /// <summary>A telephoned entry has been checked with the center. Saying that a bulletin is real does not say this.</summary>
    public bool IsEntryChecked { get; init; }
}

/// <summary>Takes bulletins in turn and gives each one's plan. Not thread-safe.</summary>
/// <param name="isDrill">Decide as though live, but send the demo code and mark every text as a test.</param>
internal sealed class PlanningSession(Planner planner, bool isDrill)
{
    // Made late, since the planner may still be reading the geography.
    private EventTracker Tracker => field ??= new EventTracker(planner.Area.Atlas, isDrill);

    public Plan Take(Bulletin bulletin, PlanRequest request, Confirmation? confirmation = null) =>
        Plan(Observe(bulletin, confirmation ?? Confirmation.None), request);

    /// <summary>The plan for the last bulletin of an event.</summary>
    public Plan TakeAll(IEnumerable<Bulletin> bulletins, PlanRequest request) => Plan(ObserveAll(bulletins), request);

    /// <summary>The same, with a drill's bulletins planned as real ones would be. Such a plan is only to be read, never sent.</summary>
    public Plan PreviewAsLive(IEnumerable<Bulletin> bulletins, PlanRequest request)
    {
        var update = ObserveAll(bulletins);
        return Plan(update.Mode == Mode.Drill ? update with { Mode = Mode.Live } : update, request);
    }

    public Plan Take(FeltQuake felt, DateTimeOffset at, PlanRequest request) =>
        planner.Plan(felt, isDrill ? Mode.Drill : Mode.Live, at, request);

    /// <summary>The plan for the office's own warning on that quake. It is held until it is confirmed.</summary>
    /// <exception cref="InputException">The policy does not allow one.</exception>
    public Plan WarnOn(FeltQuake felt, DateTimeOffset at, PlanRequest request, bool isConfirmed)
    {
        var entry = OwnWarning.Enter(Take(felt, at, request), felt, new OfficeCoast(planner.Area));
        var basin = planner.Area.Basin;
        var confirmation = Confirmation.None with { IsEntryChecked = isConfirmed };
        return Take(TelephoneBulletin.Of(entry, at, basin.Product, basin.Center), request, confirmation);
    }

    private EventUpdate ObserveAll(IEnumerable<Bulletin> bulletins) =>
        bulletins.Select(bulletin => Observe(bulletin, Confirmation.None)).ToList()[^1];

    private EventUpdate Observe(Bulletin bulletin, Confirmation confirmation)
    {
        if (bulletin.IsByHand)
        {
            return Tracker.Observe(bulletin, confirmation.IsEntryChecked);
        }

        bulletin = planner.Area.AsMeantHere(bulletin);
        var named = confirmation.Zones.Count > 0 ? NamedZones.Segments(confirmation.Zones, bulletin, planner.Area) : null;
        return Tracker.Observe(bulletin, confirmation.IsLive, named);
    }

    private Plan Plan(EventUpdate update, PlanRequest request) =>
        StampNotices.AddTo(planner.Plan(update, request)).MadeWith(planner.Substitutions);
}
