using CsCheck;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Tests.Events;

internal sealed class OrderTests
{
    private static readonly string[] Zones = ["CAZ006", "CAZ529", "CAZ006,529", "CAZ505,529"];

    private static readonly Gen<Segment> AnySegment = Gen.Select(Gen.Int[1, 3], Gen.Int[0, 3], Gen.Int[0, 3], Gen.Int[1, 2])
        .Select((level, action, zones, number) => Sample.Set((Level)level, Zones[zones], number) with { IsCancelled = action == 0 });

    // Each bulletin can also come as CAP, cut off, or from the other center.
    private static readonly Gen<Bulletin[]> AnyEvent = Gen.Select(
        AnySegment.Array[1, 2], Gen.Int[0, 5]).Array[1, 8].Select(drawn => drawn.SelectMany((each, index) =>
    {
        var bulletin = Sample.At(index * 30, each.Item1);
        return each.Item2 switch
        {
            0 => [bulletin, bulletin with { Format = BulletinFormat.Cap, ContentKey = bulletin.ContentKey + "cap" }],
            1 => [bulletin, bulletin.CutOff()],
            2 => [bulletin.CutOff()],
            3 => [bulletin.From("PHEB")],
            _ => new[] { bulletin },
        };
    }).ToArray());

    [Test]
    public void No_order_or_repetition_activates_twice_or_leaves_another_state()
    {
        var arrivals = AnyEvent.SelectMany(
            inOrder => Gen.Shuffle(inOrder.Concat(inOrder).ToArray()).Select(shuffled => (InOrder: inOrder, Shuffled: shuffled)));
        var random = new PCG(1, 20261221);
        var activations = 0;
        for (var trial = 0; trial < 3000; trial++)
        {
            var (inOrder, shuffled) = arrivals.Generate(random, null, out _);
            EventTracker expected = new(Shift.Shipped.Atlas), actual = new(Shift.Shipped.Atlas);
            Array.ForEach(inOrder, bulletin => expected.Observe(bulletin));

            // Whatever the policy, only a listed zone can be activated.
            var listed = shuffled.Select(bulletin => actual.Observe(bulletin)).ToList().SelectMany(update =>
                update.Alerts.Where(alert => alert.IsListed && alert.Change != Change.Cancelled)
                    .Select(alert => (update.Bulletin.Issued, alert.Zone, alert.Level))).ToList();
            activations += listed.Count;
            if (listed.Distinct().Count() != listed.Count
                || !actual.Levels.OrderBy(zone => zone.Key).SequenceEqual(expected.Levels.OrderBy(zone => zone.Key)))
            {
                Assert.Fail(
                    $"Trial {trial}: listed {string.Join(", ", listed)} from\n"
                    + $"{string.Join('\n', shuffled.Select(bulletin => bulletin.ContentKey))}");
            }
        }

        Assert.That(activations, Is.GreaterThan(3000));
    }
}
