using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Sessions;

/// <summary>Gives the version that an office plans under at a time.</summary>
internal interface IPolicySource
{
    /// <summary>What has been used so far in place of a version with errors.</summary>
    IReadOnlyList<Substitution> Substitutions { get; }

    /// <summary>The same object for the same version.</summary>
    /// <exception cref="InputException">It has errors, and nothing may stand in for it.</exception>
    LoadedPolicy At(DateTimeOffset time);
}

/// <summary>One version, whatever the time.</summary>
internal sealed class FixedPolicy(LoadedPolicy policy) : IPolicySource
{
    public IReadOnlyList<Substitution> Substitutions { get; init; } = [];

    public LoadedPolicy At(DateTimeOffset time) => policy;
}
