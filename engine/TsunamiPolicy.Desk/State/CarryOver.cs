using System.Collections.Immutable;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.State;

/// <summary>Puts into a new arrival the tones and cancellations that its event's earlier plans did not release.</summary>
internal static class CarryOver
{
    /// <param name="joined">Null when the arrival begins an event.</param>
    public static Arrival Into(Arrival arrival, DeskEvent? joined, OfficeArea area)
    {
        if (arrival is not { Update: { } update, IsHeld: false })
        {
            return arrival;
        }

        // Transmitters that are owed the same share one update, and so are planned once.
        Dictionary<EventUpdate, EventUpdate> carriedByOwed = new(ReferenceEqualityComparer.Instance);
        EventUpdate Owing(EventUpdate? owed)
        {
            if (owed is null)
            {
                return update;
            }

            if (!carriedByOwed.TryGetValue(owed, out var carried))
            {
                carried = WithCancellations(update.Owing(owed), owed);
                carriedByOwed[owed] = carried;
            }

            return carried;
        }

        var forOffice = Owing(joined?.Owed);
        var byTransmitter = area.Office.Transmitters.ToImmutableDictionary(
            transmitter => transmitter.Id,
            transmitter => Owing(joined?.OwedTo.GetValueOrDefault(transmitter.Id)));
        return arrival with
        {
            Update = forOffice,
            AsIssued = update,
            ByTransmitter = byTransmitter,
            Local = [.. forOffice.Alerts.Where(alert => area.Find(alert.Zone) is not null)],
        };
    }

    // A cancellation is in no plan but its own.
    private static EventUpdate WithCancellations(EventUpdate update, EventUpdate owed)
    {
        var cancelled = owed.Alerts.Where(alert => alert.Change == Change.Cancelled);
        return update with { Alerts = [.. update.Alerts.UnionBy(cancelled, alert => alert.Zone)] };
    }
}
