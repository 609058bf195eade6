using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Rendering;

/// <param name="Change">New where the zones changed in different ways.</param>
internal sealed record AlertContent(Level Level, Change Change, AlertArea Area)
{
    public Level? Previous { get; init; }

    /// <summary>When a bulletin last listed these zones. Null when that was not one bulletin for all of them.</summary>
    public DateTimeOffset? Issued { get; init; }

    public IReadOnlyList<Zone> Zones { get; init; } = [];

    public DateTimeOffset? Expires { get; init; }

    public IReadOnlyList<SiteForecast> Arrivals { get; init; } = [];

    /// <summary>The transmitter's own coast has no site, so the arrivals are those of the rest of the alert.</summary>
    public bool AreArrivalsElsewhere { get; init; }

    public IReadOnlyList<SiteObservation> Observations { get; init; } = [];
}
