using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Events;

/// <summary>
/// Follows every zone through a run of bulletins. Tests and unconfirmed uncertain bulletins leave the state as it was, and a drill has
/// a tracker of its own. Not thread-safe.
/// </summary>
internal sealed class EventTracker(Atlas atlas, bool isDrill = false)
{
    private const int MostRemembered = 64;

    private static readonly TimeSpan CompanionWithin = TimeSpan.FromMinutes(15);

    private readonly Dictionary<ZoneId, ZoneHistory> zones = [];
    private readonly HashSet<string> seen = [];
    private readonly List<TrackedQuake> quakes = [];
    private readonly List<RecentBulletin> recent = [];

    /// <summary>The level that stands in each zone that has one.</summary>
    public IReadOnlyDictionary<ZoneId, Level> Levels =>
        zones.Where(pair => pair.Value.Standing is not null).ToDictionary(pair => pair.Key, pair => pair.Value.Standing!.Level);

    /// <param name="confirmed">A person has said that the bulletin is real, should it be uncertain.</param>
    /// <param name="named">Segments that the forecaster gives for an alert that has no zones.</param>
    /// <param name="received">When it came, where that is known. It helps only to tell that a bulletin is misdated.</param>
    public EventUpdate Observe(
        Bulletin bulletin, bool confirmed = false, IReadOnlyList<Segment>? named = null, DateTimeOffset? received = null)
    {
        if (bulletin.IsByHand)
        {
            return ObserveEntry(TelephonedZones.Resolve(bulletin, atlas, Levels), confirmed, received);
        }

        var partsSoFar = recent.Find(earlier => SplitAlerts.AreParts(earlier.Bulletin, bulletin))?.Bulletin;
        var joined = partsSoFar is null ? bulletin : SplitAlerts.Join(partsSoFar, bulletin);
        var counted = recent.Where(earlier => earlier.Counts).Select(earlier => earlier.Bulletin);
        var resolved = CapReferences.Resolve(joined, counted, zone => zones.GetValueOrDefault(zone)?.Standing);
        var isFurtherPart = joined.Parts.Count > partsSoFar?.Parts.Count;
        return Observe(resolved, confirmed, named ?? [], received, isFurtherPart);
    }

    // An entry is never a part, a companion or a copy of a bulletin, and it counts only once it is confirmed, even in a drill.
    private EventUpdate ObserveEntry(Bulletin entry, bool confirmed, DateTimeOffset? received)
    {
        var mode = ModeOf(entry, original: null);
        if (mode == Mode.Test)
        {
            return new EventUpdate(entry, mode, UpdateKind.Fresh);
        }

        var update = new EventUpdate(entry, mode == Mode.Uncertain && confirmed ? Mode.Live : mode, UpdateKind.Fresh)
        {
            IsConfirmed = confirmed,
            Received = received,
        };
        if (confirmed && !seen.Add(entry.ContentKey))
        {
            return update with { Kind = UpdateKind.Duplicate, Alerts = [.. StandingAlerts(zones)] };
        }

        var quake = TelephonedQuakes.Of(entry, HistoriesOf(entry.Segments), confirmed);
        quake.SameQuake = quake.SameQuake.With(entry);
        return Apply(update, entry.Segments, quake, confirmed ? zones : new Dictionary<ZoneId, ZoneHistory>(zones));
    }

    private IEnumerable<ZoneHistory> HistoriesOf(IEnumerable<Segment> segments) =>
        segments.SelectMany(ZonesOf).Select(zones.GetValueOrDefault).OfType<ZoneHistory>();

    private EventUpdate Observe(
        Bulletin bulletin, bool confirmed, IReadOnlyList<Segment> named, DateTimeOffset? received, bool isFurtherPart)
    {
        var original = FindOriginal(bulletin);
        var mode = ModeOf(bulletin, original);
        var isConfirmed = mode == Mode.Uncertain && (confirmed || original?.Counts == true);
        var counts = mode is Mode.Live or Mode.Drill || isConfirmed;

        var isOwnAlert = original is null && bulletin.Kind == BulletinKind.Alert;
        var lacksZones = isOwnAlert && (bulletin.Segments.Count == 0 || bulletin.Headlines.Count > 0);
        var added = isOwnAlert ? named : [];
        IReadOnlyList<Segment> segments = [.. bulletin.Segments.Where(segment => !segment.HasLostZones), .. added];

        var isRepeat = !seen.Add($"{bulletin.ContentKey} {counts} {segments.Count}");
        var kind = (isRepeat, original) switch
        {
            (true, _) => UpdateKind.Duplicate,
            (_, not null) => UpdateKind.Companion,
            _ when lacksZones && segments.Count == 0 => UpdateKind.WithoutZones,
            _ when isFurtherPart => UpdateKind.FurtherPart,
            _ when recent.Exists(earlier => earlier.Counts && Completes(bulletin, earlier.Bulletin)) => UpdateKind.Completion,
            _ => UpdateKind.Fresh,
        };
        var update = new EventUpdate(bulletin, mode, kind)
        {
            IsConfirmed = isConfirmed,
            NeedsZones = kind != UpdateKind.Duplicate && lacksZones && added.Count == 0,
            HasNamedZones = added.Count > 0,
            EarlierForms = mode == Mode.Test ? OtherFormsOfTest(bulletin) : [],
            Received = received,
        };
        if (kind == UpdateKind.Duplicate)
        {
            return mode == Mode.Test ? update : update with { Alerts = [.. StandingAlerts(zones)] };
        }

        var quake = original?.Quake ?? FindQuake(bulletin, counts);
        quake.SameQuake = quake.SameQuake.With([bulletin, .. CompanionsAwaiting(bulletin)]);
        var awaitsOriginal = kind == UpdateKind.WithoutZones && mode != Mode.Test;
        Remember(recent, new RecentBulletin(bulletin, mode, counts, quake, awaitsOriginal));
        if (mode == Mode.Test)
        {
            return update;
        }

        if (counts && bulletin.Kind == BulletinKind.Alert)
        {
            TelephonedQuakes.Join(bulletin, quake, HistoriesOf(segments));
        }

        // A bulletin that nobody has confirmed is planned on a copy, so that it changes nothing.
        var state = counts ? zones : new Dictionary<ZoneId, ZoneHistory>(zones);
        return Apply(update, segments, quake, state);
    }

    private Mode ModeOf(Bulletin bulletin, RecentBulletin? original)
    {
        if (original is not null)
        {
            return original.Mode;
        }

        var isCommunicationsTest = bulletin is { Kind: BulletinKind.Empty, Mode: Mode.Test };
        return isDrill && !isCommunicationsTest ? Mode.Drill : bulletin.Mode;
    }

    private static IEnumerable<ZoneAlert> StandingAlerts(Dictionary<ZoneId, ZoneHistory> state) => state.Keys
        .Where(zone => state[zone].Standing is not null)
        .Select(zone => ZoneAlert.Of(zone, state[zone].Standing!, Change.Continued) with { IsListed = false, Since = state[zone].Since });

    private static bool Completes(Bulletin whole, Bulletin cut) =>
        cut.IsDamaged && !whole.IsDamaged && (whole.Product, whole.Center, whole.Issued) == (cut.Product, cut.Center, cut.Issued);

    private static void Remember<T>(List<T> newestFirst, T item)
    {
        newestFirst.Insert(0, item);
        if (newestFirst.Count > MostRemembered)
        {
            newestFirst.RemoveAt(MostRemembered);
        }
    }

    private EventUpdate Apply(
        EventUpdate update, IReadOnlyList<Segment> segments, TrackedQuake quake, Dictionary<ZoneId, ZoneHistory> state)
    {
        Dictionary<ZoneId, ZoneAlert> changed = [];
        Dictionary<ZoneId, SkipReason> skipReasons = [];
        List<ZoneListing> entries = [];
        var listed = segments.Where(segment => segment.Level != Level.Information)
            .Select(segment => new ZoneListing(update.Bulletin, segment, quake, update.Bulletin.Issued, update.Received))
            .SelectMany(listing => ZonesOf(listing.Segment).Select(zone => new { Zone = zone, Listing = listing }));
        foreach (var listings in listed.GroupBy(pair => pair.Zone, pair => pair.Listing))
        {
            var zone = listings.Key;
            var before = state.GetValueOrDefault(zone, ZoneHistory.Empty);
            var (after, alert, skipReason) = before.Add(zone, [.. listings]);
            state[zone] = after;
            if (alert is not null || skipReason == SkipReason.Joined)
            {
                entries.AddRange(before.EnteredByHand);
            }

            if (alert is not null)
            {
                changed[zone] = alert;
            }
            else if (skipReason is not null)
            {
                skipReasons[zone] = skipReason.Value;
            }
        }

        foreach (var zone in TelephonedZones.WatersLeftOut(update.Bulletin, entries, state, atlas))
        {
            state.Remove(zone);
        }

        return update with
        {
            Alerts = [.. changed.Values, .. StandingAlerts(state).Where(alert => !changed.ContainsKey(alert.Zone))],
            SkipReasons = skipReasons,
        };
    }

    private IEnumerable<ZoneId> ZonesOf(Segment segment) =>
        segment.Zones.Union(segment.WholeStates.SelectMany(atlas.ZonesOf).Where(zone => !zone.IsRetired).Select(zone => zone.Id));

    // A bulletin that does not count may read what is known of a quake, but never adds to it.
    private TrackedQuake FindQuake(Bulletin bulletin, bool counts)
    {
        if (bulletin.Kind != BulletinKind.Alert)
        {
            return new TrackedQuake(new QuakeBulletins([]));
        }

        if (quakes.Find(quake => quake.SameQuake.Takes(bulletin)) is { } known)
        {
            return counts ? known : new TrackedQuake(known.SameQuake);
        }

        var newQuake = new TrackedQuake(new QuakeBulletins([]));
        if (counts)
        {
            Remember(quakes, newQuake);
        }

        return newQuake;
    }

    // A product with test wording never borrows a live bulletin's mode.
    private RecentBulletin? FindOriginal(Bulletin bulletin) => recent
        .Where(earlier => IsCompanion(bulletin, earlier.Bulletin) && (isDrill || bulletin.Mode != Mode.Test || earlier.Mode == Mode.Test))
        .MinBy(earlier => (earlier.Bulletin.Issued - bulletin.Issued).Duration());

    // A center's CAP bears the id of the public text that it goes with, and has the zones that the text lacks.
    private static bool IsTextOf(Bulletin text, Bulletin cap) =>
        text is { Format: BulletinFormat.Text, IsDamaged: false }
        && cap is { Format: BulletinFormat.Cap, Mode: Mode.Live, IsSplit: false }
        && (text.Product, text.Center) == (cap.Product, cap.Center)
        && (text.Number ?? cap.Number) == (cap.Number ?? text.Number)
        && (text.Issued - cap.Issued).Duration() <= ZoneListing.SameIssue
        && QuakeBulletins.CanBeOneQuake(text, cap);

    private bool IsCompanion(Bulletin companion, Bulletin original) =>
        companion is { Kind: BulletinKind.Alert, Segments: [] } && original.HasZones
        && (AreOneIssue(companion, original) || IsTextOf(companion, original));

    private IEnumerable<Bulletin> CompanionsAwaiting(Bulletin original) => recent
        .Where(earlier => earlier.AwaitsOriginal && IsCompanion(earlier.Bulletin, original))
        .Select(earlier => earlier.Bulletin);

    private List<Bulletin> OtherFormsOfTest(Bulletin test) =>
    [
        .. recent.Where(earlier => earlier.Mode == Mode.Test).Select(earlier => earlier.Bulletin)
            .Where(earlier => earlier.Product.Kind == test.Product.Kind && AreOneIssue(test, earlier)),
    ];

    private bool AreOneIssue(Bulletin companion, Bulletin original)
    {
        if (companion.Product == original.Product || companion.Center != original.Center)
        {
            return false;
        }

        if (!QuakeBulletins.CanBeOneQuake(companion, original))
        {
            return false;
        }

        var areBothNumbered = companion.Number is not null && original.Number is not null;
        if (areBothNumbered && companion.Number != original.Number)
        {
            return false;
        }

        var longestGap = areBothNumbered ? CompanionWithin : ZoneListing.SameIssue;
        if ((companion.Issued - original.Issued).Duration() > longestGap)
        {
            return false;
        }

        return CanBeForOneOcean(companion, original);
    }

    private bool CanBeForOneOcean(Bulletin companion, Bulletin original)
    {
        if (companion.IsProductGuessed || atlas.OceanOf(companion.Product) is not { } ocean)
        {
            return true;
        }

        return atlas.OceanOf(original.Product) is not { } other || other == ocean;
    }

    /// <param name="Counts">It is live, a drill or confirmed, so it changes what stands.</param>
    private sealed record RecentBulletin(Bulletin Bulletin, Mode Mode, bool Counts, TrackedQuake Quake, bool AwaitsOriginal);
}
