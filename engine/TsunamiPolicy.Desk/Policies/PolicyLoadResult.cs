namespace TsunamiPolicy.Desk.Policies;

/// <summary>Either the rules, or why they are refused.</summary>
internal sealed record PolicyLoadResult(ActivePolicy? Active, string? Refusal)
{
    /// <summary>For a desk that has no last good version to keep to.</summary>
    public Func<ActivePolicy?> FindStandIn { get; init; } = () => null;
}
