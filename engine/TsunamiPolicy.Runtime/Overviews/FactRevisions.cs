using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>Short sentences for the facts that a bulletin gives anew.</summary>
internal static class FactRevisions
{
    public static IEnumerable<string> OfQuake(Quake? before, Quake? now)
    {
        if (before?.Magnitude is { } was && now?.Magnitude is { } size && was != size)
        {
            yield return $"Magnitude {size}, was {was}.";
        }
    }

    public static IEnumerable<string> OfWaves(IReadOnlyList<SiteWave> before, IReadOnlyList<SiteWave> now)
    {
        var known = before.ToDictionary(wave => wave.Site);
        SiteWave? Before(SiteWave wave) => known.GetValueOrDefault(wave.Site);
        (string Fact, bool IsNew)[] facts =
        [
            ("arrival times", now.Any(wave => wave.Arrival != Before(wave)?.Arrival)),
            ("forecast heights", now.Any(wave => wave.Forecast != Before(wave)?.Forecast)),
            ("observations", now.Any(wave => wave.Observed?.Height != Before(wave)?.Observed?.Height)),
        ];
        if (facts.Where(fact => fact.IsNew).Select(fact => fact.Fact).ToList() is [_, ..] news)
        {
            yield return $"New {Words.List(news, "and")}.";
        }
    }
}
