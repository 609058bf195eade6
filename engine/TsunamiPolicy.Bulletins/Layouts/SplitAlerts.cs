using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Joins the alerts over which api.weather.gov splits one bulletin: one for each VTEC line, and for land and sea apart.</summary>
internal static class SplitAlerts
{
    /// <summary>Each joined bulletin takes the place of its first part.</summary>
    public static IReadOnlyList<BulletinReadResult> Join(IReadOnlyList<BulletinReadResult> results)
    {
        if (!results.Any(result => result.Bulletin?.IsSplit == true))
        {
            return results;
        }

        List<List<BulletinReadResult>> groups = [];
        foreach (var result in results)
        {
            var siblings = result.Bulletin is { IsSplit: true } part
                ? groups.Find(group => group[0].Bulletin is { } known && AreParts(known, part))
                : null;
            if (siblings is null)
            {
                groups.Add([result]);
            }
            else
            {
                siblings.Add(result);
            }
        }

        return groups.ConvertAll(JoinResults);
    }

    /// <summary>Parts of different modes stay apart, so that a test neither holds back a live part nor borrows its mode.</summary>
    public static bool AreParts(Bulletin one, Bulletin other) => one.IsSplit && other.IsSplit
        && (one.Product, one.Center, one.Issued, one.Mode) == (other.Product, other.Center, other.Issued, other.Mode);

    /// <summary>Any of them may have been joined already.</summary>
    public static Bulletin Join(params IEnumerable<Bulletin> bulletins)
    {
        var given = bulletins.SelectMany(bulletin => bulletin.Parts.Count > 0 ? bulletin.Parts : [bulletin]).ToList();
        var whole = given.Where(part => !part.IsDamaged).Select(part => part.Cap!.Identifier).ToHashSet();
        var parts = given.Where(part => !part.IsDamaged || !whole.Contains(part.Cap!.Identifier))
            .DistinctBy(part => part.ContentKey).ToList();
        var segments = MergeZones(parts.SelectMany(part => part.Segments));
        var keys = parts.Select(part => part.ContentKey).Order(StringComparer.Ordinal);
        var joined = parts[0] with
        {
            Parts = parts,
            ContentKey = $"CAP-{NormalisedText.From(string.Concat(keys)).Fingerprint()}",
            Kind = parts.Exists(part => part.Kind == BulletinKind.Alert) ? BulletinKind.Alert : parts[0].Kind,
            Quake = parts.Select(part => part.Quake).Aggregate(Quake.Merge),
            Segments = segments,
            Headlines = [.. parts.SelectMany(part => part.Headlines)],
            Forecasts = [.. parts.SelectMany(part => part.Forecasts).Distinct()],
            Observations = [.. parts.SelectMany(part => part.Observations).Distinct()],
            Onset = parts.Min(part => part.Onset),
            NextWithin = parts.Min(part => part.NextWithin),
            RulesOutDanger = parts.TrueForAll(part => part.RulesOutDanger),
            IsStillEvaluating = parts.Exists(part => part.IsStillEvaluating),
            Problems = [.. parts.SelectMany(part => part.Problems).Distinct()],
        };

        // Until the other half of a change of level has come, its cancellation would tell a coast that the danger is over.
        var standing = segments.Where(segment => !segment.IsCancelled).SelectMany(segment => segment.Zones).ToHashSet();
        var awaited = parts.Where(part => !part.Segments.SelectMany(segment => segment.Zones).All(standing.Contains))
            .Max(part => part.Cap!.ReplacingLevel);
        if (awaited is { } level)
        {
            return joined.Damaged($"its text says that a tsunami {level.Word()} replaces what is cancelled, but that alert has not come");
        }

        return joined;
    }

    private static BulletinReadResult JoinResults(List<BulletinReadResult> group)
    {
        if (group[0].Bulletin is not { IsSplit: true })
        {
            return group[0];
        }

        var texts = group.Select(result => result.Text).Distinct();
        return group[0] with { Bulletin = Join(group.Select(result => result.Bulletin!)), Text = string.Join('\n', texts) };
    }

    private static List<Segment> MergeZones(IEnumerable<Segment> segments) =>
    [
        .. segments.GroupBy(each => (each.Level, each.IsCancelled, each.Vtec, each.Expires, each.HasLostZones, string.Concat(each.Coast)))
            .Select(alike => alike.First() with { Zones = [.. alike.SelectMany(segment => segment.Zones).Distinct()] }),
    ];
}
