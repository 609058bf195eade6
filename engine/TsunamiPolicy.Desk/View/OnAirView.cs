using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>What an event has on the air, beside what its plan now says.</summary>
internal sealed record OnAirView(DeskEvent DeskEvent, EditedPlan Edited)
{
    /// <summary>The plan's broadcasts that have gone out and are still playing.</summary>
    public IReadOnlyList<Broadcast> Playing => [.. Edited.Plan.Broadcasts.Where(IsPlaying)];

    public IReadOnlyList<CallSign> Transmitters => [.. Playing.Select(broadcast => broadcast.Transmitter.Id).Distinct()];

    public bool NeedsCorrection => Edited.Scripts.Any(HasUnsentChange);

    /// <summary>Those that can be retracted, the latest first.</summary>
    public IReadOnlyList<SentPlan> SentPlans =>
    [
        .. DeskEvent.Releases.Select(release => release.What.Arrival)
            .Reverse()
            .Distinct()
            .Select(arrival => new SentPlan(arrival, [.. DeskEvent.ReleasesOf(arrival)]))
            .Where(sent => sent.Releases.Count > 0),
    ];

    public Plan AsCorrection() => WithOnly(Playing.Select(broadcast => broadcast with { Eas = null, Headers = [], Tone = false }));

    public Plan AsResend(CallSign transmitter) => WithOnly(Playing.Where(broadcast => broadcast.Transmitter.Id == transmitter));

    public bool HasUnsentChange(EditedScript script) => Edited.BroadcastsOf(script)
        .Where(IsPlaying)
        .Any(broadcast => DeskEvent.ReleaseTo(broadcast.Transmitter.Id)!.Draft.TextOf(script.Key) != DeskEvent.Draft.TextOf(script.Key));

    /// <summary>The words that the broadcast's transmitter was last given. Null when it was given none.</summary>
    public string? SentTextOf(Broadcast broadcast) =>
        DeskEvent.ReleaseTo(broadcast.Transmitter.Id)?.What.Broadcasts.FirstOrDefault(sent => sent.IsOf(broadcast))?.Text;

    private Plan WithOnly(IEnumerable<Broadcast> broadcasts) => Edited.Plan with { Broadcasts = [.. broadcasts], Products = [] };

    private bool IsPlaying(Broadcast broadcast)
    {
        var isTakenOff = broadcast.IsCancellation && DeskEvent.ReleaseTo(broadcast.Transmitter.Id)?.OffAir is not null;
        return SentTextOf(broadcast) is not null && !isTakenOff;
    }
}
