using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <summary>One level, set or cancelled for a list of zones.</summary>
internal sealed record Segment(Level Level, bool IsCancelled, IReadOnlyList<ZoneId> Zones)
{
    /// <summary>States given whole, as in DEZALL. Only the geography knows their zones.</summary>
    public IReadOnlyList<string> WholeStates { get; init; } = [];

    public Vtec? Vtec { get; init; }

    /// <summary>The UGC expiry.</summary>
    public DateTimeOffset? Expires { get; init; }

    public IReadOnlyList<CoastStretch> Coast { get; init; } = [];

    /// <summary>It sets or ends an alert, but none of its zones could be read.</summary>
    public bool HasLostZones => Level != Level.Information && Zones.Count + WholeStates.Count == 0;
}

/// <summary>One level, set or cancelled for coasts that are named only in words.</summary>
/// <param name="Areas">States, territories and islands, in title case: "Oregon", "Puerto Rico".</param>
internal sealed record Headline(Level Level, bool IsCancelled, IReadOnlyList<CoastStretch> Coast, IReadOnlyList<string> Areas);

/// <summary>The parts of a VTEC line that decide anything; the level and a cancellation are on the segment.</summary>
/// <param name="IsOperational">Class O. No other class makes a live alert.</param>
/// <param name="IsNewEvent">Action NEW.</param>
internal sealed record Vtec(bool IsOperational, bool IsNewEvent, WarningCenter Center, int EventNumber);
