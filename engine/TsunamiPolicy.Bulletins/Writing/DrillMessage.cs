using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Writing;

/// <summary>The facts of one bulletin of a drill.</summary>
internal sealed record DrillMessage
{
    /// <summary>The WMO data type, such as WEXX20.</summary>
    public required string DataType { get; init; }

    public required WarningCenter Center { get; init; }

    public required AwipsId Product { get; init; }

    public required DateTimeOffset Issued { get; init; }

    public required int Number { get; init; }

    /// <summary>The VTEC event number, from 1 to 9999.</summary>
    public required int EventNumber { get; init; }

    public Quake? Quake { get; init; }

    public required IReadOnlyList<DrillSegment> Segments { get; init; }

    public required DateTimeOffset Expires { get; init; }

    /// <summary>Null for the last message.</summary>
    public TimeSpan? NextWithin { get; init; }
}

internal sealed record DrillSegment(Level Level, VtecAction Action, IReadOnlyList<ZoneId> Zones)
{
    /// <summary>The level that this segment also cancels, for a change of level.</summary>
    public Level? Replaces { get; init; }

    public IReadOnlyList<CoastStretch> Coast { get; init; } = [];

    /// <summary>Each has an arrival, a height or both. Its level is not written, since it is the segment's.</summary>
    public IReadOnlyList<SiteForecast> Forecasts { get; init; } = [];
}

internal enum VtecAction
{
    New,
    Continue,
    Cancel,
}
