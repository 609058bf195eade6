using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli;

/// <summary>Most of a run is spent loading code. A second core can load it while the first reads the command line and the office.</summary>
internal static class WarmUp
{
    public static void StartFor(string[] args)
    {
        if (args is ["run" or "felt", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(PlannerWarmUp.Run) { IsBackground = true }.Start();
        }
    }
}
