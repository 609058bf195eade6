using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

/// <summary>Something that falls due. Countdowns are worked out from the record and never stored, so a restart cannot lose one.</summary>
/// <param name="Subject">The key of the product or of the deadline, or the entry of the release.</param>
internal sealed record Countdown(CountdownKind Kind, string Title, DateTimeOffset Due, string Subject)
{
    /// <summary>The call, post or task whose deadline it is.</summary>
    public DeskTask? Task { get; init; }

    public string Overdue => Kind switch
    {
        CountdownKind.Deadline => $"Overdue: {Title}",
        CountdownKind.Statement => $"{Title} is due",
        CountdownKind.CenterBulletin => "The center's next bulletin is overdue",
        _ => "Take the cancellation off the air",
    };

    /// <summary>Stays the same when the clock is set, so that an alarm which was acknowledged does not sound again.</summary>
    public string AlarmKey(DeskEvent deskEvent) => Kind == CountdownKind.Deadline
        ? $"{Kind.Word()} {Subject}"
        : $"{Kind.Word()} {deskEvent.Id} {(Due - deskEvent.ClockSteps).ToUnixTimeSeconds()}";

    public static IReadOnlyList<Countdown> Of(EventView eventView)
    {
        var deadlines = eventView.Deadlines.Where(deadline => deadline is { DoneAt: null, IsOrder: false }).Select(OfDeadline);
        var all = Standing(eventView.DeskEvent, eventView.Edited).Concat(Cancellations(eventView.DeskEvent)).Concat(deadlines);
        return [.. all.OrderBy(countdown => countdown.Due)];
    }

    private static Countdown OfDeadline(Deadline deadline) =>
        new(CountdownKind.Deadline, $"{deadline.Title}, {deadline.Limit}", deadline.Due!.Value, deadline.Key) { Task = deadline.Task };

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
            if (OfStatement(deskEvent, product, last, next) is { } countdown)
            {
                yield return countdown;
            }
        }
    }

    private static Countdown? OfStatement(
        DeskEvent deskEvent, EditedProduct product, DateTimeOffset lastBulletin, DateTimeOffset? nextBulletin)
    {
        var statement = product.First;
        bool IsThisStatement(SentProduct sent) => sent.Code == statement.Code;

        var issued = deskEvent.Releases.FindLast(release => !release.IsRetracted && release.Products.Any(IsThisStatement))?.At;
        List<DateTimeOffset> deadlines = [];
        if (statement.EveryMinutes is { } minutes)
        {
            deadlines.Add((issued ?? deskEvent.Began).AddMinutes(minutes));
        }

        // "Between bulletins" names no time. Halfway to the next is the reading here.
        var isIssuedSinceBulletin = issued >= lastBulletin;
        if (statement.BetweenBulletins && !isIssuedSinceBulletin && nextBulletin is { } next)
        {
            deadlines.Add(lastBulletin + ((next - lastBulletin) / 2));
        }

        if (deadlines.Count == 0)
        {
            return null;
        }

        var which = issued is null ? "First" : "Next";
        return new Countdown(CountdownKind.Statement, $"{which} {product.Name}", deadlines.Min(), product.Key);
    }

    /// <summary>When the center last wrote of the most urgent alert, and when it promised to write again.</summary>
    private static (DateTimeOffset Last, DateTimeOffset? Next) Bulletins(Arrival arrival)
    {
        var alert = arrival.Standing.MaxBy(each => each.Level)!;
        var issued = alert.SameQuake.Bulletins[0].Issued;
        var untilExpiry = alert.Segment.Expires > issued ? alert.Segment.Expires - issued : null;
        var within = alert.SameQuake.NextWithin ?? untilExpiry;

        // A drill can replay bulletins of any date, and no bulletin was issued after it came.
        var byOurClock = issued + arrival.Timing.ClockAhead;
        var last = arrival.Mode == Model.Mode.Drill || byOurClock > arrival.Received ? arrival.Received : byOurClock;
        return (last, last + within);
    }

    private static IEnumerable<Countdown> Cancellations(DeskEvent deskEvent) =>
        from release in deskEvent.Releases
        let timed = release.What.Broadcasts.Where(sent => sent is { IsCancellation: true, Minutes: not null }).ToList()
        where release is { OffAir: null, IsRetracted: false, Transmitters.Count: > 0 } && timed.Count > 0
        let due = release.At.AddMinutes(timed.Min(sent => sent.Minutes!.Value))
        select new Countdown(CountdownKind.OffAir, "Cancellation comes off the air", due, $"{release.Entry}");
}
