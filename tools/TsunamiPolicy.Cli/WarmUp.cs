using TsunamiPolicy.Cli.Commands;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli;

/// <summary>On .NET, a run mostly loads code. A second core can load it while the first reads the command line and the office.</summary>
internal static class WarmUp
{
    public static void StartFor(string[] args)
    {
        // The native build has no code to load.
        if (FullBuild.IsThisOne && args is ["run" or "felt", ..] && Environment.ProcessorCount > 1)
        {
            Start(PlannerWarmUp.Run);
        }

        // A desk's first bulletin may be the only one of its life, so it must not be the one that waits for the code.
        if (args is ["serve", ..] && args.Any(word => word.StartsWith("--office", StringComparison.Ordinal)))
        {
            Start(() => PlannerWarmUp.RunToMap());
        }
    }

    private static void Start(Action work) => new Thread(() => RunUnnoticed(work)) { IsBackground = true }.Start();

    private static void RunUnnoticed(Action work)
    {
        try
        {
            work();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A failure on this thread would end the process. The command meets the same fault, if it matters, and reports it.
        }
    }
}
