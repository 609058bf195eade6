using System.Collections.Immutable;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

internal sealed record Release(long Entry, Signoff Signoff, JournalEvent.Released What)
{
    public ImmutableDictionary<CallSign, Signoff> OnAir { get; init; } = [];

    public Signoff? OffAir { get; init; }

    /// <summary>When it went out, by the clock as it is now set.</summary>
    public DateTimeOffset At { get; init; } = Signoff.At;

    /// <summary>The transmitters on which nobody has yet heard it.</summary>
    public IEnumerable<CallSign> Unheard => What.Broadcasts.Select(sent => sent.Transmitter).Except(OnAir.Keys);
}
