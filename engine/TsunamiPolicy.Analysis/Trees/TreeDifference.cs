using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Replays;
using TsunamiPolicy.Analysis.Sides;

namespace TsunamiPolicy.Analysis.Trees;

/// <summary>Everything that an office loads otherwise from one side than from the other, as plain data.</summary>
internal sealed record TreeDifference
{
    public required DiffSide Before { get; init; }

    public required DiffSide After { get; init; }

    /// <summary>The one office that it is for. Null for them all.</summary>
    public required OfficeId? Office { get; init; }

    /// <summary>Just one when the sides name a version each.</summary>
    public required IReadOnlyList<PolicyDifference> Versions { get; init; }

    /// <summary>Changes to profiles, geography and pronunciations.</summary>
    public required IReadOnlyList<DiffEntry> Settings { get; init; }

    public required IReadOnlyList<ScriptChange> Scripts { get; init; }

    /// <summary>Changes to citations, readings, comments and names, which are not behaviour.</summary>
    public required IReadOnlyList<string> Editorial { get; init; }

    public IEnumerable<DiffEntry> Entries => Versions.SelectMany(version => version.Entries).Concat(Settings);

    public bool IsEmpty => Settings.Count == 0 && Versions.All(version => version.IsEmpty);

    /// <summary>Those that meet any of the changes under their own choices.</summary>
    public IReadOnlyList<OfficeId> Offices =>
        [.. Versions.SelectMany(version => version.Offices).Union(Settings.SelectMany(entry => entry.Offices))];
}
