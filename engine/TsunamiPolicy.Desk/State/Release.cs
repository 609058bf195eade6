using System.Collections.Immutable;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>A release, or a correction, resend or retraction of one.</summary>
/// <param name="Draft">The edits as they were when it went out.</param>
internal sealed record Release(long Entry, Signoff Signoff, JournalEvent.Sending What, SharedDraft Draft)
{
    public ImmutableDictionary<CallSign, Signoff> OnAir { get; init; } = [];

    public Signoff? OffAir { get; init; }

    /// <summary>When it went out, by the clock as it is now set.</summary>
    public DateTimeOffset At { get; init; } = Signoff.At;

    public bool IsRetracted { get; init; }

    /// <summary>The transmitters on which no correction, resend or retraction has taken its place.</summary>
    public IReadOnlyList<CallSign> Transmitters { get; init; } = [.. What.Broadcasts.Select(sent => sent.Transmitter).Distinct()];

    public bool IsRetraction => What is JournalEvent.Retracted;

    public IReadOnlyList<SentProduct> Products => (What as JournalEvent.Released)?.Products ?? [];

    /// <summary>The transmitters on which nobody has yet heard it.</summary>
    public IEnumerable<CallSign> Unheard => Transmitters.Except(OnAir.Keys);

    public Release Before(Release later)
    {
        var isSamePlan = later.What.Arrival == What.Arrival;
        if (!isSamePlan && !IsRetraction)
        {
            return this;
        }

        return this with
        {
            Transmitters = [.. Transmitters.Except(later.Transmitters)],
            IsRetracted = IsRetracted || (later.IsRetraction && !IsRetraction),
        };
    }
}
