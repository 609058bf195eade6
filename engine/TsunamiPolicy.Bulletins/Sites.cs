using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <param name="Level">The level of the segment that lists the site, where one does.</param>
internal sealed record SiteForecast(PlaceName Site, DateTimeOffset? Arrival, WaveHeight? Height, Level? Level);

internal sealed record SiteObservation(PlaceName Site, DateTimeOffset? Time, WaveHeight Height);

/// <summary>Feet above the tide. One figure has equal bounds; "less than 1ft" has no lower bound.</summary>
internal sealed record WaveHeight(decimal? LowFeet, decimal HighFeet);
