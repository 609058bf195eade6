using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <summary>An open event with its draft: one page of the desk. Immutable.</summary>
/// <param name="Revision">A release must name it, so that nobody releases what they have not seen.</param>
/// <param name="NamedZones">For a bulletin without zones, those that its coasts suggest.</param>
internal sealed record Sheet(Incident Incident, Draft Draft, long Revision, IReadOnlyList<ZoneId> NamedZones)
{
    private static readonly TimeSpan LifeWithoutExpiry = TimeSpan.FromHours(3);

    public Arrival Arrival => Incident.Current;

    public Plan Plan => Draft.Plan;

    public string Title => $"{(Incident.IsDrill ? "Drill: " : Arrival.IsHeld ? "Uncertain: " : "")}{Titles.Of(Plan)}";

    public IReadOnlyList<Countdown> Countdowns => Countdown.Of(Incident, Draft);

    public bool CanRelease => !Arrival.IsHeld && !Incident.IsOvertaken;

    /// <summary>Those with a broadcast that has not been released.</summary>
    public IReadOnlyList<Transmitter> Waiting =>
        [.. Plan.Broadcasts.Select(each => each.Transmitter).Distinct().Where(each => Incident.ReleaseTo(each.Id) is null)];

    /// <summary>It asks something and has not gone out. A statement alone does not settle a plan that has broadcasts.</summary>
    public bool IsPending => !Incident.IsOvertaken && Asks
        && !Incident.CurrentReleases.Any(release => release.What.Broadcasts.Count > 0 || Plan.Broadcasts.Count == 0);

    /// <summary>Whether it deserves the desk's first page.</summary>
    public bool IsActive => !Incident.IsOvertaken && (Incident.HasAlert || Asks || Incident.IsDrill);

    /// <summary>Real alerts, then what may be one, then a drill, then the rest.</summary>
    public int Urgency => !IsActive ? 0
        : Incident.IsLive && Incident.HasAlert && (Incident.AlertStands || IsPending) ? 5
        : Arrival.IsHeld ? 4
        : Incident.IsLive && IsPending ? 3
        : Incident.IsDrill ? 2
        : 1;

    // A call that an earlier bulletin asked for is not dropped because the next asks nothing.
    private bool Asks => Draft.Asks || Incident.Duties.Exists(open => open is { Done: null, Duty.Call: not null });

    public bool IsOffAir(CallSign transmitter) =>
        Incident.Answers.GetValueOrDefault(Facts.OffAir.Name)?.Split(',')
            .Contains($"{transmitter}", StringComparer.OrdinalIgnoreCase) == true;

    public Release? LastIssue(ProductDraft product) =>
        Incident.CurrentReleases.LastOrDefault(release =>
            release.What.Products.Any(sent => ProductDraft.KeyOf(sent.Code, sent.Template) == product.Key));

    /// <summary>Whether the product goes out with the radio unless it is unticked.</summary>
    public bool GoesWithRelease(ProductDraft product) =>
        product.First is { BetweenBulletins: false } first && first.Grounds.Strength.IsDue() && LastIssue(product) is null;

    /// <summary>Why a release needs a second confirmation. Null when it needs none.</summary>
    public string? Doubt(DateTimeOffset now)
    {
        if (!Incident.IsLive)
        {
            return null;
        }

        // A cancellation that is carried over must not hide that what stands has expired, nor the other way round.
        var alerts = Arrival.Standing.Any() ? Arrival.Standing : Arrival.Local;
        var expiry = alerts.Max(alert => alert.Segment.Expires) ?? (Arrival.Bulletin?.Issued ?? Arrival.Received) + LifeWithoutExpiry;
        var ofClock = Arrival.Bulletin is null ? null : ClockDoubt.Of(Arrival.Timing);
        if (expiry > now)
        {
            return ofClock;
        }

        var source = Arrival.Bulletin is null ? "report" : "bulletin";
        var unlessAhead = ofClock is null ? "" : ", unless this computer's clock is ahead";
        return $"This {source} expired at {expiry.UtcDateTime:HH:mm 'UTC on' d MMM yyyy}{unlessAhead}.";
    }
}
