using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>The bulletins that have come lately by any way, so that a feed's copy of one can be told. Not thread-safe.</summary>
internal sealed class KnownBulletins
{
    private const int MostKeys = 6000;

    private readonly HashSet<string> keys = [];
    private readonly Queue<string> oldestFirst = [];

    public void Add(Bulletin bulletin)
    {
        Remember(WordsOf(bulletin));
        if (bulletin.IsDamaged)
        {
            return;
        }

        Remember(FactsOf(bulletin));
        if (bulletin.Format == BulletinFormat.Text)
        {
            Remember(IssueOf(bulletin));
        }
    }

    /// <summary>
    /// It has the words of one that has come, or all of the same facts. A correction that changes a fact is no copy, and neither is
    /// the whole of one that came cut off.
    /// </summary>
    public bool HasCopyOf(Bulletin bulletin) =>
        keys.Contains(WordsOf(bulletin))
        || (!bulletin.IsDamaged && keys.Contains(FactsOf(bulletin)))
        || (bulletin is { Format: BulletinFormat.Cap, Kind: not BulletinKind.Alert } && keys.Contains(IssueOf(bulletin)));

    private static string IssueOf(Bulletin bulletin) =>
        $"{bulletin.Product} {bulletin.Center} {bulletin.Issued.UtcDateTime:yyyyMMddHHmm} {bulletin.Mode} {bulletin.Kind}";

    private static string WordsOf(Bulletin bulletin) => $"{IssueOf(bulletin)} {bulletin.IsDamaged} {bulletin.ContentKey}";

    private static string FactsOf(Bulletin bulletin)
    {
        object?[] facts =
        [
            bulletin.Format, bulletin.Number, bulletin.Quake, bulletin.Onset, bulletin.NextWithin, bulletin.Addressees,
            bulletin.RulesOutDanger, bulletin.IsStillEvaluating, bulletin.AlertElsewhere,
            .. bulletin.Segments.Select(FactsOf), .. bulletin.Headlines.Select(FactsOf), .. bulletin.Forecasts, .. bulletin.Observations,
        ];
        return $"{IssueOf(bulletin)} {Digest.Of(string.Join('\n', facts))}";
    }

    private static string FactsOf(Segment segment) =>
        $"{segment.Level} {segment.IsCancelled} {segment.Vtec} {segment.Expires} "
        + $"{string.Join(' ', segment.Zones)} {string.Join(' ', segment.WholeStates)} {string.Join(' ', segment.Coast)}";

    private static string FactsOf(Headline headline) =>
        $"{headline.Level} {headline.IsCancelled} {string.Join(' ', headline.Coast)} {string.Join(' ', headline.Areas)}";

    private void Remember(string key)
    {
        if (!keys.Add(key))
        {
            return;
        }

        oldestFirst.Enqueue(key);
        if (oldestFirst.Count > MostKeys)
        {
            keys.Remove(oldestFirst.Dequeue());
        }
    }
}
