using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>Gives an office its speech program. A test can put another in its place.</summary>
internal delegate ISpeech SpeechFor(Office office);

/// <summary>The office's speech command, or else espeak-ng. The script goes in on standard input, and no shell ever sees it.</summary>
/// <param name="command">A program and its arguments. It writes a WAV file to {output}, or else to standard output.</param>
internal sealed class SpeechProgram(IReadOnlyList<string>? command) : ISpeech
{
    private static readonly string[] Espeak = ["espeak-ng", "-v", "{voice}", "-s", "165", "-b", "1", "--stdin", "--stdout"];

    /// <summary>An alert cannot wait longer than this for its voice.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public byte[] Speak(string text, LanguageCode language)
    {
        var words = command ?? Espeak;
        var folder = words.Any(word => word.Contains("{output}")) ? MakeFolder() : null;
        var output = Path.Combine(folder?.FullName ?? "", "voice.wav");
        var voice = $"{language}" switch { "en" => "en-us", "es" => "es-419", var other => other };
        try
        {
            // espeak-ng reads what stands between double brackets as phonemes.
            var written = Run(
                [.. words.Select(word => word.Replace("{output}", output).Replace("{language}", $"{language}").Replace("{voice}", voice))],
                text.Replace("[[", "[ ["));
            return folder is null ? written : InputFiles.ReadFile(output, InputFiles.LargestRecording);
        }
        catch (Win32Exception)
        {
            throw new SpeechException($"the speech program '{words[0]}' is not installed or cannot be started");
        }
        catch (InputException)
        {
            throw new SpeechException($"the speech program '{words[0]}' wrote no audio");
        }
        finally
        {
            folder?.Delete(recursive: true);
        }
    }

    private byte[] Run(string[] words, string text)
    {
        using var process = Process.Start(new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        using var audio = new MemoryStream(4 * 1024 * 1024);
        var complaint = OnItsOwnThread(() => process.StandardError.ReadLine() + Drain(process.StandardError.BaseStream, Stream.Null));
        var heard = OnItsOwnThread(() => Drain(process.StandardOutput.BaseStream, audio));
        OnItsOwnThread(() =>
        {
            using var input = process.StandardInput.BaseStream;
            input.Write(Encoding.UTF8.GetBytes(text));
            return "";
        });
        if (Task.WaitAny([heard], Patience) < 0 || !process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new SpeechException($"the speech program '{words[0]}' did not finish in {Patience.TotalSeconds:0.#} seconds");
        }

        return process.ExitCode == 0
            ? audio.ToArray()
            : throw new SpeechException(
                Words.OneLine(
                    $"the speech program '{words[0]}' failed with status {process.ExitCode}. "
                    + $"{(Task.WaitAny([complaint], 500) == 0 && complaint.IsCompletedSuccessfully ? complaint.Result : "")}"));
    }

    private static DirectoryInfo MakeFolder()
    {
        try
        {
            return Directory.CreateTempSubdirectory("tsupol-");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new SpeechException($"the speech program has no temporary folder to write in ({failure.Message.TrimEnd('.')})");
        }
    }

    // Each pipe blocks, and the thread pool may be busy or small.
    private static Task<string> OnItsOwnThread(Func<string> work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private static string Drain(Stream from, Stream to)
    {
        var buffer = new byte[64 * 1024];
        for (int count; (count = from.Read(buffer)) > 0;)
        {
            to.Write(buffer, 0, to.Length < InputFiles.LargestRecording ? count : 0);
        }

        return "";
    }
}
