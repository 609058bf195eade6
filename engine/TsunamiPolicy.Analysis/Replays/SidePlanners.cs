using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Replays;

/// <summary>Gives each office's planner on one side, and loads each version once.</summary>
internal sealed class SidePlanners(DiffSide side)
{
    private readonly Dictionary<Policy, LoadedPolicy> loaded = new(ReferenceEqualityComparer.Instance);

    // Both sides may have one library, and they plan at the same time.
    private readonly Library library = new(side.Library.PolicyFiles, side.Library.TemplateFiles);

    public DiffSide Side => side;

    /// <param name="templates">Null for the version's own.</param>
    /// <exception cref="InputException">The office's geography is broken.</exception>
    public Planner For(Office office, Policy policy, TemplateSet? templates = null)
    {
        if (!loaded.TryGetValue(policy, out var ready))
        {
            ready = LoadedPolicy.Load(policy, library);
            loaded[policy] = ready;
        }

        var source = new FixedPolicy(ready with { Templates = templates ?? ready.Templates });
        return new Planner(library, new OfficeArea(office, library.Atlas), source);
    }
}
