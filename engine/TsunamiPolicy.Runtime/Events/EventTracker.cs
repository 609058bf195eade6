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
    private readonly List<QuakeBulletin> stories = [];
    private readonly List<Received> recent = [];

    /// <summary>The level that stands in each zone that has one.</summary>
    public IReadOnlyDictionary<ZoneId, Level> Levels =>
        zones.Where(pair => pair.Value.Standing is not null).ToDictionary(pair => pair.Key, pair => pair.Value.Standing!.Level);

    /// <param name="confirmed">A person has said that the bulletin is real, should it be uncertain.</param>
    /// <param name="named">Segments that the forecaster gives for an alert that has no zones.</param>
    /// <param name="received">When it came, where that is known. It helps only to tell that a bulletin is misdated.</param>
    public EventUpdate Observe(Bulletin bulletin, bool confirmed = false, IReadOnlyList<Segment>? named = null, DateTimeOffset? received = null)
    {
        var partsSoFar = recent.Find(earlier => SplitAlerts.AreParts(earlier.Bulletin, bulletin))?.Bulletin;
        var joined = partsSoFar is null ? bulletin : SplitAlerts.Join(partsSoFar, bulletin);
        var counted = recent.Where(earlier => earlier.Counts).Select(earlier => earlier.Bulletin);
        var resolved = CapReferences.Resolve(joined, counted, zone => zones.GetValueOrDefault(zone)?.Standing);
        var isFurtherPart = joined.Parts.Count > partsSoFar?.Parts.Count;
        return Observe(resolved, confirmed, named ?? [], received, isFurtherPart);
    }

    private EventUpdate Observe(Bulletin bulletin, bool confirmed, IReadOnlyList<Segment> named, DateTimeOffset? received, bool isFurtherPart)
    {
        var original = FindOriginal(bulletin);
        var mode = original?.Mode
            ?? (isDrill && bulletin is not { Kind: BulletinKind.Empty, Mode: Mode.Test } ? Mode.Drill : bulletin.Mode);
        confirmed = mode == Mode.Uncertain && (confirmed || original?.Counts == true);
        var counts = mode is Mode.Live or Mode.Drill || confirmed;
        var lacksZones = original is null && bulletin is { Kind: BulletinKind.Alert } and ({ Segments: [] } or { Headlines.Count: > 0 });
        var added = original is null && bulletin.Kind == BulletinKind.Alert ? named : [];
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
            IsConfirmed = confirmed,
            NeedsZones = kind != UpdateKind.Duplicate && lacksZones && added.Count == 0,
            HasNamedZones = added.Count > 0,
            EarlierForms = mode == Mode.Test ? OtherFormsOfTest(bulletin) : [],
            Received = received,
        };
        if (kind == UpdateKind.Duplicate)
        {
            return update with { Alerts = mode == Mode.Test ? [] : [.. Carried(zones)] };
        }

        var story = original?.Story ?? FindStory(bulletin, counts);
        story.SameQuake = story.SameQuake.With(
            [bulletin, .. recent.Where(earlier => earlier.AwaitsOriginal && IsCompanion(earlier.Bulletin, bulletin))
                .Select(earlier => earlier.Bulletin)]);
        Remember(recent, new Received(bulletin, mode, counts, story, AwaitsOriginal: kind == UpdateKind.WithoutZones && mode != Mode.Test));
        return mode == Mode.Test ? update : Apply(update, segments, story, counts ? zones : new(zones));
    }

    private static IEnumerable<ZoneAlert> Carried(Dictionary<ZoneId, ZoneHistory> state) => state.Keys
        .Where(zone => state[zone].Standing is not null)
        .Select(zone => ZoneAlert.Of(zone, state[zone].Standing!, Change.Continued) with { IsListed = false });

    private static bool Completes(Bulletin whole, Bulletin cut) =>
        cut.IsDamaged && !whole.IsDamaged && (whole.Product, whole.Center, whole.Issued) == (cut.Product, cut.Center, cut.Issued);

    private static void Remember<T>(List<T> newestFirst, T item)
    {
        newestFirst.Insert(0, item);
        newestFirst.RemoveRange(Math.Min(MostRemembered, newestFirst.Count), Math.Max(0, newestFirst.Count - MostRemembered));
    }

    private EventUpdate Apply(EventUpdate update, IReadOnlyList<Segment> segments, QuakeBulletin story, Dictionary<ZoneId, ZoneHistory> state)
    {
        Dictionary<ZoneId, ZoneAlert> changed = [];
        Dictionary<ZoneId, SkipReason> remarks = [];
        var listed = segments.Where(segment => segment.Level != Level.Information)
            .Select(segment => new ZoneListing(update.Bulletin, segment, story, update.Bulletin.Issued, update.Received))
            .SelectMany(listing => ZonesOf(listing.Segment).Select(zone => new { Zone = zone, Listing = listing }));
        foreach (var listings in listed.GroupBy(pair => pair.Zone, pair => pair.Listing))
        {
            var zone = listings.Key;
            (state[zone], var alert, var skipReason) = state.GetValueOrDefault(zone, ZoneHistory.Empty).Add(zone, [.. listings]);
            if (alert is not null)
            {
                changed[zone] = alert;
            }
            else if (skipReason is not null)
            {
                remarks[zone] = skipReason.Value;
            }
        }

        return update with
        {
            Alerts = [.. changed.Values, .. Carried(state).Where(alert => !changed.ContainsKey(alert.Zone))],
            Remarks = remarks,
        };
    }

    private IEnumerable<ZoneId> ZonesOf(Segment segment) =>
        segment.Zones.Union(segment.WholeStates.SelectMany(atlas.ZonesOf).Where(zone => !zone.IsRetired).Select(zone => zone.Id));

    // What does not count may read a story but never adds to one.
    private QuakeBulletin FindStory(Bulletin bulletin, bool counts)
    {
        var known = bulletin.Kind == BulletinKind.Alert ? stories.Find(line => line.SameQuake.Takes(bulletin)) : null;
        var line = counts && known is not null ? known : new QuakeBulletin(known?.SameQuake ?? new QuakeBulletins([]));
        if (counts && known is null && bulletin.Kind == BulletinKind.Alert)
        {
            Remember(stories, line);
        }

        return line;
    }

    // A product with test wording never borrows a live bulletin's mode.
    private Received? FindOriginal(Bulletin bulletin) => recent
        .Where(earlier => IsCompanion(bulletin, earlier.Bulletin) && (isDrill || bulletin.Mode != Mode.Test || earlier.Mode == Mode.Test))
        .MinBy(earlier => (earlier.Bulletin.Issued - bulletin.Issued).Duration());

    private bool IsCompanion(Bulletin companion, Bulletin original) =>
        companion is { Kind: BulletinKind.Alert, Segments: [] } && original.HasZones && AreOneIssue(companion, original);

    private List<Bulletin> OtherFormsOfTest(Bulletin test) =>
    [
        .. recent.Where(earlier => earlier.Mode == Mode.Test).Select(earlier => earlier.Bulletin)
            .Where(earlier => earlier.Product.Kind == test.Product.Kind && AreOneIssue(test, earlier)),
    ];

    private bool AreOneIssue(Bulletin companion, Bulletin original) =>
        companion.Product != original.Product && companion.Center == original.Center && QuakeBulletins.CanBeOneQuake(companion, original)
        && (companion.Number ?? original.Number) == (original.Number ?? companion.Number)
        && (companion.Issued - original.Issued).Duration()
            <= (companion.Number is null || original.Number is null ? ZoneListing.SameIssue : CompanionWithin)
        && (companion.IsProductGuessed || atlas.OceanOf(companion.Product) is not { } ocean
            || (atlas.OceanOf(original.Product) ?? ocean) == ocean);

    private sealed record Received(Bulletin Bulletin, Mode Mode, bool Counts, QuakeBulletin Story, bool AwaitsOriginal);
}
