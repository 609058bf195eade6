using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

/// <summary>At every break point: warns both sides, then cancels or lowers one, and judges each sentence by the zones.</summary>
internal sealed partial class BreakPointSweepTests
{
    private const int MostOpeningWords = 30;
    private const int WaysOfEasing = 3;

    private static readonly string BothLanguages = Shift.Policy("""
        rule warning
          cite "1"
          when alert-stands and alert is warning
          must broadcast script warning in en and es
        rule advisory
          cite "1"
          when alert-stands and alert is advisory
          must broadcast script advisory in en and es
        rule cancellation
          cite "1"
          when alert-ends
          must broadcast script cancellation in en and es
        rule statement
          cite "1"
          when occasion is alert and own-zones
          must issue SPS in en and es
        """);

    private static IEnumerable<string> OfficesWithBreakPoints => Shift.Shipped.Offices.Ids.Select(id => $"{id}")
        .Where(id => BreakPointsOf(new OfficeArea(Shift.Shipped.Offices.Load(id), Shift.Shipped.Atlas)).Any());

    [TestCaseSource(nameof(OfficesWithBreakPoints))]
    public void No_sentence_clears_or_omits_a_place_that_is_still_warned(string office)
    {
        Shift[] shifts = [new(office), new(office, policy: BothLanguages)];
        var area = shifts[0].Area;
        var listeners = ((string[])["en", "es"]).Select(code => LanguageCode.TryParse(code)!)
            .ToDictionary(language => language, language => new Listener(area, language));
        var judged = 0;
        HashSet<string> warnings = [];
        foreach (var split in BreakPointsOf(area).SelectMany(index => SplitsToTry(area, index)))
        {
            var tracker = new EventTracker(area.Atlas);
            var (first, second) = (tracker.Observe(split.WarnBoth), tracker.Observe(split.EaseOne));
            int JudgeAll(EventUpdate update, HashSet<ZoneId> warned) =>
                shifts.Sum(shift => Judge(shift.Planner.Plan(update, shift.Request), warned, shift.Area, listeners));

            if (warnings.Add(split.WarnBoth.ContentKey))
            {
                JudgeAll(first, split.Both);
            }

            judged += JudgeAll(second, split.StillWarned);
        }

        Assert.That(judged, Is.Positive, "No sentence that eases an alert was heard to name a place.");
    }

    [TestCase("The TSUNAMI WARNING is cancelled for coastal areas of Monroe County", "FLZ078")]
    [TestCase("The TSUNAMI WARNING is cancelled for coastal areas of Florida, at 9:10 AM", "FLZ173")]
    [TestCase("The cancellation covers the coast from Flamingo, Florida, to Ocean Reef, Florida", "FLZ076")]
    public void The_listener_hears_the_whole_of_what_is_named(string sentence, string zone) =>
        Assert.That(new Listener(new Shift("KEY").Area, LanguageCode.English).ZonesIn(sentence), Does.Contain(ZoneId.TryParse(zone)));

    /// <summary>A short run eases each side of every break point, and takes the ways of easing in turn.</summary>
    private static IEnumerable<Split> SplitsToTry(OfficeArea area, int index)
    {
        var isFull = Environment.GetEnvironmentVariable("TSUPOL_FULL_SWEEP") is { Length: > 0 };
        var all = Split.Around(area, index);
        return isFull ? all : all.Chunk(WaysOfEasing).Select((ways, turn) => ways[(index + turn) % WaysOfEasing]);
    }

    private static IEnumerable<int> BreakPointsOf(OfficeArea area)
    {
        var points = area.Atlas.BreakPoints(area.Basin);
        bool IsNear(int stretch) => points[stretch].Zones.Any(zone => area.Find(zone) is { IsMarine: false });
        return Enumerable.Range(1, points.Count - 2)
            .Where(index => points[index - 1].Zones.Count > 0 && points[index].Zones.Count > 0 && (IsNear(index - 1) || IsNear(index)));
    }

    /// <returns>How many sentences that ease an alert named a place.</returns>
    private static int Judge(Plan plan, HashSet<ZoneId> warned, OfficeArea area, Dictionary<LanguageCode, Listener> listeners)
    {
        var easing = 0;
        foreach (var same in plan.Broadcasts.GroupBy(broadcast => broadcast.Script.Text))
        {
            var first = same.First();
            var served = warned.Where(zone => area.Find(zone) is { IsMarine: false } known
                && same.Any(broadcast => area.Served(broadcast.Transmitter, [known]).Count > 0));
            easing += Judge(same.Key, listeners[first.Language], warned, served);
            var opening = Action().Match(same.Key);
            Assert.That(
                first.IsCancellation || same.Key[..(opening.Index + opening.Length)].Split(' ').Length <= MostOpeningWords, same.Key);
            Assert.That(opening.Success || first.IsCancellation, same.Key);
            if (first.IsCancellation)
            {
                var second = Listener.Sentences(same.Key).ElementAt(1);
                var stillWarned = listeners[first.Language].ZonesIn(second);
                Assert.That(stillWarned, Is.Not.Empty, same.Key);
                Assert.That(stillWarned.Except(warned), Is.Empty, same.Key);
            }
        }

        foreach (var product in plan.Products)
        {
            var own = warned.Where(zone => area.Find(zone) is { } known && area.IsOwnLand(known));
            easing += Judge(product.Text, listeners[product.Language], warned, own);
        }

        return easing;
    }

    private static int Judge(string text, Listener listener, HashSet<ZoneId> warned, IEnumerable<ZoneId> mustBeNamed)
    {
        var easing = 0;
        HashSet<ZoneId> toldOfWarning = [];
        foreach (var sentence in Listener.Sentences(text))
        {
            if (Eases().IsMatch(sentence))
            {
                var cleared = listener.ZonesIn(sentence);
                easing += Math.Sign(cleared.Count);
                Assert.That(cleared.Intersect(warned), Is.Empty, sentence);
            }
            else if (Warns().IsMatch(sentence))
            {
                var told = listener.ZonesIn(sentence);
                Assert.That(told.Except(warned), Is.Empty, sentence);
                toldOfWarning.UnionWith(told);
            }
        }

        Assert.That(mustBeNamed.Except(toldOfWarning), Is.Empty, text);
        return easing;
    }

    [GeneratedRegex("cancel|downgraded|TSUNAMI ADVISORY|ADVERTENCIA DE TSUNAMI", RegexOptions.IgnoreCase)]
    private static partial Regex Eases();

    [GeneratedRegex("TSUNAMI WARNING|AVISO DE TSUNAMI")]
    private static partial Regex Warns();

    [GeneratedRegex("high ground now|off the beach|lugar alto|de la playa")]
    private static partial Regex Action();

    private sealed record Split(Bulletin WarnBoth, Bulletin EaseOne, HashSet<ZoneId> Both, HashSet<ZoneId> StillWarned)
    {
        /// <summary>Each side in turn is cancelled and lowered, with one stretch on each side and with the whole coast.</summary>
        public static IEnumerable<Split> Around(OfficeArea area, int index)
        {
            var points = area.Atlas.BreakPoints(area.Basin);
            Bulletin At(int minute, params Segment[] segments) => Sample.At(minute, segments).As($"{area.Basin.Product}");

            var last = points.Select((point, at) => point.Zones.Count > 0 ? at : 0).Max() + 1;
            foreach (var (start, end) in new[] { (index - 1, index + 1), (0, last) }.Distinct())
            {
                Segment[] sides = [Warning(area, start, index), Warning(area, index, end)];
                var both = At(0, Warning(area, start, end));
                foreach (var (kept, eased) in new[] { (sides[0], sides[1]), (sides[1], sides[0]) })
                {
                    HashSet<ZoneId> all = [.. both.Segments[0].Zones];
                    var cancelled = eased with { IsCancelled = true };
                    yield return new Split(both, At(30, kept, cancelled), all, [.. kept.Zones]);
                    yield return new Split(both, At(30, cancelled), all, [.. kept.Zones]);
                    yield return new Split(both, At(30, kept, cancelled, eased with { Level = Level.Advisory }), all, [.. kept.Zones]);
                }
            }
        }

        private static Segment Warning(OfficeArea area, int from, int to)
        {
            var points = area.Atlas.BreakPoints(area.Basin);
            var zones = points.Take(to).Skip(from).SelectMany(point => point.Zones).Distinct()
                .Where(zone => area.Atlas.Find(zone) is Zone { IsRetired: false });
            var stretch = new CoastStretch(points[from].Place, points[to].Place);
            return Sample.Set(Level.Warning, string.Join(',', zones)) with { Coast = [stretch] };
        }
    }
}
