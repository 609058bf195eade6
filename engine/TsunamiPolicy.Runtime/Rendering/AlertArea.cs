using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Where one alert or cancellation holds, in no language yet.</summary>
/// <param name="Counties">Those that concern the office. Empty for open water, and for an alert on other coasts.</param>
/// <param name="Stretches">The unbroken runs of coast that it fills from one break point to another, wherever they end.</param>
internal sealed record AlertArea(IReadOnlyList<StateShare> States, IReadOnlyList<CountyShare> Counties, IReadOnlyList<CoastRun> Stretches)
{
    /// <summary>The stretches leave out none of its coastal zones.</summary>
    public bool IsOnStretches { get; init; }

    /// <summary>When it is all of the office's coast, the neighbours' counties that it has as well. Otherwise null.</summary>
    public IReadOnlyList<CountyShare>? BeyondWholeCoast { get; init; }
}

/// <param name="IsWhole">All of the state's coast is at this level.</param>
internal sealed record StateShare(string Id, string Name, SpokenName? Spoken, bool IsWhole);

/// <param name="IsWhole">All of the county's coast is at this level.</param>
/// <param name="Zones">Its zones that are at this level.</param>
internal sealed record CountyShare(County County, bool IsWhole, IReadOnlyList<Zone> Zones)
{
    /// <summary>The names of the parts or the islands that those zones make up, where the geography has them.</summary>
    public IReadOnlyList<SpokenName> Parts { get; init; } = [];

    /// <summary>The area's stretches take it in, so it need not be named beside them.</summary>
    public bool IsOnStretches { get; init; }
}

internal sealed record CoastRun(CoastEnd From, CoastEnd To)
{
    /// <summary>Islands that go with the run, and that a listener would not place between its ends.</summary>
    public IReadOnlyList<SpokenName> Including { get; init; } = [];
}

internal sealed record CoastEnd(PlaceName Place, SpokenName? Spoken);
