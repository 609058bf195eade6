using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Sessions;

/// <summary>Loads each version of a policy when it is first needed. Not thread-safe.</summary>
/// <param name="reference">An id for the version in force at each time, id@version, or a path.</param>
/// <param name="usesStandIns">Whether the nearest good version takes the place of one with errors.</param>
internal sealed class LibraryPolicy(Library library, string reference, bool usesStandIns) : IPolicySource
{
    private readonly Dictionary<string, LoadedPolicy> loaded = [];
    private readonly List<Substitution> substitutions = [];

    public IReadOnlyList<Substitution> Substitutions => substitutions;

    public LoadedPolicy At(DateTimeOffset time)
    {
        var version = library.IsPath(reference) ? reference : $"{library.Policies.Resolve(reference, time)}";
        if (!loaded.TryGetValue(version, out var policy))
        {
            loaded[version] = policy = Load(version, time);
        }

        return policy;
    }

    private LoadedPolicy Load(string version, DateTimeOffset time)
    {
        Policy policy;
        try
        {
            policy = library.Compile(version, time).Require();
        }
        catch (InputException refusal) when (usesStandIns)
        {
            return StandIn(library.Policies.Resolve(version, time), refusal);
        }

        return LoadedPolicy.Load(policy, library, seals: library.SealsFor(version, policy.Version));
    }

    private LoadedPolicy StandIn(PolicyVersion broken, InputException refusal)
    {
        foreach (var standIn in PolicyStandIns.For(library, broken))
        {
            if (standIn.Compile() is { } policy)
            {
                substitutions.Add(Substitution.Of(refusal, standIn.Used));
                return LoadedPolicy.Load(policy, standIn.Library);
            }
        }

        throw refusal;
    }
}
