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
        var timed = now.Where(wave => wave.Arrival != Before(wave)?.Arrival).ToList();
        if (timed.Count > 0)
        {
            yield return $"New arrival time at {Sites(timed)}.";
        }

        var forecast = now.Where(wave => wave.Forecast != Before(wave)?.Forecast).ToList();
        if (forecast.Count > 0)
        {
            yield return $"New forecast height at {Sites(forecast)}.";
        }

        var observed = now.Where(wave => wave.Observed?.Height != Before(wave)?.Observed?.Height).ToList();
        if (observed.Count > 0)
        {
            yield return $"New wave observed at {Sites(observed)}.";
        }
    }

    private static string Sites(List<SiteWave> waves) => waves is [var only] ? only.Site.Name : Words.Count(waves.Count, "site");
}
