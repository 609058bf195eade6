using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>The first wave at one site, as forecast and as observed. Any part can be missing.</summary>
/// <param name="Group">The alert that the site is under, or its cancellation.</param>
/// <param name="Observed">The highest so far.</param>
internal sealed record SiteWave(PlaceName Site, ScriptGroup Group, DateTimeOffset? Arrival, WaveHeight? Forecast, SiteObservation? Observed)
{
    /// <summary>Null for a site that has only a forecast, once its alert is cancelled.</summary>
    public static SiteWave? Of(SiteReport report, ScriptGroup group)
    {
        var forecast = group.IsCancelled ? null : report.Forecast ?? report.ReplacedForecast;
        var site = forecast?.Site ?? report.Observation?.Site;
        return site is null ? null : new SiteWave(site, group, forecast?.Arrival, forecast?.Height, report.Observation);
    }

    /// <summary>"1.2 ft", "1 to 3 ft" or "under 1 ft".</summary>
    public static string InFeet(WaveHeight height) => height switch
    {
        { LowFeet: null } => $"under {height.HighFeet:0.#} ft",
        _ when height.LowFeet == height.HighFeet => $"{height.HighFeet:0.#} ft",
        _ => $"{height.LowFeet:0.#} to {height.HighFeet:0.#} ft",
    };
}
