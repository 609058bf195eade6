using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Tests;

/// <param name="Start">In seconds.</param>
internal sealed record HeardWord(string Text, double Start, double End);

/// <summary>pocketsphinx with Debian's general model of American English, which knows nothing of our scripts.</summary>
internal static class Recogniser
{
    public const string Program = "pocketsphinx_batch";
    public const string Models = "/usr/share/pocketsphinx/model/en-us";
    public const int SampleRate = 16_000;

    /// <summary>The sound between a broadcast's lead-in and its end of message, with half a second of the pause on each side.</summary>
    public static short[] VoiceIn(byte[] broadcast)
    {
        var message = SameDecoder.Decode(broadcast).Single();
        var encoder = new SameEncoder(SampleRate);
        var start = encoder.LeadIn(message.Header, message.HasTone).Length - (SampleRate / 2);
        var end = encoder.End().Length - (SampleRate / 2);
        return Wav.ReadVoice(broadcast, SampleRate)[start..^end];
    }

    public static List<HeardWord> Hear(short[] samples)
    {
        var folder = Directory.CreateTempSubdirectory("tsupol-");
        try
        {
            File.WriteAllBytes(Path.Combine(folder.FullName, "voice.raw"), MemoryMarshal.AsBytes(samples.AsSpan()));
            File.WriteAllText(Path.Combine(folder.FullName, "list"), "voice\n");
            string[] arguments =
            [
                "-hmm", $"{Models}/en-us", "-lm", $"{Models}/en-us.lm.bin", "-dict", $"{Models}/cmudict-en-us.dict",
                "-adcin", "yes", "-cepdir", ".", "-cepext", ".raw", "-ctl", "list", "-ctm", "words", "-logfn", "log",
            ];
            using var process = Process.Start(new ProcessStartInfo(Program, arguments) { WorkingDirectory = folder.FullName })!;
            process.WaitForExit();
            return [.. File.ReadLines(Path.Combine(folder.FullName, "words")).Select(ReadWord)];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // voice 1 0.52 0.31 warning 1.000
    private static HeardWord ReadWord(string line)
    {
        var fields = line.Split(' ');
        var start = double.Parse(fields[2], CultureInfo.InvariantCulture);
        return new HeardWord(fields[4], start, start + double.Parse(fields[3], CultureInfo.InvariantCulture));
    }
}
