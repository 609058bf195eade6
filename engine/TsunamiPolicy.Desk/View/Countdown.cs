using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

internal enum CountdownKind
{
    Statement,
    CenterBulletin,
    OffAir,
}

/// <summary>Something that falls due. Countdowns are worked out from the record and never stored, so a restart cannot lose one.</summary>
/// <param name="Subject">The key of the product, or the entry of the release.</param>
internal sealed record Countdown(CountdownKind Kind, string Title, DateTimeOffset Due, string Subject)
{
    public string Overdue => Kind switch
    {
        CountdownKind.Statement => $"{Title} is due",
        CountdownKind.CenterBulletin => "The center's next bulletin is overdue",
        _ => "Take the cancellation off the air",
    };

    /// <summary>Stays the same when the clock is set, so that an alarm which was acknowledged does not sound again.</summary>
    public string AlarmKey(DeskEvent deskEvent) => $"{Kind.Word()} {deskEvent.Id} {(Due - deskEvent.ClockSteps).ToUnixTimeSeconds()}";

    public static IReadOnlyList<Countdown> Of(DeskEvent deskEvent, EditedPlan edited) =>
        [.. Standing(deskEvent, edited).Concat(Cancellations(deskEvent)).OrderBy(countdown => countdown.Due)];

    private static IEnumerable<Countdown> Standing(DeskEvent deskEvent, EditedPlan edited)
    {
        if (!deskEvent.AlertStands)
        {
            yield break;
        }

        var (last, next) = Bulletins(deskEvent.Current);
        if (next is not null)
        {
            yield return new(CountdownKind.CenterBulletin, "Next bulletin from the center", next.Value, "");
        }

        foreach (var product in edited.Products.Where(product => product.First.Justification.Strength.IsDue()))
        {
            var issued = deskEvent.Releases.FindLast(release => release.What.Products.Any(sent => sent.Code == product.First.Code))?.At;
            var byInterval = product.First.EveryMinutes is { } minutes
                ? (issued ?? deskEvent.Began).AddMinutes(minutes)
                : (DateTimeOffset?)null;

            // "Between bulletins" names no time. Halfway to the next is the reading here.
            var byCenter = product.First.BetweenBulletins && !(issued >= last) ? last + ((next - last) / 2) : null;
            if (new[] { byInterval, byCenter }.Min() is { } due)
            {
                yield return new(CountdownKind.Statement, $"{(issued is null ? "First" : "Next")} {product.Name}", due, product.Key);
            }
        }
    }

    /// <summary>When the center last wrote of the most urgent alert, and when it promised to write again.</summary>
    private static (DateTimeOffset Last, DateTimeOffset? Next) Bulletins(Arrival arrival)
    {
        var alert = arrival.Standing.MaxBy(each => each.Level)!;
        var issued = alert.SameQuake.Bulletins[0].Issued;
        var within = alert.SameQuake.NextWithin ?? (alert.Segment.Expires > issued ? alert.Segment.Expires - issued : null);

        // A drill can replay bulletins of any date, and no bulletin was issued after it came.
        var byOurClock = issued + arrival.Timing.ClockAhead;
        var last = arrival.Mode == Model.Mode.Drill || byOurClock > arrival.Received ? arrival.Received : byOurClock;
        return (last, last + within);
    }

    private static IEnumerable<Countdown> Cancellations(DeskEvent deskEvent) =>
        from release in deskEvent.Releases
        let timed = release.What.Broadcasts.Where(sent => sent is { IsCancellation: true, Minutes: not null }).ToList()
        where release.OffAir is null && timed.Count > 0
        select new Countdown(CountdownKind.OffAir, "Cancellation comes off the air",
            release.At.AddMinutes(timed.Min(sent => sent.Minutes!.Value)), $"{release.Entry}");
}
