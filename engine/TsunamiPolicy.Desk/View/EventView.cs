using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>An open event with its draft: one page of the desk. Immutable.</summary>
/// <param name="Revision">A release must name it, so that nobody releases what they have not seen.</param>
/// <param name="NamedZones">For a bulletin without zones, those that its coasts suggest.</param>
internal sealed record EventView(DeskEvent DeskEvent, EditedPlan Edited, long Revision, IReadOnlyList<ZoneId> NamedZones)
{
    private static readonly TimeSpan LifeWithoutExpiry = TimeSpan.FromHours(3);

    public Arrival Arrival => DeskEvent.Current;

    public Plan Plan => Edited.Plan;

    public string Title => $"{(DeskEvent.IsDrill ? "Drill: " : Arrival.IsHeld ? "Uncertain: " : "")}{PlanTitles.Of(Plan)}";

    public IReadOnlyList<Countdown> Countdowns => Countdown.Of(DeskEvent, Edited);

    public bool CanRelease => !Arrival.IsHeld && !DeskEvent.IsOvertaken;

    /// <summary>Those with a broadcast that has not been released.</summary>
    public IReadOnlyList<Transmitter> Waiting =>
        [.. Plan.Broadcasts.Select(each => each.Transmitter).Distinct().Where(each => DeskEvent.ReleaseTo(each.Id) is null)];

    /// <summary>It asks something and has not gone out. A statement alone does not settle a plan that has broadcasts.</summary>
    public bool IsPending => !DeskEvent.IsOvertaken && Asks
        && !DeskEvent.CurrentReleases.Any(release => release.What.Broadcasts.Count > 0 || Plan.Broadcasts.Count == 0);

    /// <summary>Whether it deserves the desk's first page.</summary>
    public bool IsActive => !DeskEvent.IsOvertaken && (DeskEvent.HasAlert || Asks || DeskEvent.IsDrill);

    /// <summary>Real alerts, then what may be one, then a drill, then the rest.</summary>
    public int Urgency => !IsActive ? 0
        : DeskEvent.IsLive && DeskEvent.HasAlert && (DeskEvent.AlertStands || IsPending) ? 5
        : Arrival.IsHeld ? 4
        : DeskEvent.IsLive && IsPending ? 3
        : DeskEvent.IsDrill ? 2
        : 1;

    // A call that an earlier bulletin asked for is not dropped because the next asks nothing.
    private bool Asks => Edited.Asks || DeskEvent.Duties.Exists(open => open is { Done: null, Duty.Call: not null });

    public bool IsOffAir(CallSign transmitter) =>
        DeskEvent.Answers.GetValueOrDefault(Facts.OffAir.Name)?.Split(',')
            .Contains($"{transmitter}", StringComparer.OrdinalIgnoreCase) == true;

    public Release? LastIssue(EditedProduct product) =>
        DeskEvent.CurrentReleases.LastOrDefault(release =>
            release.What.Products.Any(sent => EditedProduct.KeyOf(sent.Code, sent.Template) == product.Key));

    /// <summary>Whether the product goes out with the radio unless it is unticked.</summary>
    public bool GoesWithRelease(EditedProduct product) =>
        product.First is { BetweenBulletins: false } first && first.Justification.Strength.IsDue() && LastIssue(product) is null;

    /// <summary>Why a release needs a second confirmation. Null when it needs none.</summary>
    public string? Doubt(DateTimeOffset now)
    {
        if (!DeskEvent.IsLive)
        {
            return null;
        }

        // A cancellation that is carried over must not hide that what stands has expired, nor the other way round.
        var alerts = Arrival.Standing.Any() ? Arrival.Standing : Arrival.Local;
        var expiry = alerts.Max(alert => alert.Segment.Expires) ?? (Arrival.Bulletin?.Issued ?? Arrival.Received) + LifeWithoutExpiry;
        var ofClock = Arrival.Bulletin is null ? null : ClockDisagreement.Of(Arrival.Timing);
        if (expiry > now)
        {
            return ofClock;
        }

        var source = Arrival.Bulletin is null ? "report" : "bulletin";
        var unlessAhead = ofClock is null ? "" : ", unless this computer's clock is ahead";
        return $"This {source} expired at {expiry.UtcDateTime:HH:mm 'UTC on' d MMM yyyy}{unlessAhead}.";
    }
}
