using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>Either the policy, or why it is refused.</summary>
internal sealed record PolicyLoadResult(ActivePolicy? Active, string? Refusal)
{
    /// <summary>For a desk that has no last good version to keep to.</summary>
    public Func<ActivePolicy?> FindStandIn { get; init; } = () => null;

    /// <summary>The versions that the region has taken back.</summary>
    public IReadOnlyList<PolicyVersion> Withdrawn { get; init; } = [];

    /// <summary>Why each later version that is in force could not be used.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];
}
