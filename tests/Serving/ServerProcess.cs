using System.Diagnostics;

namespace TsunamiPolicy.Tests;

/// <summary><c>tsupol serve</c> as a process of its own, on a free loopback port. TSUPOL_TOOL names another build than this one.</summary>
internal sealed class ServerProcess : IDisposable
{
    /// <param name="wrapper">A program and its arguments, to run the server under.</param>
    public ServerProcess(string office, string data, params string[] wrapper)
    {
        string[] tool = Environment.GetEnvironmentVariable("TSUPOL_TOOL") is { Length: > 0 } path
            ? [path]
            : ["dotnet", Path.Combine(AppContext.BaseDirectory, "tsupol.dll")];
        string[] words = [.. wrapper, .. tool, "serve", "--office", office, "--data", data, "--urls", "http://127.0.0.1:0"];
        Process =
            Process.Start(new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var errors = Process.StandardError.ReadToEndAsync();
        Url = Process.StandardOutput.ReadLine()?.Split(' ')[2]
            ?? throw new InvalidOperationException($"serve did not start: {errors.Result}");
    }

    public Process Process { get; }

    public string Url { get; }

    /// <summary>Ends it with SIGKILL.</summary>
    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }
}
