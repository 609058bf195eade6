using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>What the bulletins say of one site. An observation replaces its forecast, so only one of the two is set.</summary>
/// <param name="Zone">Null when neither the profile nor the geography gives one.</param>
internal sealed record SiteReport(Zone? Zone, SiteForecast? Forecast, SiteObservation? Observation)
{
    /// <summary>What had been forecast, at a site that has an observation.</summary>
    public SiteForecast? ReplacedForecast { get; init; }
}
