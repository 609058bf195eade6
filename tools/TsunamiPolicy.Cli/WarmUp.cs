using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli;

/// <summary>
/// Most of a run is spent loading code. A second core can load the parser, the rule engine and the template engine while the first
/// reads the command line and the office, by compiling the smallest shipped policy and throwing the result away.
/// </summary>
internal static class WarmUp
{
    public static void StartFor(string[] args)
    {
        if (args is ["run" or "felt", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(CompileAndDecide) { IsBackground = true }.Start();
        }
    }

    private static void CompileAndDecide()
    {
        var library = Library.OfShippedFiles();
        var policy = library.Policies.Compile(library.Policies.Versions[0]).Require();
        LoadedPolicy.Load(policy, library).Decider.Decide(Situation.Unknown);
    }
}
