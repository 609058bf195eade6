using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Sides;

/// <summary>One side of a diff: a source tree with its own policies, includes, templates, profiles and geography.</summary>
/// <param name="Label">What the report calls it.</param>
/// <param name="Policy">The one version to compare. Null to compare every version in the tree.</param>
internal sealed record DiffSide(string Label, Library Library, Policy? Policy = null)
{
    private readonly Dictionary<Name, Policy?> latest = [];

    /// <summary>Stands in for the tree's own profile of that office.</summary>
    public Office? Profile { get; init; }

    public static DiffSide Of(Policy policy, Library library) => new($"{policy.Version}", library, policy);

    /// <summary>Null when the tree has no profile of the office.</summary>
    /// <exception cref="InputException">The profile is broken.</exception>
    public Office? ProfileOf(OfficeId office)
    {
        if (Profile?.Id == office)
        {
            return Profile;
        }

        return Library.Offices.LoadKnown([office]) is [var own] ? own : null;
    }

    /// <summary>The version that is named or, in a whole tree, the latest of the policy. Null when the tree has none.</summary>
    /// <exception cref="InputException">That version has errors.</exception>
    public Policy? Latest(Name id)
    {
        if (Policy is not null)
        {
            return Policy;
        }

        if (!latest.TryGetValue(id, out var policy))
        {
            var version = Library.Policies.Versions.LastOrDefault(each => each.Id == id && !Library.Policies.IsWithdrawn(each));
            policy = version is null ? null : Library.Policies.Compile(version).Require();
            latest[id] = policy;
        }

        return policy;
    }
}
