using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>All that retracting one plan would do.</summary>
/// <param name="Standing">The levels that stand on this coast, which the scripts repeat.</param>
/// <param name="Plan">Has the retraction's broadcasts, and nothing else to send.</param>
internal sealed record RetractionView(
    EventView EventView, SentPlan Sent, IReadOnlyList<Level> Standing, IReadOnlyList<RetractionScript> Scripts, Plan Plan)
{
    public IReadOnlyList<CallSign> Transmitters => [.. Plan.Broadcasts.Select(broadcast => broadcast.Transmitter.Id).Distinct()];

    /// <summary>Everyone who has been called or sent a message since the plan came.</summary>
    public IReadOnlyList<ToldParty> Told => EventView.DeskEvent.Told.FindAll(told => told.Entry > Sent.Arrival.Entry);

    /// <summary>The plan will have to be released again.</summary>
    public bool LeavesBroadcastRequired => EventView.DeskEvent.AlertStands && Sent.Arrival == EventView.Arrival.Id;

    /// <summary>Changes with the scripts, so that nobody sends one that they have not seen.</summary>
    public string Digest => Record.Digest.Short($"{Sent.Releases[^1].Entry} {string.Concat(Scripts.Select(script => script.Text))}");
}
