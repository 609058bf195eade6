using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Git;

/// <summary>Runs git in one folder, and only to read.</summary>
internal sealed class GitProgram(string folder)
{
    /// <summary>Null when git fails, and <paramref name="complaint"/> is then its first line of errors.</summary>
    /// <exception cref="InputException">Git is not installed.</exception>
    public string? Run(out string complaint, params string[] arguments)
    {
        using var process = Start(arguments);
        process.StandardInput.Close();
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        complaint = errors.GetAwaiter().GetResult().Split('\n')[0];
        return process.ExitCode == 0 ? output : null;
    }

    /// <exception cref="InputException">Git is not installed.</exception>
    public Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException("To compare git revisions, install git and put it on the PATH.");
        }
    }
}
