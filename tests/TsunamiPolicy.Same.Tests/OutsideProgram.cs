using System.Diagnostics;

namespace TsunamiPolicy.Same.Tests;

/// <summary>The independent decoders, and the other programs that the tests check against.</summary>
internal static class OutsideProgram
{
    public static byte[] Run(string name, params string[] arguments)
    {
        var start = new ProcessStartInfo(Needs.Program(name), arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start)!;
        using var output = new MemoryStream();
        var complaints = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.Zero, complaints.Result);
        return output.ToArray();
    }

    public static string Text(string name, params string[] arguments) => System.Text.Encoding.Latin1.GetString(Run(name, arguments));

    /// <summary>A WAV file in another format, with effects applied. Both are given as words of sox's command line.</summary>
    public static byte[] Sox(string file, string format, string effects = "") =>
        Run("sox", ["-R", file, .. $"{format} -t wav - {effects}".Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>The headers and ends of message that multimon-ng prints for a file of 16-bit samples at 22,050 Hz.</summary>
    public static string[] Multimon(string rawFile) =>
    [
        .. Text("multimon-ng", "-q", "-a", "EAS", "-t", "raw", rawFile).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Replace("EAS: ", "", StringComparison.Ordinal)),
    ];
}
