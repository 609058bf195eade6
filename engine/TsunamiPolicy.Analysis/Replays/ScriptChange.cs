namespace TsunamiPolicy.Analysis.Replays;

/// <summary>A script or a product as it is rendered on each side.</summary>
/// <param name="Before">Null for a text that only the later side has.</param>
internal sealed record ScriptChange(PlanText After, string? Before)
{
    /// <summary>The made-up event that it is for, such as "a new warning at MTR". Null in a replay.</summary>
    public string? Occasion { get; init; }

    /// <summary>Those that use this wording.</summary>
    public IReadOnlyList<OfficeId> Offices { get; init; } = [];

    /// <summary>The titles of other texts that change in the same way.</summary>
    public IReadOnlyList<string> AlsoIn { get; init; } = [];

    /// <summary>Changes with the same two texts may share one.</summary>
    public TextComparison Comparison { get; init; } = new(Before ?? "", After.Text);
}
