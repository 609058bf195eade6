using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>
/// Any build that runs on .NET. The native build leaves to it the server, the journal and the language server, which need reflection
/// or a library of their own.
/// </summary>
internal static class FullBuild
{
    private const string FileName = "tsupol-full";
    private const string Switch = "TsunamiPolicy.IsFullBuild";

    /// <summary>The native compiler takes this for a constant, and leaves out the code behind it.</summary>
    [FeatureSwitchDefinition(Switch)]
    public static bool IsThisOne => !AppContext.TryGetSwitch(Switch, out var isFull) || isFull;

    /// <summary>
    /// Replaces this process with the full build, on the same arguments. The process id, the streams and so the signals and the exit
    /// status stay the caller's. Call it before anything is read or written.
    /// </summary>
    /// <exception cref="InputException">The full build is missing, or cannot be started.</exception>
    public static ExitStatus TakeOver()
    {
        var own = Environment.ProcessPath!;
        var full = Path.Combine(Path.GetDirectoryName(own)!, FileName);
        var help = $"\n  help: copy {FileName} from the same release to that place";
        if (!File.Exists(full))
        {
            throw new InputException($"{full}: this command needs that file, and it is missing.{help}");
        }

        // It would otherwise start itself for ever.
        if ((File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full) == own)
        {
            throw new InputException($"{full}: this is the native build, and the command needs the full one.{help}");
        }

        string[] words = [full, .. Environment.GetCommandLineArgs().Skip(1)];
        nint[] arguments = [.. words.Select(Marshal.StringToCoTaskMemUTF8), 0];
        _ = Execute(arguments[0], arguments);
        var cause = Marshal.GetLastPInvokeErrorMessage();
        throw new InputException($"{full}: this command needs that file, and it cannot be started. {cause}.");
    }

    [DllImport("libc", EntryPoint = "execv", SetLastError = true)]
    private static extern int Execute(nint path, nint[] arguments);
}
