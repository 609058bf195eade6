using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>The facts of one script or product, in no language yet.</summary>
internal sealed record TextContent
{
    public required Office Office { get; init; }

    public required DateTimeZone TimeZone { get; init; }

    /// <summary>The time of release.</summary>
    public required DateTimeOffset Now { get; init; }

    public Bulletin? Bulletin { get; init; }

    /// <summary>When the bulletin came in, where that is earlier than the release.</summary>
    public DateTimeOffset? Received { get; init; }

    /// <summary>The center rules out danger, and for this coast.</summary>
    public bool IsDangerRuledOut { get; init; }

    public Quake? Quake { get; init; }

    public DateTimeOffset? Onset { get; init; }

    public FeltQuake? Felt { get; init; }

    /// <summary>The forecaster says that the public felt the bulletin's quake.</summary>
    public bool WasFelt { get; init; }

    public LocalDetails Local { get; init; } = LocalDetails.None;

    /// <summary>What a radio script is about.</summary>
    public AlertContent? Alert { get; init; }

    /// <summary>A product's segments: one for each level and each cancellation, in the office's own zones.</summary>
    public IReadOnlyList<AlertContent> Segments { get; init; } = [];

    public IReadOnlyList<AlertContent> Standing { get; init; } = [];

    /// <summary>What stands on the ocean's other coasts. Given only when something is cancelled here.</summary>
    public IReadOnlyList<AlertContent> Elsewhere { get; init; } = [];

    /// <summary>For a product that has no alert to segment by: the office's coast.</summary>
    public IReadOnlyList<Zone> Zones { get; init; } = [];

    /// <summary>Given only for a retraction.</summary>
    public RetractedMessage? Retracted { get; init; }

    public ProductHeading? Heading { get; init; }

    public EasCode? Eas { get; init; }

    /// <summary>When the center promises its next bulletin.</summary>
    public int? UpdateMinutes { get; init; }

    /// <summary>The policy's longest interval between statements.</summary>
    public int? StatementMinutes { get; init; }

    /// <summary>For each of arrivals and observations. A script is shortened by lowering it.</summary>
    public int MostSites { get; init; } = int.MaxValue;
}
