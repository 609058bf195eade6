using TsunamiPolicy.Catalog;
using TsunamiPolicy.Desk.Policies;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>What an office's desk should run today, of its own versions and those that its region has sent.</summary>
/// <param name="Library">The files from which that version is loaded.</param>
internal sealed record VersionChoice(PolicyLoadResult Result, Library Library)
{
    /// <summary>The delivered versions whose day has not come, and which pass their checks here. The earliest is first.</summary>
    public IReadOnlyList<ActivePolicy> Coming { get; init; } = [];

    /// <summary>Why each other delivered version, in force or to come, cannot be used here.</summary>
    public IReadOnlyList<string> Refusals { get; init; } = [];

    /// <summary>The region's files in place of which the office has its own.</summary>
    public IReadOnlyList<string> Overridden { get; init; } = [];
}
