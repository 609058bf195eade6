using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Sessions;

internal static class PlannerWarmUp
{
    /// <summary>Loads the parser, the rule engine and the template engine, by using the smallest shipped policy once.</summary>
    public static void Run()
    {
        var library = Library.OfShippedFiles();
        var policy = library.Policies.Compile(library.Policies.Versions[0]).Require();
        LoadedPolicy.Load(policy, library).Decider.Decide(Situation.Unknown);
    }
}
