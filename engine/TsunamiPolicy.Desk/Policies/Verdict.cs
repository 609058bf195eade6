using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>Either the rules, or why they are refused.</summary>
internal sealed record Verdict(Rules? Rules, string? Refusal)
{
    /// <summary>For a desk that has no last good version to keep to.</summary>
    public Func<Rules?> FindStandIn { get; init; } = () => null;
}
