namespace TsunamiPolicy.Desk.Policies;

/// <summary>Either the policy, or why it is refused.</summary>
internal sealed record PolicyLoadResult(ActivePolicy? Active, string? Refusal)
{
    /// <summary>For a desk that has no last good version to keep to.</summary>
    public Func<ActivePolicy?> FindStandIn { get; init; } = () => null;
}
